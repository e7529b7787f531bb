package org.prbb.core;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An operator or function threw, gave a value that is not finite, or made no offspring. */
public final class RunFailure extends RuntimeException {
    /** The parts of a run that can be at fault. */
    public enum Part {
        /** The mutation, or other variation. */
        OPERATOR,
        /** The crossover. */
        CROSSOVER,
        /** The function. */
        FUNCTION
    }

    private final Part part;
    private final String what;

    RunFailure(Part part, String what, @Nullable Throwable cause) {
        super("the " + part.name().toLowerCase(Locale.ROOT) + " " + what, cause);
        this.part = part;
        this.what = what;
    }

    /** The part at fault. */
    public Part part() {
        return part;
    }

    /** What it did, and on which input: a sentence without its subject. */
    public String what() {
        return what;
    }
}
