package org.prbb.analysis.statistics;

import java.util.OptionalDouble;

/**
 * How often and how soon one algorithm's runs on one case reach a target.
 *
 * @param expectedRunningTime the evaluations that all runs spent before reaching the target or stopping, divided by the
 *     successes (Hansen et al. 2010); none without a success or without traces
 */
public record Success(double target, int successes, int runs, OptionalDouble expectedRunningTime) {
    /**
     * The target of minimised cases that have traces and no negative fitness, whose fitness we take for an error. It is
     * the accuracy that the CEC 2005 suite asks on its basic multimodal functions.
     */
    public static final double DEFAULT_TARGET = 1e-2;

    /** The share of the runs that reached the target. */
    public double rate() {
        return (double) successes / runs;
    }

    /** The interval of that share. */
    public Interval interval() {
        return Interval.ofShare(successes, runs);
    }
}
