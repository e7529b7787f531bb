package org.prbb.core;

/** Draws from 1 to {@code max} with probability proportional to k^−exponent, by inversion of a table. */
final class PowerLaw {
    private final double exponent;
    private final double[] cumulative;

    PowerLaw(int max, double exponent) {
        Require.between("max", max, 1, Layout.MAX_LENGTH);
        this.exponent = exponent;
        cumulative = new double[max];
        double sum = 0;
        for (int k = 1; k <= max; k++) {
            sum += StrictMath.pow(k, -exponent);
            cumulative[k - 1] = sum;
        }
    }

    boolean isFor(int max, double exponent) {
        return max == cumulative.length && exponent == this.exponent;
    }

    int draw(Rng random) {
        double u = random.nextDouble() * cumulative[cumulative.length - 1];
        int k = 1;
        while (k < cumulative.length && u >= cumulative[k - 1]) {
            k++;
        }
        return k;
    }
}
