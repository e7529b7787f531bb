package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** Σ (xᵢ² + 10 − 10 cos(2πxᵢ)). */
@About("A bowl with a local minimum near every whole point (Rastrigin 1974)")
public record Rastrigin() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Rastrigin::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(5.12);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            terms[i] = x[i] * x[i] + 20 * Waves.sinPiSquared(x[i]);
        }
    }
}
