package org.prbb.experiments.results;

import org.prbb.core.Trace;

/**
 * A finished run: a row of {@code runs.csv}, and its trace.
 *
 * @param bestGenome the letter x, which keeps spreadsheets from reading a number, and then the bits in hexadecimal
 */
public record StoredRun(
        String algorithm,
        String function,
        int dimension,
        int instance,
        int run,
        long seed,
        long evaluations,
        double bestFitness,
        long bestEvaluation,
        String bestGenome,
        Trace trace) {}
