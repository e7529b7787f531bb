package org.prbb.core;

import java.util.Arrays;

/**
 * A sum or product in a {@link Decomposable} function. Term i reads the variables i to i + {@code reach}, so n
 * variables make n − {@code reach} terms.
 *
 * <p>Floating-point addition depends on its order, so the order is fixed here: the terms of each page of 64 variables
 * are folded in eight lanes, and then the pages from first to last.
 */
public record Series(boolean product, int reach, Terms terms) {
    /** Computes a run of terms. The loop belongs to the function, where the JIT can inline and vectorise it. */
    @FunctionalInterface
    public interface Terms {
        /**
         * Sets {@code terms[i]} for i from {@code from} up to, but not including, {@code to}. The length of {@code x}
         * is the dimension; only the variables that these terms read are valid, and none may be changed.
         */
        void write(double[] x, int from, int to, double[] terms);
    }

    private static final int LANES = 8;

    /** Refuses a reach that would span more than two pages. */
    public Series {
        Require.between("reach", reach, 0, Layout.PAGE - 1);
    }

    /** A sum of terms that each read their own variable. */
    public static Series sumOf(Terms terms) {
        return new Series(false, 0, terms);
    }

    /** A product of terms that each read their own variable. */
    public static Series productOf(Terms terms) {
        return new Series(true, 0, terms);
    }

    /** A sum of terms that each read their own variable and the next. */
    public static Series sumOfPairs(Terms terms) {
        return new Series(false, 1, terms);
    }

    /** Room for the terms, padded to whole lanes with the neutral element, followed by a total for each page. */
    double[] newSheet(int dimension) {
        double[] sheet = new double[padded(dimension) + Layout.pages(dimension)];
        Arrays.fill(sheet, product ? 1 : 0);
        return sheet;
    }

    static int padded(int dimension) {
        return (dimension + LANES - 1) & -LANES;
    }

    double evaluate(double[] x, double[] sheet) {
        terms.write(x, 0, Math.max(0, x.length - reach), sheet);
        int padded = padded(x.length);
        for (int page = 0; page < sheet.length - padded; page++) {
            foldPage(sheet, page, padded);
        }
        return total(sheet, padded);
    }

    void foldPage(double[] sheet, int page, int padded) {
        int from = page * Layout.PAGE;
        int to = Math.min(from + Layout.PAGE, padded);
        double total = product ? 1 : 0;
        for (int i = from; i < to; i += LANES) {
            total = product ? total * multiply(sheet, i) : total + add(sheet, i);
        }
        sheet[padded + page] = total;
    }

    double total(double[] sheet, int padded) {
        double total = sheet[padded];
        for (int i = padded + 1; i < sheet.length; i++) {
            total = product ? total * sheet[i] : total + sheet[i];
        }
        return total;
    }

    private static double add(double[] t, int i) {
        return ((t[i] + t[i + 1]) + (t[i + 2] + t[i + 3])) + ((t[i + 4] + t[i + 5]) + (t[i + 6] + t[i + 7]));
    }

    private static double multiply(double[] t, int i) {
        return ((t[i] * t[i + 1]) * (t[i + 2] * t[i + 3])) * ((t[i + 4] * t[i + 5]) * (t[i + 6] * t[i + 7]));
    }
}
