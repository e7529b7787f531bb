package org.prbb.analysis.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.prbb.analysis.figure.Mark.Anchor;

/** A page of fixed width that grows downward. All three formats are written from its marks, so they agree. */
final class Drawing {
    /** Keeps strokes at the edge from being cut. */
    static final double MARGIN = 1.5;

    static final BasicStroke HAIRLINE = stroke(0.5);

    private final Size size;
    private final List<Mark> marks = new ArrayList<>();
    private double bottom = MARGIN;

    Drawing(Size size) {
        this.size = size;
    }

    /** Its joins are bevelled: JDK 17 and JDK 25 paint round and mitred ones differently. */
    static BasicStroke stroke(double width, float... dashes) {
        return new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes.length == 0 ? null : dashes, 0);
    }

    List<Mark> marks() {
        return marks;
    }

    double width() {
        return size.points();
    }

    double height() {
        return bottom + MARGIN;
    }

    /** The width between the margins. */
    double room() {
        return width() - 2 * MARGIN;
    }

    /** The size of titles, and the unit of spacing. */
    double em() {
        return size.fontSize();
    }

    /** The size of ticks, legends and other labels. */
    double small() {
        return em() * 0.875;
    }

    /** Takes a strip of this height at the foot of the page, and returns its top. */
    double take(double height) {
        double top = bottom;
        bottom += height;
        return top;
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void rule(Shape shape) {
        add(new Mark.Stroke(shape, Color.BLACK, HAIRLINE));
    }

    void rule(double x1, double y1, double x2, double y2) {
        rule(new Line2D.Double(x1, y1, x2, y2));
    }

    /** Writes lines of text whose middle is level with y. */
    void write(Label label, double x, double y, Anchor anchor) {
        write(label, x, y, anchor, Color.BLACK);
    }

    void write(Label label, double x, double y, Anchor anchor, Color colour) {
        for (int line = 0; line < label.lines().size(); line++) {
            add(new Mark.Text(
                    label.lines().get(line), x, y + label.baseline(line), label.size(), anchor, colour, false));
        }
    }

    /** Writes lines of text that read upward, with their middle above or below x. */
    void writeUpward(Label label, double x, double y, Anchor anchor) {
        for (int line = 0; line < label.lines().size(); line++) {
            String text = label.lines().get(line);
            add(new Mark.Text(text, x + label.baseline(line), y, label.size(), anchor, Color.BLACK, true));
        }
    }
}
