package org.prbb.analysis.statistics;

/** How a comparison ends for the control. A tie is a difference that was not shown, not a proof of equality. */
public enum Outcome {
    WIN,
    TIE,
    LOSS;

    /** The sign that tables use: +, ≈ or −. */
    public String mark() {
        return switch (this) {
            case WIN -> "+";
            case TIE -> "≈";
            case LOSS -> "−";
        };
    }

    /** The outcome of a test. */
    public static Outcome of(boolean significant, boolean controlAhead) {
        if (!significant) {
            return TIE;
        }
        return controlAhead ? WIN : LOSS;
    }
}
