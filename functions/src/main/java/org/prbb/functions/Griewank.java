package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** 1 + Σ xᵢ² / 4000 − Π cos(xᵢ / √i). */
@About("A wide bowl with a product of cosines (Griewank 1981)")
public record Griewank() implements Decomposable {
    /** Below this, Σ xᵢ² / 2i is nearer to 1 − Π cos than the subtraction is; both are good to about 1e-8 here. */
    private static final double NEAR_OPTIMUM = 1e-8;

    @Override
    public List<Series> series() {
        Weights turns = new Weights(n -> IntStream.rangeClosed(1, n)
                .mapToDouble(i -> 1 / (2 * Math.PI * Math.sqrt(i)))
                .toArray());
        Weights halves = new Weights(
                n -> IntStream.rangeClosed(1, n).mapToDouble(i -> 0.5 / i).toArray());
        return List.of(
                Series.sumOf(Sphere::squares),
                Series.productOf((x, from, to, terms) -> cosines(turns.of(x.length), x, from, to, terms)),
                Series.sumOf((x, from, to, terms) -> Ellipsoid.squares(halves.of(x.length), x, from, to, terms)));
    }

    @Override
    public double combine(double[] totals, int dimension) {
        return totals[0] / 4000 + (totals[2] < NEAR_OPTIMUM ? totals[2] : 1 - totals[1]);
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(600);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    private static void cosines(double[] turns, double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            terms[i] = 1 - 2 * Waves.sinPiSquared(turns[i] * x[i]);
        }
    }
}
