package org.prbb.analysis.input;

import org.prbb.experiments.text.InputException;

/**
 * Where something was read.
 *
 * @param line counted from 1, or 0 for the input as a whole
 */
record Place(String file, long line) {
    InputException fault(String message) {
        return InputException.in(this, message);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
