package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** x₁² + 10⁶ (x₂² + … + xₙ²). */
@About("A long narrow ridge (Liang et al., CEC 2014)")
public record BentCigar() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(BentCigar::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(100);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    @Override
    public Dimensions dimensions() {
        return Dimensions.atLeast(2);
    }

    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            terms[i] = (i == 0 ? 1 : 1e6) * x[i] * x[i];
        }
    }
}
