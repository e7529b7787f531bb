package org.prbb.analysis.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** One thing on a page, in points from its top left corner. */
sealed interface Mark {
    Color colour();

    record Fill(Shape shape, Color colour) implements Mark {}

    /** A line with butt ends and bevelled joins. */
    record Stroke(Shape shape, Color colour, BasicStroke stroke) implements Mark {}

    /**
     * One line of text that {@link Typeface} can print, with its anchor on the baseline at (x, y).
     *
     * @param upward whether it is turned to read from bottom to top
     */
    record Text(String text, double x, double y, double size, Anchor anchor, Color colour, boolean upward)
            implements Mark {
        /** From the text's own space, which starts at its first letter, to the page. */
        AffineTransform placement() {
            AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
            placement.quadrantRotate(upward ? -1 : 0);
            placement.translate(-anchor.share * Typeface.width(text, size), 0);
            return placement;
        }

        Shape outline() {
            return placement().createTransformedShape(Typeface.outline(text, size));
        }
    }

    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }
    }
}
