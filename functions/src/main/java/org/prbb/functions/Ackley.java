package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import net.jafama.StrictFastMath;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** 20 + e − 20 exp(−0.2 √(Σ xᵢ² / n)) − exp(Σ cos(2πxᵢ) / n). */
@About("A rippled funnel in a nearly flat plain (Ackley 1987; Bäck 1996)")
public record Ackley() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Sphere::squares), Series.sumOf(Ackley::ripples));
    }

    @Override
    public double combine(double[] totals, int dimension) {
        // With expm1 nothing cancels near the optimum, and abs, unlike a minus, never gives −0.
        double funnel = Math.abs(StrictFastMath.expm1(-0.2 * Math.sqrt(totals[0] / dimension)));
        double ripple = Math.abs(StrictFastMath.expm1(-2 * totals[1] / dimension));
        return 20 * funnel + Math.E * ripple;
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(32.768);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    private static void ripples(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            terms[i] = Waves.sinPiSquared(x[i]);
        }
    }
}
