package org.prbb.analysis.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.prbb.analysis.figure.Mark.Anchor;

/** Builds a figure of labelled rows and columns, whose cells each have a shade and a short text. */
public final class Matrix {
    private final List<String> columns;
    private final List<String> rows = new ArrayList<>();
    private final List<List<Cell>> cells = new ArrayList<>();
    private final List<Legend.Entry> key = new ArrayList<>();

    /** A word or a number on a shade. Where columns are too narrow for their texts, only the shades are shown. */
    public record Cell(String text, Shade shade) {}

    /** Starts a matrix with these headings. */
    public Matrix(List<String> columns) {
        this.columns = List.copyOf(columns);
    }

    /** Adds a row, with a cell for each column. */
    public Matrix row(String name, List<Cell> row) {
        if (row.size() != columns.size()) {
            throw new IllegalArgumentException(
                    name + " has " + row.size() + " cells for " + columns.size() + " columns");
        }
        rows.add(name);
        cells.add(List.copyOf(row));
        return this;
    }

    /** Adds a shade's meaning to the legend. */
    public Matrix key(Shade shade, String meaning) {
        key.add(Legend.Entry.of(meaning, shade));
        return this;
    }

    /** The figure, two columns wide, of a matrix that has a cell and is not changed afterwards. */
    public Figure figure(String name, String caption) {
        Data data = new Data("row,column,text,shade");
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                Cell cell = cells.get(row).get(column);
                data.row(
                        rows.get(row),
                        columns.get(column),
                        cell.text(),
                        cell.shade().name().toLowerCase(Locale.ROOT));
            }
        }
        return new Figure(name, caption, Size.TWO_COLUMNS, data, this::draw);
    }

    void draw(Drawing drawing) {
        double em = drawing.em();
        Legend.draw(drawing, key);
        List<Label> names = Label.of(rows, drawing.small(), 0.36 * drawing.room());
        double indent = Label.widest(names) + 0.5 * em;
        double width = Math.min((drawing.room() - indent) / columns.size(), 12 * em);
        double left = indent + (drawing.width() - indent - width * columns.size()) / 2;
        headings(drawing, left, width);
        List<List<Label>> texts = texts(drawing.small(), width - 0.3 * em);
        for (int row = 0; row < rows.size(); row++) {
            List<Cell> shades = cells.get(row);
            List<Label> labels = texts.get(row);
            double height = Math.max(em, Math.max(names.get(row).height(), Label.tallest(labels))) + 0.4 * em;
            Rectangle2D area = new Rectangle2D.Double(left, drawing.take(height), width * columns.size(), height);
            drawing.write(names.get(row), left - 0.5 * em, area.getCenterY(), Anchor.END);
            Chart.draw(drawing, area, chart -> {
                double count = columns.size();
                for (int i = 0; i < count; i++) {
                    chart.box(
                            i / count,
                            (i + 1) / count,
                            0,
                            1,
                            shades.get(i).shade().fill(),
                            Color.WHITE);
                    chart.write(
                            labels.get(i),
                            (i + 0.5) / count,
                            0.5,
                            shades.get(i).shade().ink());
                }
            });
        }
    }

    /** The cells' texts, all made smaller if that keeps a word whole; none if that would make them illegible. */
    private List<List<Label>> texts(double size, double room) {
        double longestWord = cells.stream()
                .flatMap(List::stream)
                .flatMap(cell -> List.of(cell.text().split(" ", -1)).stream())
                .mapToDouble(word -> Typeface.width(word, size))
                .max()
                .orElse(0);
        double shrink = Math.min(1, room / longestWord);
        return cells.stream()
                .map(row -> row.stream()
                        .map(cell -> Label.of(shrink < 0.7 ? "" : cell.text(), size * shrink, room))
                        .toList())
                .toList();
    }

    /** Level if they fit so without losing a letter or splitting a word; otherwise turned to read upward. */
    private void headings(Drawing drawing, double left, double width) {
        double em = drawing.em();
        double room = width - 0.4 * em;
        boolean level = columns.stream().allMatch(column -> Typeface.wrapsWell(column, drawing.small(), room));
        List<Label> labels = Label.of(columns, drawing.small(), level ? room : 12 * em);
        if (!level && Label.tallest(labels) > width) {
            double size = Math.min(drawing.small(), width / Typeface.LEADING);
            int lines = Math.max(1, (int) (width / (size * Typeface.LEADING)));
            labels = columns.stream()
                    .map(column -> new Label(Typeface.wrap(column, size, 30 * em / lines, lines), size))
                    .toList();
        }
        double height = level ? Label.tallest(labels) : Label.widest(labels);
        double foot = drawing.take(height + 0.3 * em) + height;
        for (int i = 0; i < labels.size(); i++) {
            double x = left + (i + 0.5) * width;
            if (level) {
                drawing.write(labels.get(i), x, foot - labels.get(i).height() / 2, Anchor.MIDDLE);
            } else {
                drawing.writeUpward(labels.get(i), x, foot, Anchor.START);
            }
        }
    }
}
