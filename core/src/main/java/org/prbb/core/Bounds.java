package org.prbb.core;

/** The closed interval that a variable ranges over. */
public record Bounds(double low, double high) {
    /** Refuses an interval that is empty, reversed or infinite. */
    public Bounds {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new IllegalArgumentException(
                    "bounds must be finite with the lower one first, but are [" + low + ", " + high + "]");
        }
    }

    /** The interval from {@code -limit} to {@code limit}. */
    public static Bounds symmetric(double limit) {
        return new Bounds(-limit, limit);
    }

    /** The distance from the lower bound to the upper. */
    public double width() {
        return high - low;
    }

    /** The midpoint. */
    public double centre() {
        return low / 2 + high / 2;
    }
}
