package org.prbb.functions;

import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;

/** 0.5 + (sin² r − 0.5) / (1 + 0.001 r²)², where r² = x₁² + x₂². */
@About(name = "schaffer-f6", value = "Concentric rings in two variables (Schaffer et al. 1989)")
public record SchafferF6() implements RealFunction {
    @Override
    public double value(double[] x) {
        double squares = x[0] * x[0] + x[1] * x[1];
        double damping = 0.001 * squares;
        // Over the common denominator the two halves cancel on paper, and not in floating point.
        double numerator = Waves.sinPiSquared(Math.sqrt(squares) / Math.PI) + damping * (1 + damping / 2);
        return numerator / ((1 + damping) * (1 + damping));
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
        return Dimensions.exactly(2);
    }
}
