package org.prbb.functions;

import java.util.function.IntFunction;

/** A factor for each variable, kept because it costs more than the term that it goes into. It serves one thread. */
final class Weights {
    private final IntFunction<double[]> formula;
    private double[] weights = {};

    /** {@code formula} gives the weights for a dimension. */
    Weights(IntFunction<double[]> formula) {
        this.formula = formula;
    }

    double[] of(int dimension) {
        if (weights.length != dimension) {
            weights = formula.apply(dimension);
        }
        return weights;
    }
}
