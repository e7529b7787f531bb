package org.prbb.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.prbb.core.Algorithm;
import org.prbb.core.Problem;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.catalog.Kind;
import org.prbb.experiments.catalog.Plugin;

/** The paper's algorithm with one operator on one function, with a new seed for every run. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class EngineBenchmark {
    /** What the JVM does before it warms up. */
    public enum History {
        FRESH,
        COMPILED_PLUGIN,
        RAN_EVERYTHING
    }

    @Param("prbb")
    public String operator;

    @Param("rastrigin")
    public String function;

    @Param("30")
    public int variables;

    @Param("10000")
    public int budget;

    @Param("FRESH")
    public History history;

    private Algorithm algorithm;
    private Problem problem;
    private long seed;

    @Setup
    public void prepare() {
        Catalog catalog = history == History.COMPILED_PLUGIN
                ? Catalog.with(Plugin.load(List.of(Path.of("benchmarks/plugin/MyPrbb.java"))))
                : Catalog.builtIn();
        if (history == History.RAN_EVERYTHING) {
            Parts.runAll(catalog);
        }
        algorithm = Algorithm.of(Parts.create(catalog.get(Kind.OPERATOR, operator)));
        problem = Parts.problem(Parts.create(catalog.get(Kind.FUNCTION, function)), variables);
    }

    @Benchmark
    public double run() {
        return algorithm.run(problem, budget, ++seed).bestFitness();
    }
}
