package org.prbb.experiments.text;

/** A fault in what the user gave. Its message names the place, the fault and the mend, and the command exits with 2. */
public final class InputException extends RuntimeException {
    /** A fault that has no place in a file. */
    public InputException(String message) {
        super(message);
    }

    /** A fault in the user's code, with what that code threw. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault in a file as a whole. */
    public static InputException in(Object file, String message) {
        return new InputException(file + ": " + message);
    }

    /** A fault on a line of a file, counted from 1. */
    public static InputException at(Object file, long line, String message) {
        return new InputException(file + ":" + line + ": " + message);
    }
}
