package org.prbb.functions;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.prbb.core.Bounds;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;

/**
 * The shape that all BBOB functions share: x − x_opt goes through some transformations into a core function that is 0
 * at the origin, and a weighted penalty is added for leaving the bounds.
 */
final class BbobInstance implements RealFunction {
    private static final Bounds BOUNDS = Bounds.symmetric(5);

    /** A change of coordinates, made in place. */
    @FunctionalInterface
    interface Transformation {
        void apply(double[] z);
    }

    private final double[] optimum;
    private final double penaltyWeight;
    private final ToDoubleFunction<double[]> core;
    private final Transformation[] transformations;
    private final double[] z;

    BbobInstance(
            double[] optimum,
            double penaltyWeight,
            ToDoubleFunction<double[]> core,
            Transformation... transformations) {
        this.optimum = optimum;
        this.penaltyWeight = penaltyWeight;
        this.core = core;
        this.transformations = transformations;
        z = new double[optimum.length];
    }

    @Override
    public double value(double[] x) {
        double penalty = 0;
        for (int i = 0; i < z.length; i++) {
            penalty += squaredExcess(x[i], BOUNDS.high());
            z[i] = x[i] - optimum[i];
        }
        for (Transformation transformation : transformations) {
            transformation.apply(z);
        }
        return core.applyAsDouble(z) + penaltyWeight * penalty;
    }

    /** A term of f_pen. */
    static double squaredExcess(double x, double limit) {
        double excess = Math.abs(x) - limit;
        return excess > 0 ? excess * excess : 0;
    }

    @Override
    public Bounds bounds(int variable) {
        return BOUNDS;
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return dimension == optimum.length ? Optional.of(Optimum.at(optimum, 0)) : Optional.empty();
    }

    @Override
    public Dimensions dimensions() {
        return Dimensions.exactly(optimum.length);
    }
}
