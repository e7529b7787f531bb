package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** Σ ((a + 10b)² + 5 (c − d)² + (b − 2c)⁴ + 10 (a − d)⁴), over blocks (a, b, c, d) of four variables. */
@About("A bowl with a singular Hessian at the optimum (Powell 1962)")
public record Powell() implements Decomposable {
    @Override
    public List<Series> series() {
        return List.of(new Series(false, 3, Powell::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return new Bounds(-4, 5);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }

    @Override
    public Dimensions dimensions() {
        return Dimensions.multiplesOf(4);
    }

    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            terms[i] = i % 4 == 0 ? block(x[i], x[i + 1], x[i + 2], x[i + 3]) : 0;
        }
    }

    private static double block(double a, double b, double c, double d) {
        double bc = (b - 2 * c) * (b - 2 * c);
        double ad = (a - d) * (a - d);
        return (a + 10 * b) * (a + 10 * b) + 5 * (c - d) * (c - d) + bc * bc + 10 * ad * ad;
    }
}
