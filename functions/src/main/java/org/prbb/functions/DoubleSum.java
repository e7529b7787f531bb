package org.prbb.functions;

import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;

/** Σᵢ (x₁ + … + xᵢ)², Schwefel's problem 1.2. */
@About("A bowl whose axes are not the variables' (Schwefel 1981, problem 1.2)")
public record DoubleSum() implements RealFunction {
    @Override
    public double value(double[] x) {
        double partial = 0;
        double sum = 0;
        for (double variable : x) {
            partial += variable;
            sum += partial * partial;
        }
        return sum;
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
