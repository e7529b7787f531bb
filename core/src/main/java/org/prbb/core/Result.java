package org.prbb.core;

/** What a run found. */
public final class Result {
    private final Genome best;
    private final long evaluations;
    private final Trace trace;

    Result(Genome best, long evaluations, Trace trace) {
        this.best = best;
        this.evaluations = evaluations;
        this.trace = trace;
    }

    /** The first genome that had the best fitness. */
    public Genome best() {
        return best;
    }

    /** The best fitness. */
    public double bestFitness() {
        return trace.fitness(trace.size() - 1);
    }

    /** The evaluation, counted from 1, that found it. */
    public long bestEvaluation() {
        return trace.evaluation(trace.size() - 1);
    }

    /** The evaluations that the run made. */
    public long evaluations() {
        return evaluations;
    }

    /** How the best fitness fell. */
    public Trace trace() {
        return trace;
    }
}
