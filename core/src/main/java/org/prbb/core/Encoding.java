package org.prbb.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The paper's map from bits to real variables. A variable in [lo, hi] needs the least b bits with
 * (hi − lo)·10^digits ≤ 2^b, and code v stands for lo + v·(hi − lo)/(2^b − 1). Where the variables' bounds differ,
 * all take the bits that the widest needs.
 */
public final class Encoding {
    private static final int MAX_BITS = 52;
    private static final int MAX_DIGITS = 300;

    /** Bounds are typed in decimal; rounding away their binary tail keeps 1.024·10³ within 2¹⁰. */
    private static final MathContext AS_TYPED = new MathContext(15);

    final Layout layout;
    private final List<Bounds> bounds;
    private final boolean gray;
    private final long top;
    private final double[] centre;
    private final double[] halfStep;

    /** Whether two variables can be read at once, with nothing but one multiplication and addition for each. */
    private final boolean inPairs;

    private Encoding(List<Bounds> bounds, int digits, Coding coding) {
        Require.between("digits", digits, 0, MAX_DIGITS);
        this.bounds = List.copyOf(bounds);
        int bits = bounds.stream()
                .distinct()
                .mapToInt(b -> bitsFor(b, digits))
                .max()
                .orElse(1);
        if (bits > MAX_BITS || bounds.stream().distinct().anyMatch(b -> !tellsApart(b, bits))) {
            throw new IllegalArgumentException("digits = " + digits + " needs " + bits
                    + " bits a variable, which is finer than a double holds within these bounds; use fewer digits");
        }
        layout = new Layout(bounds.size(), bits);
        gray = coding == Coding.GRAY;
        top = (1L << bits) - 1;
        centre = bounds.stream().mapToDouble(Bounds::centre).toArray();
        halfStep =
                bounds.stream().mapToDouble(b -> b.width() / 2 / (double) top).toArray();
        inPairs = !gray
                && 2 * bits <= Long.SIZE
                && Set.copyOf(bounds).size() == 1
                && fromCentre(0, 0) == end(0, 0)
                && fromCentre(0, top) == end(0, top);
    }

    /** The encoding of variables with these bounds, to this many digits after the decimal point. */
    public static Encoding of(List<Bounds> bounds, int digits, Coding coding) {
        return new Encoding(bounds, digits, coding);
    }

    /** The encoding of a function's variables within its own bounds. */
    public static Encoding of(RealFunction function, int dimension, int digits, Coding coding) {
        return of(IntStream.range(0, dimension).mapToObj(function::bounds).toList(), digits, coding);
    }

    /** The bits in each variable. */
    public int bitsPerVariable() {
        return layout.bitsPerVariable;
    }

    /** The variables that a genome stands for. */
    public double[] decode(Genome genome) {
        layout.check(genome);
        double[] x = new double[layout.variables];
        decode(genome, 0, x.length, x);
        return x;
    }

    void decode(Genome genome, int from, int to, double[] x) {
        int bits = layout.bitsPerVariable;
        int i = from;
        if (inPairs) {
            double middle = centre[0];
            double half = halfStep[0];
            for (int start = from * bits; i < to - 1; i += 2, start += 2 * bits) {
                long window = genome.window(start);
                x[i] = middle + (double) (2 * (window >>> -bits) - top) * half;
                x[i + 1] = middle + (double) (2 * (window << bits >>> -bits) - top) * half;
            }
        }
        for (; i < to; i++) {
            x[i] = decode(genome, i);
        }
    }

    double decode(Genome genome, int variable) {
        int bits = layout.bitsPerVariable;
        long field = genome.window(variable * bits) >>> -bits;
        long code = gray ? fromGray(field) : field;
        return ((code + 1) & top) > 1 ? fromCentre(variable, code) : end(variable, code);
    }

    /** Measured from the centre, mirror images are exact opposites. */
    private double fromCentre(int variable, long code) {
        return centre[variable] + (double) (2 * code - top) * halfStep[variable];
    }

    /** The ends are the bounds to the last bit, whatever rounding would make of them. */
    private double end(int variable, long code) {
        return code == 0 ? bounds.get(variable).low() : bounds.get(variable).high();
    }

    private static long fromGray(long gray) {
        long code = gray;
        for (int shift = 1; shift < Long.SIZE; shift <<= 1) {
            code ^= code >>> shift;
        }
        return code;
    }

    private static int bitsFor(Bounds bounds, int digits) {
        BigInteger steps = new BigDecimal(bounds.high(), AS_TYPED)
                .subtract(new BigDecimal(bounds.low(), AS_TYPED))
                .scaleByPowerOfTen(digits)
                .setScale(0, RoundingMode.CEILING)
                .toBigInteger();
        return Math.max(1, steps.subtract(BigInteger.ONE).bitLength());
    }

    private static boolean tellsApart(Bounds bounds, int bits) {
        return Math.scalb(bounds.width(), -bits) >= 2 * Math.ulp(Math.max(-bounds.low(), bounds.high()));
    }
}
