package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** sin²(πw₁) + Σ (wᵢ − 1)² (1 + 10 sin²(πwᵢ + 1)) + (wₙ − 1)² (1 + sin²(2πwₙ)), for i from 1 to n − 1, where
 * wᵢ = 1 + (xᵢ − 1) / 4. */
@About("Ripples that grow away from the optimum (after Levy and Montalvo 1985)")
public record Levy() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Levy::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(10);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(1, dimension, 0));
    }

    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            double v = (x[i] - 1) / 4;
            double ripple = i == x.length - 1 ? Waves.sinPiSquared(2 * v) : 10 * Waves.sinPiSquared(v + 1 / Math.PI);
            terms[i] = v * v * (1 + ripple) + (i == 0 ? Waves.sinPiSquared(v) : 0);
        }
    }
}
