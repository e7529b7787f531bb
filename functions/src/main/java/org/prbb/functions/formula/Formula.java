package org.prbb.functions.formula;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.prbb.core.Bounds;
import org.prbb.core.Dimensions;
import org.prbb.core.RealFunction;
import org.prbb.core.Require;

/**
 * A function written as mathematics, such as {@code sum(i * x[i]^2)}. It is thread-safe, and so are its functions:
 * parse it once for a study, and it is compiled once and checked once for each dimension.
 */
public final class Formula {
    private final String text;
    private final Node tree;
    private final Set<Integer> checkedDimensions = ConcurrentHashMap.newKeySet();
    private @Nullable Compiled compiled;

    private Formula(String text, Node tree) {
        this.text = text;
        this.tree = tree;
    }

    /**
     * Reads a formula.
     *
     * @throws FormulaException if it is malformed, too long or too deeply nested
     */
    public static Formula parse(String text) {
        return new Formula(text, Parser.parse(text));
    }

    /**
     * The function of this many variables, with one range for all of them or one for each.
     *
     * @throws FormulaException if an index would leave 1..n, or an evaluation would take too many steps
     * @throws IllegalArgumentException if the number of ranges fits neither way
     */
    public RealFunction function(int dimension, List<Bounds> bounds) {
        Require.between("dimension", dimension, 1, Integer.MAX_VALUE);
        if (bounds.size() != 1 && bounds.size() != dimension) {
            throw new IllegalArgumentException("bounds must be one range, or one for each of the " + dimension
                    + " variables, but are " + bounds.size());
        }
        if (!checkedDimensions.contains(dimension)) {
            DryRun.check(tree, dimension);
            checkedDimensions.add(dimension);
        }
        return new Bounded(compiled(), Dimensions.exactly(dimension), List.copyOf(bounds));
    }

    private synchronized Compiled compiled() {
        if (compiled == null) {
            compiled = Bytecode.compile(tree);
        }
        return compiled;
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }

    private record Bounded(Compiled compiled, Dimensions dimensions, List<Bounds> ranges) implements RealFunction {
        @Override
        public double value(double[] x) {
            return compiled.value(x);
        }

        @Override
        public Bounds bounds(int variable) {
            return ranges.get(ranges.size() == 1 ? 0 : variable);
        }
    }
}
