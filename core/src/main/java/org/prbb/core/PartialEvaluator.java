package org.prbb.core;

import java.util.Arrays;

/** Computes only the terms of a {@link Decomposable} function that read a changed variable. */
final class PartialEvaluator implements Evaluator {
    /** Where one variable in this many has changed, one loop over them all beats a call for each. */
    private static final int DENSE = 4;

    private final Decomposable function;
    private final Encoding encoding;
    private final Series[] series;
    private final int reach;
    private final int padded;
    private final double[] x;
    private final double[] totals;

    PartialEvaluator(Decomposable function, Encoding encoding) {
        this.function = function;
        this.encoding = encoding;
        series = function.series().toArray(Series[]::new);
        reach = Arrays.stream(series).mapToInt(Series::reach).max().orElse(0);
        x = new double[encoding.layout.variables];
        padded = Series.padded(x.length);
        totals = new double[series.length];
    }

    @Override
    public double[][] newSheets() {
        return Arrays.stream(series).map(s -> s.newSheet(x.length)).toArray(double[][]::new);
    }

    @Override
    public double evaluate(Child child, long stamp) {
        if (child.lastChanged < 0) {
            return child.fitness;
        }
        // The last terms of a page may read the first variables of the next, so this goes backwards, and may go one
        // further.
        boolean reached = false;
        int page = child.lastChanged;
        do {
            long changed = child.changed[page];
            if (changed != 0 || reached) {
                rewrite(child, page * Layout.PAGE, changed);
                for (int s = 0; s < series.length; s++) {
                    series[s].foldPage(child.sheets[s], page, padded);
                }
                child.settle(page, stamp);
            }
            reached = page > 0 && Long.numberOfTrailingZeros(changed) < reach;
        } while (page-- > child.firstChanged || reached);
        for (int s = 0; s < series.length; s++) {
            totals[s] = series[s].total(child.sheets[s], padded);
        }
        return function.combine(totals, x.length);
    }

    private void rewrite(Child child, int base, long changed) {
        int end = Long.SIZE - Long.numberOfLeadingZeros(changed);
        for (long left = changed; left != 0; ) {
            int start = Long.numberOfTrailingZeros(left);
            boolean dense = Long.bitCount(left) * DENSE >= end - start;
            rewrite(child, base + start, base + (dense ? end : start + 1));
            left = dense ? 0 : left & (left - 1);
        }
    }

    private void rewrite(Child child, int from, int to) {
        encoding.decode(child, Math.max(0, from - reach), Math.min(x.length, to + reach), x);
        for (int s = 0; s < series.length; s++) {
            Series one = series[s];
            int first = Math.max(0, from - one.reach());
            one.terms().write(x, first, Math.max(first, Math.min(to, x.length - one.reach())), child.sheets[s]);
        }
    }
}
