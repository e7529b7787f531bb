package org.prbb.analysis.figure;

import java.util.List;

/** Text broken into lines to fit its place. */
record Label(List<String> lines, double size) {
    /** Rounding must not break a line that was measured to fit. */
    private static final double SLACK = 1e-6;

    private static final int MOST_LINES = 6;

    static Label of(String text, double size, double room) {
        return new Label(text.isBlank() ? List.of() : Typeface.wrap(text, size, room + SLACK, MOST_LINES), size);
    }

    static List<Label> of(List<String> texts, double size, double room) {
        return texts.stream().map(text -> of(text, size, room)).toList();
    }

    static double widest(List<Label> labels) {
        return labels.stream().mapToDouble(Label::width).max().orElse(0);
    }

    static double tallest(List<Label> labels) {
        return labels.stream().mapToDouble(Label::height).max().orElse(0);
    }

    double width() {
        return lines.stream()
                .mapToDouble(line -> Typeface.width(line, size))
                .max()
                .orElse(0);
    }

    double height() {
        return lines.size() * size * Typeface.LEADING;
    }

    /** How far a line's baseline lies below the label's middle. */
    double baseline(int line) {
        return size * ((line - (lines.size() - 1) / 2.0) * Typeface.LEADING + Typeface.CAPITAL / 2);
    }
}
