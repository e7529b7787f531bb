package org.prbb.analysis.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** The mean and standard deviation of values of any size, whatever their order. */
final class Moments {
    private Moments() {}

    /** Summed exactly, so that equal means come out equal and tie in a ranking. */
    static double mean(double[] values) {
        BigDecimal sum = Arrays.stream(values).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        return sum.divide(BigDecimal.valueOf(values.length), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The sample standard deviation. Scaled to about 1 first: the square of 1e-300 or 1e300 is no double. */
    static double sd(double[] values) {
        int exponent = exponent(values);
        double[] scaled = Arrays.stream(values)
                .map(v -> Math.scalb(v, -exponent))
                .sorted()
                .toArray();
        return Math.scalb(Math.sqrt(StatUtils.variance(scaled, mean(scaled))), exponent);
    }

    /** The binary exponent of the value that is greatest in size. */
    static int exponent(double[] values) {
        return Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElse(0));
    }
}
