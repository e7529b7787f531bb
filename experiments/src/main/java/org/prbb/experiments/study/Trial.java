package org.prbb.experiments.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prbb.core.Algorithm;
import org.prbb.core.Objective;
import org.prbb.core.Problem;
import org.prbb.core.Result;
import org.prbb.core.RunFailure;
import org.prbb.core.Search;
import org.prbb.core.Trace;
import org.prbb.experiments.results.StoredRun;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.Sha256;

/** One run of a study, for one thread. */
public final class Trial {
    private final AlgorithmSpec algorithm;
    private final CaseSpec problem;
    private final int run;
    private final long seed;
    private final Trace.Detail detail;
    private volatile @Nullable Search search;

    Trial(Study.Heading study, AlgorithmSpec algorithm, CaseSpec problem, int run) {
        this.algorithm = algorithm;
        this.problem = problem;
        this.run = run;
        detail = study.trace();
        // From names and not from positions, so that adding or moving an algorithm or a problem changes no other run.
        String identity = study.seed() + "\n" + algorithm.label() + "\n" + problem.name() + "\n" + problem.dimension()
                + "\n" + run;
        seed = HexFormat.fromHexDigitsToLong(Sha256.of(identity.getBytes(UTF_8)), 0, 16) >>> 1;
    }

    /**
     * Makes the run as the study stores it.
     *
     * @throws InputException naming the operator or function that misbehaved, the run and the input
     */
    public StoredRun run() {
        return stored(run(problem.budget(), detail));
    }

    /** A result of this run, under the run's names. */
    public StoredRun stored(Result result) {
        return new StoredRun(
                algorithm.label(),
                problem.name(),
                problem.dimension(),
                problem.instance(run),
                run,
                seed,
                result.evaluations(),
                result.bestFitness(),
                result.bestEvaluation(),
                "x" + result.best().toHex(),
                result.trace());
    }

    /** Makes the run, or its beginning, with any detail of trace. */
    public Result run(long budget, Trace.Detail trace) {
        Search started;
        try {
            started = algorithm().search(problem(objective()), budget, seed, trace);
        } catch (RuntimeException | Error e) {
            throw new InputException(this + " could not be set up: " + e, e);
        }
        search = started;
        try {
            return started.run();
        } catch (RunFailure failure) {
            throw new InputException(this + ": the " + name(failure.part()) + " " + failure.what(), failure);
        }
    }

    /** The search under way, for another thread to watch. */
    public Optional<Search> search() {
        return Optional.ofNullable(search);
    }

    /** The run's algorithm, with new operators. */
    public Algorithm algorithm() {
        return algorithm.create();
    }

    /** The run's instance of its function, new. */
    public Objective objective() {
        return problem.objective(run);
    }

    /** A function, the run's own or one like it, in the run's encoding. */
    public Problem problem(Objective objective) {
        return problem.problem(objective, algorithm.coding());
    }

    /** The run's budget. */
    public long budget() {
        return problem.budget();
    }

    private String name(RunFailure.Part part) {
        return switch (part) {
            case OPERATOR -> algorithm.operator().entry().toString();
            case CROSSOVER -> algorithm.crossover().orElseThrow().entry().toString();
            case FUNCTION -> "function " + problem.name();
        };
    }

    @Override
    public String toString() {
        return "run " + run + " of " + algorithm.label() + " on " + problem;
    }
}
