package org.prbb.functions.formula;

import net.jafama.StrictFastMath;

/** The operations that no library has in the form a formula needs. {@link Operation} finds them by name. */
final class Arithmetic {
    /** Past this, repeated squaring loses more digits than the logarithm does. */
    private static final int MAX_WHOLE_POWER = 64;

    private static final double LN_2 = StrictMath.log(2);

    private Arithmetic() {}

    static double add(double a, double b) {
        return a + b;
    }

    static double subtract(double a, double b) {
        return a - b;
    }

    static double multiply(double a, double b) {
        return a * b;
    }

    static double divide(double a, double b) {
        return a / b;
    }

    static double negate(double a) {
        return -a;
    }

    static boolean isSmallWhole(double exponent) {
        return exponent == (int) exponent && Math.abs(exponent) <= MAX_WHOLE_POWER;
    }

    /** Whole powers are products, so that 10^3 is exactly 1000. */
    static double pow(double base, double exponent) {
        if (!isSmallWhole(exponent)) {
            return exponent == 0.5 ? Math.sqrt(base) : StrictFastMath.pow(base, exponent);
        }
        int whole = (int) exponent;
        double power = 1;
        double square = base;
        for (int bits = Math.abs(whole); bits != 0; bits >>= 1) {
            power = (bits & 1) == 0 ? power : power * square;
            square *= square;
        }
        return whole < 0 ? 1 / power : power;
    }

    /** The remainder with the sign of the divisor, so that mod(−1, n) is n − 1. */
    static double mod(double a, double b) {
        // The remainder of two doubles is slow, and indices are whole.
        if ((int) a == a && (int) b == b && b != 0) {
            return Math.floorMod((int) a, (int) b);
        }
        double remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    static double ln(double a) {
        return StrictMath.log(a);
    }

    /** Exact at the powers of two, which the quotient alone is not. */
    static double log2(double a) {
        int exponent = Math.getExponent(a);
        return a == Math.scalb(1.0, exponent) && Double.isFinite(a) ? exponent : StrictMath.log(a) / LN_2;
    }

    /** Halves go away from zero. */
    static double round(double a) {
        double nearest = Math.rint(a);
        return Math.abs(a - nearest) == 0.5 ? a + Math.copySign(0.5, a) : nearest;
    }

    static double sign(double a) {
        return Math.signum(a);
    }
}
