package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** Σ ⌊xᵢ + 0.5⌋². */
@About("A bowl of flat steps (Yao, Liu and Lin 1999)")
public record Step() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Step::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(100);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            double step = Math.floor(x[i] + 0.5);
            terms[i] = step * step;
        }
    }
}
