package org.prbb.core;

/** Range checks for constructors. A message starts with the parameter's name, which lets a study point at its line. */
public final class Require {
    private Require() {}

    /** Refuses a value outside (0, 1]. */
    public static void rate(String name, double value) {
        if (!(value > 0 && value <= 1)) {
            throw new IllegalArgumentException(name + " must be in (0, 1], such as 0.05 for 5%, but is " + value);
        }
    }

    /** Refuses a whole number outside [min, max]. */
    public static void between(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", but is " + value);
        }
    }

    /** Refuses a number outside [min, max]. */
    public static void between(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", but is " + value);
        }
    }
}
