package org.prbb.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Breaks text into lines: at a space, before a bracket, as in {@code multipoint(rate=0.05)}, or else anywhere. */
public final class Wrap {
    static final int TERMINAL = 100;

    private Wrap() {}

    /** A paragraph for a terminal of 100 columns, after a prefix under which its further lines are indented. */
    public static String paragraph(String prefix, String text) {
        return lines(Cell.oneLine(text), TERMINAL - prefix.length()).stream()
                .collect(Collectors.joining("\n" + " ".repeat(prefix.length()), prefix, "\n"));
    }

    static List<String> lines(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            int end = space > 0 ? space : rest.lastIndexOf('(', width);
            if (end <= 0) {
                end = rest.offsetByCodePoints(0, Math.max(1, rest.codePointCount(0, width)));
            }
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        if (!rest.isEmpty() || lines.isEmpty()) {
            lines.add(rest);
        }
        return lines;
    }
}
