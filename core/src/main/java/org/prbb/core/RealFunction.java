package org.prbb.core;

import java.util.Optional;

/**
 * A function of real variables. Use {@link StrictMath}: the last bit of {@code Math.cos}, {@code exp} and {@code pow}
 * differs between machines, and so would the runs.
 */
public non-sealed interface RealFunction extends Objective {
    /** The finite value at {@code x}. The function may overwrite the array, but must not keep it. */
    double value(double[] x);

    /** The range of the variable with this index, counted from 0. */
    Bounds bounds(int variable);

    /** The optimum, if it is known. Shifted and rotated instances need it. */
    default Optional<Optimum> optimum(int dimension) {
        return Optional.empty();
    }
}
