package org.prbb.analysis.table;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table in the pipe form that GitHub and Pandoc read. */
final class Markdown {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]|~^$@]");

    private Markdown() {}

    static String of(Table table) {
        List<Shown> columns = table.shown();
        StringBuilder out = new StringBuilder(escape(table.caption())).append("\n\n");
        out.append(row(columns, column -> escape(column.heading())));
        out.append(row(columns, column -> column.numeric() ? "---:" : ":---"));
        table.rows().forEach(row -> out.append(row(columns, column -> cell(column.in(row)))));
        return out.toString();
    }

    private static String row(List<Shown> columns, Function<Shown, String> text) {
        return columns.stream().map(text).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String cell(Cell cell) {
        String value = escape(cell.shown().strip());
        return (cell.bold() ? "**" + value + "**" : value) + (cell.mark().isEmpty() ? "" : " " + escape(cell.mark()));
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text)
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
