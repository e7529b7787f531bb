package org.prbb.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.prbb.core.Bounds;
import org.prbb.functions.formula.Formula;

/** One evaluation of a formula, or of the same function in plain Java. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class FormulaBenchmark {
    static final int VARIABLES = 30;

    /** A function written both ways. */
    public enum Example {
        BOWL("sum(i * x[i]^2)") {
            @Override
            double term(double[] x, int i) {
                return (i + 1) * (x[i] * x[i]);
            }
        },
        RASTRIGIN("sum(10 + x[i]^2 - 10*cos(2*pi*x[i]))") {
            @Override
            double term(double[] x, int i) {
                return 10 + x[i] * x[i] - 10 * Math.cos(2 * Math.PI * x[i]);
            }
        },
        LOGARITHMS("sum(log(1 + x[i]^2))") {
            @Override
            double term(double[] x, int i) {
                return Math.log(1 + x[i] * x[i]);
            }
        };

        final String text;

        Example(String text) {
            this.text = text;
        }

        /** A JVM measures only one example, so the JIT inlines this. */
        abstract double term(double[] x, int i);

        double inJava(double[] x) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += term(x, i);
            }
            return sum;
        }

        ToDoubleFunction<double[]> asFormula() {
            return Formula.parse(text).function(VARIABLES, List.of(Bounds.symmetric(5)))::value;
        }
    }

    @Param
    public Example example;

    @Param("true")
    public boolean formula;

    private final double[] x = new SplittableRandom(1).doubles(VARIABLES, -5, 5).toArray();
    private ToDoubleFunction<double[]> function;

    @Setup
    public void prepare() {
        function = formula ? example.asFormula() : example::inJava;
    }

    @Benchmark
    public double run() {
        return function.applyAsDouble(x);
    }
}
