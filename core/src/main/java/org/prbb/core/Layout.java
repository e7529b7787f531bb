package org.prbb.core;

/**
 * How a genome divides into variables, words and pages. A page is 64 variables: it fills a whole number of words, and
 * one {@code long} marks which of its variables have changed.
 */
final class Layout {
    static final int PAGE = Long.SIZE;
    static final int MAX_LENGTH = 1 << 26;
    private static final int RECIPROCAL_SHIFT = 36;

    final int variables;
    final int bitsPerVariable;
    final int length;
    final int words;
    final int pages;
    private final long reciprocal;

    Layout(int variables, int bitsPerVariable) {
        Require.between("bits per variable", bitsPerVariable, 1, Long.SIZE);
        Require.between("dimension", variables, 1, MAX_LENGTH / bitsPerVariable);
        this.variables = variables;
        this.bitsPerVariable = bitsPerVariable;
        length = variables * bitsPerVariable;
        words = Math.floorDiv(length - 1, Long.SIZE) + 1;
        pages = pages(variables);
        reciprocal = (1L << RECIPROCAL_SHIFT) / bitsPerVariable + 1;
    }

    static int pages(int variables) {
        return (variables + PAGE - 1) / PAGE;
    }

    void check(Genome genome) {
        if (genome.length() != length) {
            throw new IllegalArgumentException("expected a genome of " + length + " bits, not " + genome.length());
        }
    }

    /** {@code position / bitsPerVariable} without a division; exact below {@link #MAX_LENGTH}. */
    int variableAt(int position) {
        return (int) ((position * reciprocal) >>> RECIPROCAL_SHIFT);
    }
}
