package org.prbb.analysis.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.prbb.analysis.figure.Mark.Anchor;

/** Lays panels of one size out in a grid that fills the page's width. */
final class Panels {
    private Panels() {}

    /** A panel with two scales. */
    record Plane(String title, Scale x, Scale y, Consumer<Chart> content) {}

    /** A panel of labelled rows, which divide its height equally. */
    record Rows(String title, Scale x, Consumer<Chart> content) {}

    /** The height of the middle of a row, counted from the top, in a chart. */
    static double middle(int row, int rows) {
        return 1 - (row + 0.5) / rows;
    }

    static void planes(Drawing drawing, List<Plane> panels, String xTitle, String yTitle) {
        double em = drawing.em();
        double usable = drawing.room() - (1.4 + Axes.OVERHANG) * em;
        double ticks = panels.stream()
                .mapToDouble(panel -> Axes.breadth(drawing, panel.y(), 10 * em))
                .max()
                .orElse(0);
        int columns = columns(panels.size(), usable / Math.max(13.5 * em, ticks + 8 * em));
        double height = Math.min(usable / columns * (columns == 1 ? 0.62 : 0.72), 20 * em);
        int rows = (panels.size() + columns - 1) / columns;
        Label side = Label.of(yTitle, em, rows * height + em);
        double[] before = new double[columns];
        for (int i = 0; i < panels.size(); i++) {
            double space = i % columns == 0 ? side.height() + 0.3 * em : 0.8 * em;
            before[i % columns] = Math.max(
                    before[i % columns],
                    space + Axes.breadth(drawing, panels.get(i).y(), height));
        }
        Grid grid = new Grid(drawing, before, height);
        double top = 0;
        Rectangle2D area = new Rectangle2D.Double();
        for (int i = 0; i < panels.size(); i++) {
            area = grid.place(i, panels.stream().map(Plane::title).toList());
            top = i == 0 ? area.getY() : top;
            Axes.draw(
                    drawing,
                    area,
                    panels.get(i).x(),
                    panels.get(i).y(),
                    panels.get(i).content());
        }
        drawing.writeUpward(side, Drawing.MARGIN + side.height() / 2, (top + area.getMaxY()) / 2, Anchor.MIDDLE);
        grid.finish(xTitle);
    }

    /** Each row is at least {@code ems} high. */
    static void rows(Drawing drawing, List<Rows> panels, List<String> names, String xTitle, double ems) {
        double em = drawing.em();
        List<Label> labels = Label.of(names, drawing.small(), Math.min(0.42 * drawing.room(), 18 * em));
        double labelWidth = Label.widest(labels) + 0.5 * em;
        double pitch = Math.max(1.15 * Label.tallest(labels), ems * em);
        int columns = columns(panels.size(), (drawing.room() - labelWidth) / (10 * em));
        double[] before = new double[columns];
        for (int column = 0; column < columns; column++) {
            before[column] = column == 0 ? labelWidth : (2 * Axes.OVERHANG + 0.55) * em;
        }
        Grid grid = new Grid(drawing, before, pitch * names.size());
        for (int i = 0; i < panels.size(); i++) {
            Rectangle2D area = grid.place(i, panels.stream().map(Rows::title).toList());
            for (int row = 0; i % columns == 0 && row < labels.size(); row++) {
                drawing.write(labels.get(row), area.getX() - 0.5 * em, area.getY() + (row + 0.5) * pitch, Anchor.END);
            }
            Axes.draw(drawing, area, panels.get(i).x(), null, panels.get(i).content());
        }
        grid.finish(xTitle);
    }

    /** The fewest columns that need no more rows than the most that fit. */
    private static int columns(int panels, double fitting) {
        int most = Math.max(1, (int) fitting);
        int rows = (panels + most - 1) / most;
        return (panels + rows - 1) / rows;
    }

    /** Hands out the panels' places in reading order, and writes their titles. */
    private static final class Grid {
        private final Drawing drawing;
        private final double[] left;
        private final double width;
        private final double height;
        private double top;

        /** Leaves each column the space that it needs before it. */
        Grid(Drawing drawing, double[] before, double height) {
            this.drawing = drawing;
            this.height = height;
            double free = drawing.room() - Axes.OVERHANG * drawing.em();
            for (double space : before) {
                free -= space;
            }
            width = free / before.length;
            left = new double[before.length];
            for (int column = 0; column < left.length; column++) {
                left[column] = (column == 0 ? Drawing.MARGIN : left[column - 1] + width) + before[column];
            }
        }

        Rectangle2D place(int panel, List<String> titles) {
            double em = drawing.em();
            int column = panel % left.length;
            if (column == 0) {
                List<String> row = titles.subList(panel, Math.min(titles.size(), panel + left.length));
                drawing.take(
                        Math.max(0.4 * em, Label.tallest(Label.of(row, em, width))) + (panel == 0 ? 0.2 : 0.6) * em);
                top = drawing.take(height + Axes.DEPTH * em);
            }
            Label title = Label.of(titles.get(panel), em, width);
            drawing.write(title, left[column] + width / 2, top - 0.2 * em - title.height() / 2, Anchor.MIDDLE);
            return new Rectangle2D.Double(left[column], top, width, height);
        }

        void finish(String xTitle) {
            double right = left[left.length - 1] + width;
            Label label = Label.of(xTitle, drawing.em(), right - left[0]);
            double y = drawing.take(label.height() + 0.1 * drawing.em());
            drawing.write(label, (left[0] + right) / 2, y + label.height() / 2, Anchor.MIDDLE);
        }
    }
}
