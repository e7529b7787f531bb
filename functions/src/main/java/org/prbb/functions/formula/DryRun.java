package org.prbb.functions.formula;

import org.prbb.functions.formula.Node.Chain;
import org.prbb.functions.formula.Node.Constant;
import org.prbb.functions.formula.Node.Index;
import org.prbb.functions.formula.Node.Loop;
import org.prbb.functions.formula.Node.Step;
import org.prbb.functions.formula.Node.Variable;

/**
 * Walks through one evaluation without any x. No index or range depends on x, so this meets every index that a real
 * evaluation will, and counts its steps.
 */
final class DryRun {
    static final int MAX_STEPS = 20_000_000;

    /** Up to here ints hold a range's ends, and one past them. */
    private static final double MAX_INDEX = 1e9;

    /** Up to here doubles add and multiply whole numbers exactly, and so agree with the ints of compiled code. */
    private static final double MAX_EXACT = 0x1p52;

    private final int dimension;
    private final int[] indices = new int[Parser.MAX_LOOPS];
    private int level;
    private long steps;
    private int outermostColumn = 1;

    private DryRun(int dimension) {
        this.dimension = dimension;
    }

    static void check(Node tree, int dimension) {
        new DryRun(dimension).visit(tree, false);
    }

    /** The node's value if it is {@code needed}, as it is in an index or range. */
    private double visit(Node node, boolean needed) {
        steps++;
        if (node instanceof Chain chain) {
            return chain(chain, needed);
        } else if (node instanceof Loop loop) {
            return loop(loop, needed);
        } else if (node instanceof Variable variable) {
            return variable(variable);
        } else if (node instanceof Index index) {
            return indices[index.level()];
        }
        return node instanceof Constant constant ? constant.value() : dimension;
    }

    private double chain(Chain chain, boolean needed) {
        double value = visit(chain.first(), needed);
        for (Step step : chain.steps()) {
            double operand = step.operand() == null ? 0 : visit(step.operand(), needed);
            value = needed ? apply(step.operation(), value, operand) : 0;
        }
        return value;
    }

    private double loop(Loop loop, boolean needed) {
        outermostColumn = level == 0 ? loop.column() : outermostColumn;
        int from = whole(loop.from(), loop.column(), "an end of this range");
        int to = whole(loop.to(), loop.column(), "an end of this range");
        double total = loop.product() ? 1 : 0;
        level++;
        for (int index = from; index <= to; index++) {
            if (steps + to - index > MAX_STEPS) {
                throw new FormulaException(
                        outermostColumn,
                        "one evaluation would take more than " + MAX_STEPS + " steps when n = " + dimension
                                + "; use shorter ranges, a lower dimension or a plug-in");
            }
            indices[level - 1] = index;
            double term = visit(loop.body(), needed);
            total = loop.product() ? total * term : total + term;
        }
        level--;
        return total;
    }

    private double variable(Variable variable) {
        int index = whole(variable.index(), variable.column(), "this index");
        if (index < 1 || index > dimension) {
            String mend =
                    level == 0 ? "change the index or the dimension" : "narrow the range, as in sum(i = 2..n-1, ...)";
            throw new FormulaException(
                    variable.column(),
                    "this reads x[" + index + "], but the variables are x[1] to x[" + dimension + "]; " + mend);
        }
        return 0;
    }

    private int whole(Node node, int column, String what) {
        double value = visit(node, true);
        if (!(Math.abs(value) <= MAX_INDEX)) {
            throw new FormulaException(
                    column, what + " is undefined or too large when n = " + dimension + "; keep it within ±1e9");
        }
        if (value != Math.rint(value)) {
            throw new FormulaException(
                    column, what + " is not a whole number when n = " + dimension + "; use floor(...) or ceil(...)");
        }
        return (int) value;
    }

    private static double apply(Operation operation, double a, double b) {
        double result = operation.apply(a, b);
        return Math.abs(result) <= MAX_EXACT ? result : Double.NaN;
    }
}
