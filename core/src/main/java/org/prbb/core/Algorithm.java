package org.prbb.core;

import org.jspecify.annotations.Nullable;

/**
 * A genetic algorithm, put together from a mutation, a scheme, a selection and perhaps a crossover. Immutable.
 *
 * <pre>{@code
 * Result result = Algorithm.of(new Prbb()).run(Problem.of(new Rastrigin(), 30), 10_000, 2012);
 * }</pre>
 */
public final class Algorithm {
    static final int MAX_POPULATION = 100_000;
    private static final int PAPER_POPULATION = 9;

    final Variation variation;
    final int population;
    final Scheme scheme;
    final @Nullable Selection selection;
    final @Nullable Crossover crossover;
    final double crossoverRate;
    final int incestDistance;

    private Algorithm(
            Variation variation,
            int population,
            Scheme scheme,
            @Nullable Selection selection,
            @Nullable Crossover crossover,
            double crossoverRate,
            int incestDistance) {
        this.variation = variation;
        this.population = population;
        this.scheme = scheme;
        this.selection = selection;
        this.crossover = crossover;
        this.crossoverRate = crossoverRate;
        this.incestDistance = incestDistance;
    }

    /** The paper's algorithm with this operator: a steady state of 9, without crossover. */
    public static Algorithm of(Variation operator) {
        return new Algorithm(operator, PAPER_POPULATION, new Scheme.SteadyState(true), null, null, 1, 0);
    }

    /** The size of its population. */
    public int population() {
        return population;
    }

    /** The same with a population of this size. */
    public Algorithm withPopulation(int size) {
        Require.between("population", size, 1, MAX_POPULATION);
        return new Algorithm(variation, size, scheme, selection, crossover, crossoverRate, incestDistance);
    }

    /** The same with another rule for survival. */
    public Algorithm withScheme(Scheme scheme) {
        return new Algorithm(variation, population, scheme, selection, crossover, crossoverRate, incestDistance);
    }

    /** The same with this selection in place of the scheme's usual one. */
    public Algorithm withSelection(Selection selection) {
        return new Algorithm(variation, population, scheme, selection, crossover, crossoverRate, incestDistance);
    }

    /** The same, but each parent is first crossed with a mate, with this probability. */
    public Algorithm withCrossover(Crossover crossover, double rate) {
        Require.rate("crossover_rate", rate);
        return new Algorithm(variation, population, scheme, selection, crossover, rate, incestDistance);
    }

    /**
     * The same with incest prevention (Eshelman and Schaffer 1991), at a fixed threshold: a mate must differ from the
     * parent in at least this many bits.
     */
    public Algorithm withIncestDistance(int bits) {
        Require.between("incest_distance", bits, 0, Integer.MAX_VALUE);
        return new Algorithm(variation, population, scheme, selection, crossover, crossoverRate, bits);
    }

    /**
     * Searches for exactly {@code budget} evaluations, the first population's included.
     *
     * @throws RunFailure if an operator or the function misbehaves
     */
    public Result run(Problem problem, long budget, long seed) {
        return search(problem, budget, seed, Trace.Detail.THINNED).run();
    }

    /** A run that has not begun, for those who want the full trace or to watch its progress. */
    public Search search(Problem problem, long budget, long seed, Trace.Detail detail) {
        if (budget < population) {
            throw new IllegalArgumentException(
                    "budget must be at least the population, " + population + ", but is " + budget);
        }
        if (scheme instanceof Scheme.Generational generational) {
            Require.between("elites", generational.elites(), 0, population - 1);
        }
        return new Search(this, problem, budget, Rng.of(seed), new TraceRecorder(detail));
    }
}
