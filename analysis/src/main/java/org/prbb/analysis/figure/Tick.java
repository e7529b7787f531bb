package org.prbb.analysis.figure;

import java.awt.Color;
import org.prbb.analysis.figure.Mark.Anchor;

/**
 * A labelled place on an axis.
 *
 * @param position from 0 to 1
 * @param exponent raised after the text; empty if there is none
 */
record Tick(double position, String text, String exponent) {
    private static final double RAISED_SIZE = 0.78;

    Tick {
        text = text.replace('-', '−');
        exponent = exponent.replace('-', '−');
    }

    double width(double size) {
        return Typeface.width(text, size) + Typeface.width(exponent, RAISED_SIZE * size);
    }

    /** Writes the label from x on, level with y. */
    void write(Drawing drawing, double x, double y) {
        double size = drawing.small();
        double joint = x + Typeface.width(text, size);
        double baseline = y + size * Typeface.CAPITAL / 2;
        drawing.add(new Mark.Text(text, joint, baseline, size, Anchor.END, Color.BLACK, false));
        if (!exponent.isEmpty()) {
            drawing.add(new Mark.Text(
                    exponent, joint, baseline - 0.38 * size, RAISED_SIZE * size, Anchor.START, Color.BLACK, false));
        }
    }
}
