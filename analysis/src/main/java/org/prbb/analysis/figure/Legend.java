package org.prbb.analysis.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.prbb.analysis.figure.Mark.Anchor;

/** The key to a figure. It stands above the panels, where it hides no data. */
final class Legend {
    private Legend() {}

    /** A name beside a sample, which is this many ems wide. */
    record Entry(String name, double ems, Consumer<Chart> sample) {
        static Entry of(String name, Pen pen) {
            return new Entry(name, 2.9, chart -> {
                chart.segment(0, 0.5, 1, 0.5, pen.colour(), pen.stroke());
                chart.markers(new double[] {0.5}, new double[] {0.5}, pen);
            });
        }

        static Entry of(String name, Shade shade) {
            return new Entry(name, 1.1, chart -> chart.box(0, 1, 0.1, 0.9, shade.fill(), Color.GRAY));
        }
    }

    /** Sets the entries in as few rows as fit, column by column. */
    static void draw(Drawing drawing, List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        double em = drawing.em();
        double sample = entries.get(0).ems() * em;
        double indent = sample + 0.4 * em;
        double gap = 1.1 * em;
        List<Label> labels =
                Label.of(entries.stream().map(Entry::name).toList(), drawing.small(), drawing.room() - indent);
        int rows = 1;
        while (rows < labels.size() && width(labels, rows, indent + gap) - gap > drawing.room()) {
            rows++;
        }
        double x = (drawing.width() - width(labels, rows, indent + gap) + gap) / 2;
        double top = drawing.take(0);
        double bottom = top;
        for (int first = 0; first < labels.size(); first += rows) {
            List<Label> column = labels.subList(first, Math.min(labels.size(), first + rows));
            double y = top;
            for (int row = 0; row < column.size(); row++) {
                double height = Math.max(em, column.get(row).height()) + 0.15 * em;
                Rectangle2D area = new Rectangle2D.Double(x, y + (height - em) / 2, sample, em);
                Chart.draw(drawing, area, entries.get(first + row).sample());
                drawing.write(column.get(row), x + indent, y + height / 2, Anchor.START);
                y += height;
            }
            bottom = Math.max(bottom, y);
            x += indent + Label.widest(column) + gap;
        }
        drawing.take(bottom - top + 0.5 * em);
    }

    private static double width(List<Label> labels, int rows, double extra) {
        double width = 0;
        for (int first = 0; first < labels.size(); first += rows) {
            width += extra + Label.widest(labels.subList(first, Math.min(labels.size(), first + rows)));
        }
        return width;
    }
}
