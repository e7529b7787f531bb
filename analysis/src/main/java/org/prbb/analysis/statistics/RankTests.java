package org.prbb.analysis.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Two-sided rank tests. As in R, they are exact below 50 values without ties, and otherwise normal with corrections for
 * ties and continuity. With few values and many ties the approximation can fall below the least p-value that any
 * arrangement has, so it is raised to that. Commons Math's own rank tests ignore ties, and are not used.
 */
final class RankTests {
    private static final int EXACT_BELOW = 50;

    private RankTests() {}

    /** Ranks from 1 for the lowest; equal values share the mean of their ranks. */
    static double[] ranks(double[] values) {
        return new NaturalRanking().rank(Arrays.stream(values).map(v -> v + 0.0).toArray());
    }

    /** The variance of these ranks times their number. Ties lessen it, which is all that a tie correction does. */
    static double spread(double[] ranks) {
        double centre = (ranks.length + 1) / 2.0;
        return Arrays.stream(ranks).map(r -> (r - centre) * (r - centre)).sum();
    }

    /** The chance that a value of {@code a} is lower than one of {@code b}, ties counting half. */
    static double a12(double[] a, double[] b) {
        return pairsWithLowerA(pooledRanks(a, b), a.length) / ((double) a.length * b.length);
    }

    /** Mann and Whitney's (1947) test. */
    static double mannWhitney(double[] a, double[] b) {
        if (Math.max(a.length, b.length) < EXACT_BELOW && distinct(pooledRanks(a, b))) {
            return MannWhitneyUTest.withDefaults()
                    .with(PValueMethod.EXACT)
                    .test(a, b)
                    .getPValue();
        }
        double least = 2 / CombinatoricsUtils.binomialCoefficientDouble(a.length + b.length, a.length);
        return Math.max(least, mannWhitneyNormal(a, b));
    }

    static double mannWhitneyNormal(double[] a, double[] b) {
        double[] ranks = pooledRanks(a, b);
        double pairs = (double) a.length * b.length;
        double variance = pairs * spread(ranks) / ranks.length / (ranks.length - 1);
        return normal(pairsWithLowerA(ranks, a.length) - pairs / 2, variance);
    }

    /** Wilcoxon's (1945) signed-rank test of paired differences. Zeros are dropped, as he did. */
    static double signedRank(double[] differences) {
        double[] signed = signedRanks(differences);
        if (signed.length > 0
                && signed.length < EXACT_BELOW
                && distinct(Arrays.stream(signed).map(Math::abs).toArray())) {
            return WilcoxonSignedRankTest.withDefaults()
                    .with(PValueMethod.EXACT)
                    .test(signed)
                    .getPValue();
        }
        return Math.min(1, Math.max(Math.scalb(2.0, -signed.length), signedRankNormal(differences)));
    }

    static double signedRankNormal(double[] differences) {
        double[] signed = signedRanks(differences);
        return normal(
                Arrays.stream(signed).sum() / 2,
                Arrays.stream(signed).map(r -> r * r).sum() / 4);
    }

    /** The ranks by size of the differences other than zero, each with its difference's sign. */
    static double[] signedRanks(double[] differences) {
        double[] kept = Arrays.stream(differences).filter(d -> d != 0).toArray();
        if (kept.length == 0) {
            return kept;
        }
        double[] ranks = ranks(Arrays.stream(kept).map(Math::abs).toArray());
        Arrays.setAll(ranks, i -> Math.copySign(ranks[i], kept[i]));
        return ranks;
    }

    /** Holm's (1979) step-down adjustment of a family of p-values, in their order. */
    static double[] holm(double... p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int step = 0; step < p.length; step++) {
            int index = rising.get(step);
            highest = Math.max(highest, Math.min(1, (p.length - step) * p[index]));
            adjusted[index] = highest;
        }
        return adjusted;
    }

    private static double normal(double deviation, double variance) {
        double corrected = Math.abs(deviation) - 0.5;
        return corrected <= 0 ? 1 : Tails.normalTwoSided(corrected / Math.sqrt(variance));
    }

    private static double[] pooledRanks(double[] a, double[] b) {
        return ranks(DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray());
    }

    private static double pairsWithLowerA(double[] pooledRanks, int sizeOfA) {
        double sizeOfB = pooledRanks.length - sizeOfA;
        return Arrays.stream(pooledRanks, sizeOfA, pooledRanks.length).sum() - sizeOfB * (sizeOfB + 1) / 2;
    }

    private static boolean distinct(double[] ranks) {
        return Arrays.stream(ranks).distinct().count() == ranks.length;
    }
}
