package org.prbb.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small functions for the engine's tests. */
final class Toys {
    private Toys() {}

    record Bowl() implements RealFunction {
        @Override
        public double value(double[] x) {
            return Arrays.stream(x).map(v -> v * v).sum();
        }

        @Override
        public Bounds bounds(int variable) {
            return Bounds.symmetric(5);
        }
    }

    /** A sum whose terms reach three variables on, and a product: every case of partial evaluation. */
    record Chained() implements Decomposable {
        @Override
        public List<Series> series() {
            return List.of(
                    new Series(
                            false,
                            3,
                            (x, from, to, terms) -> IntStream.range(from, to)
                                    .forEach(i -> terms[i] = Math.abs(x[i] - 1.7 * x[i + 3]) + x[i + 1] * x[i + 1])),
                    Series.productOf((x, from, to, terms) ->
                            IntStream.range(from, to).forEach(i -> terms[i] = 1 + x[i] / 100)));
        }

        @Override
        public double combine(double[] totals, int dimension) {
            return totals[0] + totals[1];
        }

        @Override
        public Bounds bounds(int variable) {
            return new Bounds(-3, 4.0 + variable % 3);
        }
    }
}
