package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** 1 − cos(2πr) + r / 10, where r = √(Σ xᵢ²). */
@About("Concentric ripples on a cone (Salomon 1996)")
public record Salomon() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Sphere::squares));
    }

    @Override
    public double combine(double[] totals, int dimension) {
        double radius = Math.sqrt(totals[0]);
        return 2 * Waves.sinPiSquared(radius) + radius / 10;
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(100);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }
}
