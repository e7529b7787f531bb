package org.prbb.functions.formula;

/** A fault in a formula. The message gives the fault and its mend; the caller adds the place. */
public final class FormulaException extends IllegalArgumentException {
    private final int column;

    FormulaException(int column, String message) {
        super(message);
        this.column = column;
    }

    /** Where the fault lies, in characters from the start of the formula, counted from 1. */
    public int column() {
        return column;
    }
}
