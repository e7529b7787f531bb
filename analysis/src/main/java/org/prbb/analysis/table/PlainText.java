package org.prbb.analysis.table;

import java.util.List;
import java.util.function.Function;

/** A table for the terminal. */
final class PlainText {
    private PlainText() {}

    static String of(Table table) {
        List<Shown> columns = Shown.fit(table.shown(), Wrap.TERMINAL);
        StringBuilder out = new StringBuilder();
        row(out, columns, Shown::heading);
        row(out, columns, column -> "-".repeat(column.width()));
        table.rows().forEach(row -> row(out, columns, column -> column.in(row).toString()));
        return out.toString();
    }

    private static void row(StringBuilder out, List<Shown> columns, Function<Shown, String> text) {
        List<List<String>> cells =
                columns.stream().map(c -> Wrap.lines(text.apply(c), c.width())).toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int y = 0; y < height; y++) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x < columns.size(); x++) {
                Shown column = columns.get(x);
                String part = y < cells.get(x).size() ? cells.get(x).get(y) : "";
                String padding = " ".repeat(Math.max(0, column.width() - part.length()));
                line.append(column.numeric() ? padding + part : part + padding).append(" ".repeat(Shown.GAP));
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
