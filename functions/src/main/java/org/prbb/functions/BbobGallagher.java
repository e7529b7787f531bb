package org.prbb.functions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.prbb.core.RealFunction;

/** Gallagher's Gaussian peaks, BBOB's f21 and f22. The first peak is the highest, at 10. */
final class BbobGallagher {
    private BbobGallagher() {}

    /** A peak in rotated coordinates whose origin is the optimum. {@code drop} is ln(10 / height). */
    private static final class Peak {
        private final double[] centre;
        private final double[] weights;
        private final double drop;

        Peak(double[] centre, double[] weights, double drop) {
            this.centre = centre;
            this.weights = weights;
            this.drop = drop;
        }

        /** ln(10 / the peak's value at z). Comparing logarithms takes one exp for all peaks, and not one each. */
        double depth(double[] z) {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += weights[i] * (z[i] - centre[i]) * (z[i] - centre[i]);
            }
            return drop + sum / (2 * z.length);
        }
    }

    /** The peaks lie within ±{@code limit}, and the first, whose condition number is given, within 80% of that. */
    static RealFunction of(BbobSpace s, int count, double limit, double firstCondition) {
        int n = s.n();
        Rotation rotation = s.seed().rotation(n);
        double[] places = Arrays.stream(s.seed().uniform(count * n))
                .map(u -> 2 * limit * u - limit)
                .toArray();
        double[] optimum = Arrays.stream(places, 0, n).map(x -> 0.8 * x).toArray();
        int[] conditionRanks = s.seed().permutation(count - 1);

        Peak[] peaks = new Peak[count];
        peaks[0] = new Peak(new double[n], weights(s.seed(), n, firstCondition), 0);
        for (int p = 1; p < count; p++) {
            int start = p * n;
            double[] centre = IntStream.range(0, n)
                    .mapToDouble(i -> places[start + i] - optimum[i])
                    .toArray();
            rotation.apply(centre);
            double condition = StrictMath.pow(1000, conditionRanks[p - 1] / (count - 2.0));
            double height = 1.1 + 8.0 * (p - 1) / (count - 2);
            peaks[p] = new Peak(centre, weights(s.seed().plus(1000L * p), n, condition), StrictMath.log(10 / height));
        }
        return new BbobInstance(optimum, 1, z -> value(peaks, z), rotation::apply);
    }

    private static double[] weights(BbobSeed seed, int n, double condition) {
        return Arrays.stream(seed.permutation(n))
                .mapToDouble(rank -> StrictMath.pow(condition, rank / (n - 1.0) - 0.5))
                .toArray();
    }

    private static double value(Peak[] peaks, double[] z) {
        double depth = Double.POSITIVE_INFINITY;
        for (Peak peak : peaks) {
            depth = Math.min(depth, peak.depth(z));
        }
        double gap = BbobSpace.oscillate(-10 * StrictMath.expm1(-depth));
        return gap * gap;
    }
}
