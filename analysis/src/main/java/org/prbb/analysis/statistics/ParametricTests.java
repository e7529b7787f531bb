package org.prbb.analysis.statistics;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import org.apache.commons.math3.stat.inference.TTest;

/** The paper's two tests, both two-sided. They work on ratios, so the size of the values does not matter. */
final class ParametricTests {
    private static final double SAFE_TO_SQUARE = 1e100;

    private ParametricTests() {}

    /** Welch's (1947) test of equal means. */
    static OptionalDouble welch(Summary a, Summary b) {
        if (!apply(a, b)) {
            return OptionalDouble.empty();
        }
        double unit = Math.max(sd(a), sd(b));
        double gap = 2 * (Math.abs(a.mean() / 2 - b.mean() / 2) / unit);
        int df = (sd(a) > sd(b) ? a : b).runs() - 1;
        return OptionalDouble.of(farTail(gap, df, d -> new TTest().tTest(scaled(a, d, unit), scaled(b, 0, unit))));
    }

    /** The F-test of equal variances: twice the smaller tail of their ratio. */
    static OptionalDouble varianceRatio(Summary a, Summary b) {
        if (!apply(a, b)) {
            return OptionalDouble.empty();
        }
        Summary wide = sd(a) >= sd(b) ? a : b;
        Summary narrow = sd(a) >= sd(b) ? b : a;
        int df = narrow.runs() - 1;
        double upper = farTail(sd(wide) / sd(narrow), df, ratio -> Tails.fisher(ratio * ratio, wide.runs() - 1, df));
        return OptionalDouble.of(2 * Math.min(upper, 1 - upper));
    }

    /** Where x² would overflow, both tails fall as x^−df to within rounding. */
    private static double farTail(double x, int df, DoubleUnaryOperator tail) {
        return x <= SAFE_TO_SQUARE
                ? tail.applyAsDouble(x)
                : tail.applyAsDouble(SAFE_TO_SQUARE) * StrictMath.pow(SAFE_TO_SQUARE / x, df);
    }

    private static boolean apply(Summary a, Summary b) {
        return a.sd().isPresent() && b.sd().isPresent() && Math.max(sd(a), sd(b)) > 0;
    }

    private static StatisticalSummary scaled(Summary sample, double mean, double unit) {
        double sd = sd(sample) / unit;
        return new StatisticalSummaryValues(mean, sd * sd, sample.runs(), 0, 0, 0);
    }

    private static double sd(Summary sample) {
        return sample.sd().orElseThrow();
    }
}
