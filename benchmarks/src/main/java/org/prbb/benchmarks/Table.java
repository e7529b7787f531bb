package org.prbb.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown tables a row at a time, so that each figure shows as soon as it is measured. */
final class Table {
    private Table() {}

    static void begin(String title, String... columns) {
        System.out.print("\n## " + title + "\n\n");
        row((Object[]) columns);
        System.out.print("|---".repeat(columns.length) + "|\n");
    }

    static void row(Object... cells) {
        System.out.print(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    /** The two cells of a target: what it is, and whether it is met. */
    static String atLeast(double target, double value) {
        return verdict("at least", target, value >= target);
    }

    static String atMost(double target, double value) {
        return verdict("at most", target, value <= target);
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private static String verdict(String side, double target, boolean met) {
        return side + " " + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString()
                + (met ? " | met" : " | **missed**");
    }
}
