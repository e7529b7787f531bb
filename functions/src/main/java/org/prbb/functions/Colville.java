package org.prbb.functions;

import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;

/** 100 (x₁² − x₂)² + (x₁ − 1)² + 90 (x₃² − x₄)² + (x₃ − 1)² + 10.1 ((x₂ − 1)² + (x₄ − 1)²) + 19.8 (x₂ − 1)(x₄ − 1). */
@About("Two coupled curved valleys in four variables (Colville 1968)")
public record Colville() implements RealFunction {
    @Override
    public double value(double[] x) {
        // The coupling as two squares, so that rounding cannot make it negative.
        double coupling = 10 * square((x[1] - 1) + (x[3] - 1)) + 0.1 * square(x[1] - x[3]);
        return 100 * square(x[0] * x[0] - x[1])
                + square(x[0] - 1)
                + 90 * square(x[2] * x[2] - x[3])
                + square(x[2] - 1)
                + coupling;
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(10);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(1, dimension, 0));
    }

    @Override
    public Dimensions dimensions() {
        return Dimensions.exactly(4);
    }

    private static double square(double x) {
        return x * x;
    }
}
