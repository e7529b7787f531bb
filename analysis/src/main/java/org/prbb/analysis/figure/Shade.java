package org.prbb.analysis.figure;

import java.awt.Color;

/** The fill of a cell or bar. GOOD, FAIR, NEUTRAL and BAD differ also when printed in grey. */
public enum Shade {
    /** Dark blue: a win, or a claim that holds. */
    GOOD(0x0B5A94),
    /** Light blue. */
    FAIR(0x9CCBEA),
    /** Pale grey: a tie. */
    NEUTRAL(0xEDEDED),
    /** Light orange. */
    POOR(0xFDDBA8),
    /** Orange: a loss, or a claim that fails. */
    BAD(0xE8892B),
    /** White: nothing to show. */
    NONE(0xFFFFFF);

    private final int rgb;

    Shade(int rgb) {
        this.rgb = rgb;
    }

    Color fill() {
        return new Color(rgb);
    }

    /** The colour of text on this fill. */
    Color ink() {
        return this == GOOD ? Color.WHITE : Color.BLACK;
    }
}
