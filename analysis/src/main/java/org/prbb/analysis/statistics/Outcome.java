package org.prbb.analysis.statistics;

/** How a comparison ends for the control. A tie is a difference that was not shown, not a proof of equality. */
public enum Outcome {
    WIN,
    TIE,
    LOSS;

    static Outcome of(boolean significant, boolean controlAhead) {
        if (!significant) {
            return TIE;
        }
        return controlAhead ? WIN : LOSS;
    }
}
