package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** Σ xᵢ² + s² + s⁴, where s = Σ i xᵢ / 2. */
@About("A bowl crossed by a steep valley (Zakharov, in Jamil and Yang 2013)")
public record Zakharov() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Sphere::squares), Series.sumOf(Zakharov::weighted));
    }

    @Override
    public double combine(double[] totals, int dimension) {
        double square = totals[1] * totals[1];
        return totals[0] + square + square * square;
    }

    @Override
    public Bounds bounds(int variable) {
        return new Bounds(-5, 10);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    private static void weighted(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            terms[i] = 0.5 * (i + 1) * x[i];
        }
    }
}
