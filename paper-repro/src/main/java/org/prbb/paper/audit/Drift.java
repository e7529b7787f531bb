package org.prbb.paper.audit;

import java.util.Arrays;
import java.util.List;
import org.prbb.core.Algorithm;
import org.prbb.core.Bounds;
import org.prbb.core.RealFunction;
import org.prbb.core.Rng;
import org.prbb.core.RunFailure;
import org.prbb.core.Scheme;
import org.prbb.core.Selection;
import org.prbb.experiments.study.Trial;
import org.prbb.experiments.text.InputException;

/**
 * Where an algorithm's variables go when selection plays no part: the function is flat, and every offspring replaces a
 * random individual. An operator without a bias leaves them uniform.
 *
 * @param density for each of {@link #BINS} equal parts of a variable's range, its share of the values over its fair share
 */
record Drift(List<Double> density) {
    static final int BINS = 64;
    static final int RUNS = 200;
    static final int BUDGET = 5_000;
    private static final int POPULATION = 9;
    private static final int SAMPLE_EVERY = 50;

    /** Samples the second half of each run, in the encoding of the trial's case. */
    static Drift of(Trial trial, int dimension) {
        RealFunction function = (RealFunction) trial.objective();
        int bits = trial.problem(function).encoding().orElseThrow().bitsPerVariable();
        long[] counts = new long[BINS];
        for (int run = 0; run < RUNS; run++) {
            Algorithm neutral = trial.algorithm()
                    .withPopulation(POPULATION)
                    .withScheme(new Scheme.Crowding(1))
                    .withSelection(new Selection.Uniform());
            try {
                neutral.run(trial.problem(new Flat(function, bits, Rng.of(~run), counts)), BUDGET, run);
            } catch (RunFailure failure) {
                throw new InputException("without selection, in " + trial + ", " + failure.getMessage(), failure);
            }
        }
        double fairShare = (double) RUNS * (BUDGET / 2 / SAMPLE_EVERY) * dimension / BINS;
        return new Drift(
                Arrays.stream(counts).mapToObj(count -> count / fairShare).toList());
    }

    /** The density in the two middle parts. */
    double centre() {
        return (density.get(BINS / 2 - 1) + density.get(BINS / 2)) / 2;
    }

    /** The density in the first part and the last. */
    double ends() {
        return (density.get(0) + density.get(BINS - 1)) / 2;
    }

    private static final class Flat implements RealFunction {
        private final RealFunction like;
        private final double codes;
        private final Rng random;
        private final long[] counts;
        private int evaluations;

        Flat(RealFunction like, int bits, Rng random, long[] counts) {
            codes = Math.scalb(1.0, bits);
            this.random = random;
            this.like = like;
            this.counts = counts;
        }

        @Override
        public double value(double[] x) {
            if (++evaluations > BUDGET / 2 && evaluations % SAMPLE_EVERY == 0) {
                for (int i = 0; i < x.length; i++) {
                    Bounds bounds = bounds(i);
                    // Each code stands for an equal part of the range, so that a coarse grid does not look like a bias.
                    double code = Math.rint((x[i] - bounds.low()) / bounds.width() * (codes - 1));
                    counts[Math.min(BINS - 1, (int) ((code + random.nextDouble()) / codes * BINS))]++;
                }
            }
            return 0;
        }

        @Override
        public Bounds bounds(int variable) {
            return like.bounds(variable);
        }
    }
}
