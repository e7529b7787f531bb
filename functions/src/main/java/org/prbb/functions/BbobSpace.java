package org.prbb.functions;

import net.jafama.StrictFastMath;
import org.prbb.functions.BbobInstance.Transformation;

/** The optimum and the transformations of one instance in n variables, named as in BBOB's definitions. */
record BbobSpace(BbobSeed seed, int n) {
    /** The seed of R, and of the bent cigar's optimum. */
    BbobSeed secondSeed() {
        return seed.plus(1_000_000);
    }

    /** x_opt, for the functions that have no rule of their own. */
    double[] optimum() {
        return seed.point(n);
    }

    /** The rotation R. */
    Transformation r() {
        return secondSeed().rotation(n)::apply;
    }

    /** The rotation Q. */
    Transformation q() {
        return seed.rotation(n)::apply;
    }

    /** Λ^α, which stretches variable i by α^(i / 2(n − 1)). */
    Transformation conditioning(double alpha) {
        return scaling(Ellipsoid.weights(Math.sqrt(alpha), n));
    }

    static Transformation scaling(double[] factors) {
        return z -> {
            for (int i = 0; i < z.length; i++) {
                z[i] *= factors[i];
            }
        };
    }

    /** T_asy^β, which bends the positive half of each axis. */
    Transformation asymmetry(double beta) {
        return z -> {
            for (int i = 0; i < z.length; i++) {
                if (z[i] > 0) {
                    z[i] = StrictFastMath.pow(z[i], 1 + beta * i / (n - 1) * Math.sqrt(z[i]));
                }
            }
        };
    }

    /** T_osz in every variable. */
    Transformation oscillation() {
        return z -> {
            for (int i = 0; i < z.length; i++) {
                z[i] = oscillate(z[i]);
            }
        };
    }

    /** T_osz, a smooth ripple on the identity. */
    static double oscillate(double x) {
        if (x == 0) {
            return 0;
        }
        double log = StrictMath.log(Math.abs(x));
        double ripple = StrictFastMath.sin((x > 0 ? 10 : 5.5) * log) + StrictFastMath.sin((x > 0 ? 7.9 : 3.1) * log);
        return x * StrictFastMath.exp(0.049 * ripple);
    }

    /** Σ zᵢ², from index {@code from} on. */
    static double squares(double[] z, int from) {
        double sum = 0;
        for (int i = from; i < z.length; i++) {
            sum += z[i] * z[i];
        }
        return sum;
    }
}
