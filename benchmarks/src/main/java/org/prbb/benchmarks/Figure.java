package org.prbb.benchmarks;

import java.util.Locale;
import org.openjdk.jmh.results.RunResult;

/** A measured value and its error. */
record Figure(double value, double error) {
    static Figure of(RunResult result) {
        return new Figure(
                result.getPrimaryResult().getScore(), result.getPrimaryResult().getScoreError());
    }

    /** The ratio to an independent figure, with its error to first order. */
    Figure over(Figure other) {
        double ratio = value / other.value;
        return new Figure(ratio, ratio * Math.hypot(error / value, other.error / other.value));
    }

    /** The nanoseconds that one takes, if this is a number a second. */
    Figure nanos() {
        return new Figure(1e9, 0).over(this);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, value >= 1000 ? "%,.0f ± %,.0f" : "%.2f ± %.2f", value, error);
    }
}
