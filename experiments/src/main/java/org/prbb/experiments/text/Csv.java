package org.prbb.experiments.text;

/** Users' text as a CSV field that a spreadsheet will not take for a formula. */
public final class Csv {
    private static final String GUARDED = "=+-@'\t\r";

    private Csv() {}

    /** The field for a label: quoted if need be, and behind an apostrophe if it starts as a formula does. */
    public static String field(String label) {
        String guarded = needsGuard(label) ? "'" + label : label;
        boolean plain = guarded.chars().noneMatch(c -> c == ',' || c == ';' || c == '"' || c < ' ');
        return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }

    /** The label that {@link #field} wrote, from the text that a CSV parser gives. */
    public static String label(String parsed) {
        return parsed.startsWith("'") && needsGuard(parsed.substring(1)) ? parsed.substring(1) : parsed;
    }

    private static boolean needsGuard(String text) {
        return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0;
    }
}
