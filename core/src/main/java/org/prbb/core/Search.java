package org.prbb.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of an algorithm on a problem. It counts every evaluation, and stops the operator when the budget is spent. */
public final class Search {
    private static final int MOST_IDLE_ROUNDS = 10_000;
    private static final int LONGEST_INPUT_SHOWN = 2_000;

    /** Unwinds the operator, which therefore needs to know nothing of budgets. An error, so that few would catch it. */
    private static final class Spent extends Error {
        Spent() {
            super(null, null, false, false);
        }
    }

    private final Algorithm algorithm;
    private final Problem problem;
    private final long budget;
    private final Rng random;
    private final TraceRecorder trace;
    private final Evaluator evaluator;
    private final Pool pool;
    final Subsets subsets;

    private Survival survival = child -> {};
    private @Nullable Mating mating;
    private Child best;
    private long evaluations;
    private long rounds;
    private boolean evaluating;

    /** Why the run has ended, if it has. It is thrown again at an operator that caught it and carried on. */
    private @Nullable RunFailure failure;

    Search(Algorithm algorithm, Problem problem, long budget, Rng random, TraceRecorder trace) {
        this.algorithm = algorithm;
        this.problem = problem;
        this.budget = budget;
        this.random = random;
        this.trace = trace;
        evaluator = problem.newEvaluator();
        subsets = new Subsets(problem.layout);
        pool = new Pool(() -> new Child(this, problem.layout, evaluator.newSheets()));
        best = pool.take();
        best.fitness = Double.POSITIVE_INFINITY;
    }

    /**
     * Makes the run, once.
     *
     * @throws RunFailure if an operator or the function misbehaves
     */
    public Result run() {
        if (evaluations > 0) {
            throw new IllegalStateException("this search has been run");
        }
        Population population = firstPopulation();
        survival = Survival.of(algorithm.scheme, population, random);
        Selector selector = Selector.of(
                Objects.requireNonNullElse(algorithm.selection, algorithm.scheme.usualSelection()), population, random);
        if (algorithm.crossover != null) {
            mating = new Mating(algorithm.crossover, algorithm, population, selector, pool, random);
        }
        Generation generation = new Generation(problem.layout, population, selector, mating, pool);
        try {
            breed(generation);
        } catch (Spent spent) {
            // The usual end.
        } catch (RunFailure | OutOfMemoryError known) {
            throw known;
        } catch (Throwable fault) {
            RunFailure.Part part = isCrossing() ? RunFailure.Part.CROSSOVER : RunFailure.Part.OPERATOR;
            throw fail(part, "threw " + fault, generation.offspring.parent(), fault);
        }
        if (failure != null) {
            throw failure;
        }
        return new Result(best.snapshot(), evaluations, trace.toTrace());
    }

    /** The evaluations made so far. Another thread may see an old value. */
    public long evaluations() {
        return evaluations;
    }

    /** Whether the function, and not an operator, is at work. Another thread may see an old value. */
    public boolean isEvaluating() {
        return evaluating;
    }

    private Population firstPopulation() {
        Child[] members = new Child[algorithm.population];
        for (int slot = 0; slot < members.length; slot++) {
            members[slot] = pool.take();
            members[slot].randomize(random);
            evaluate(members[slot]);
        }
        return new Population(members, pool);
    }

    private void breed(Generation generation) {
        for (int idle = 0; evaluations < budget && failure == null; ) {
            long before = evaluations;
            rounds++;
            algorithm.variation.breed(generation, random);
            idle = evaluations == before ? idle + 1 : 0;
            if (idle == MOST_IDLE_ROUNDS) {
                String what = "submitted no offspring in " + idle + " generations (call submit() on each one)";
                throw fail(RunFailure.Part.OPERATOR, what, generation.offspring.parent(), null);
            }
        }
    }

    void submit(Child child) {
        if (evaluations == budget || failure != null) {
            throw new Spent();
        }
        if (isCrossing()) {
            throw new IllegalStateException("a crossover must not submit its child: the mutation does that");
        }
        child.open = false;
        evaluate(child);
        survival.offer(child);
        pool.release(child);
    }

    private boolean isCrossing() {
        return mating != null && mating.crossing;
    }

    private void evaluate(Child child) {
        evaluating = true;
        try {
            child.fitness = evaluator.evaluate(child, ++evaluations);
        } catch (OutOfMemoryError full) {
            throw full;
        } catch (Throwable fault) {
            throw fail(RunFailure.Part.FUNCTION, "threw " + fault, child, fault);
        }
        evaluating = false;
        child.settled();
        if (!Double.isFinite(child.fitness)) {
            throw fail(RunFailure.Part.FUNCTION, "returned " + child.fitness, child, null);
        }
        if (child.fitness < best.fitness) {
            pool.release(best);
            best = pool.hold(child);
            trace.record(evaluations, survival.generation(rounds), child.fitness);
        }
    }

    private RunFailure fail(RunFailure.Part part, String what, Genome input, @Nullable Throwable cause) {
        String shown = part == RunFailure.Part.FUNCTION
                ? problem.encoding()
                        .map(e -> "x = " + Arrays.toString(e.decode(input)))
                        .orElse("the bits " + input)
                : "the parent " + input;
        if (shown.length() > LONGEST_INPUT_SHOWN) {
            shown = shown.substring(0, LONGEST_INPUT_SHOWN) + "...";
        }
        String line = Stream.ofNullable(cause)
                .flatMap(thrown -> Arrays.stream(thrown.getStackTrace()))
                .filter(frame ->
                        frame.getModuleName() == null && !frame.getClassName().startsWith("org.prbb.core."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        failure = new RunFailure(part, what + line + " at evaluation " + evaluations + ", on " + shown, cause);
        return failure;
    }
}
