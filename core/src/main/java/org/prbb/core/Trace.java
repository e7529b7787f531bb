package org.prbb.core;

import java.util.Arrays;

/** The improvements of a run's best fitness, in order. The first evaluation and the last improvement are always there. */
public final class Trace {
    /** Which improvements a trace keeps. */
    public enum Detail {
        /** Those that make it exact at the budgets and targets of the {@link Grid}. */
        THINNED,
        /** All. */
        FULL
    }

    private final long[] evaluations;
    private final long[] generations;
    private final double[] fitness;

    private Trace(long[] evaluations, long[] generations, double[] fitness) {
        this.evaluations = evaluations;
        this.generations = generations;
        this.fitness = fitness;
    }

    /** A trace of the first {@code size} entries of these arrays, which are copied. */
    public static Trace of(long[] evaluations, long[] generations, double[] fitness, int size) {
        Require.between("size", size, 1, Math.min(fitness.length, Math.min(evaluations.length, generations.length)));
        return new Trace(
                Arrays.copyOf(evaluations, size), Arrays.copyOf(generations, size), Arrays.copyOf(fitness, size));
    }

    /** The number of improvements kept. */
    public int size() {
        return fitness.length;
    }

    /** The evaluation, counted from 1, that made an improvement. */
    public long evaluation(int index) {
        return evaluations[index];
    }

    /** Its generation; the first population is generation 0. */
    public long generation(int index) {
        return generations[index];
    }

    /** The best fitness from then on. */
    public double fitness(int index) {
        return fitness[index];
    }
}
