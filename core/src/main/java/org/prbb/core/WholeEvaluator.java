package org.prbb.core;

/** Decodes the variables that changed, and calls a function of unknown structure for every offspring. */
final class WholeEvaluator implements Evaluator {
    private final RealFunction function;
    private final Encoding encoding;

    /** The function gets a copy, since it may overwrite its argument. */
    private final double[] argument;

    WholeEvaluator(RealFunction function, Encoding encoding) {
        this.function = function;
        this.encoding = encoding;
        argument = new double[encoding.layout.variables];
    }

    @Override
    public double[][] newSheets() {
        return new double[1][Series.padded(argument.length) + encoding.layout.pages];
    }

    @Override
    public double evaluate(Child child, long stamp) {
        double[] x = child.sheets[0];
        for (int page = child.firstChanged; page <= child.lastChanged; page++) {
            if (child.changed[page] != 0) {
                for (long left = child.changed[page]; left != 0; left &= left - 1) {
                    int variable = page * Layout.PAGE + Long.numberOfTrailingZeros(left);
                    x[variable] = encoding.decode(child, variable);
                }
                child.settle(page, stamp);
            }
        }
        System.arraycopy(x, 0, argument, 0, argument.length);
        return function.value(argument);
    }
}
