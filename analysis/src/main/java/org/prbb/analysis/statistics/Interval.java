package org.prbb.analysis.statistics;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    private static final double Z = 1.959963984540054;

    /** Wilson's (1927) score interval for a proportion, of one or more trials. */
    public static Interval ofShare(int successes, int trials) {
        double centre = (successes + Z * Z / 2) / (trials + Z * Z);
        double half = Z * Math.sqrt((double) successes * (trials - successes) / trials + Z * Z / 4) / (trials + Z * Z);
        return new Interval(successes == 0 ? 0 : centre - half, successes == trials ? 1 : centre + half);
    }

    /** Whether the value lies in the interval, ends included. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
