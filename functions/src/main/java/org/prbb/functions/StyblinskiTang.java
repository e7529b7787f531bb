package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** Σ ((xᵢ⁴ − 16 xᵢ² + 5 xᵢ) / 2 + 39.166…), raised so that its minimum is 0. */
@About("Two wells in each variable (Styblinski and Tang 1990)")
public record StyblinskiTang() implements Decomposable {
    /** The least root of the derivative, 4x³ − 32x + 5. */
    private static final double BEST = -2.903534027771177;

    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(StyblinskiTang::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(5);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(BEST, dimension, 0));
    }

    /** The quartic with its double root factored out, so that nothing cancels there. */
    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            double d = x[i] - BEST;
            terms[i] = d * d * (x[i] * (x[i] + 2 * BEST) + (3 * BEST * BEST - 16)) / 2;
        }
    }
}
