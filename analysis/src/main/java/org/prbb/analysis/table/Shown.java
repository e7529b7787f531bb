package org.prbb.analysis.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A column as readers see it.
 *
 * @param width the characters that its cells may take on a line
 */
record Shown(int index, String heading, boolean key, boolean numeric, int width) {
    static final int GAP = 2;
    private static final int NARROWEST_TEXT = 18;
    private static final int WIDEST_HEADING_WORD = 14;

    static Shown of(int index, Table.Column column, List<Table.Row> rows) {
        boolean numeric = false;
        int width = 0;
        for (Table.Row row : rows) {
            Cell cell = row.cells().get(index);
            numeric |= cell.numeric();
            width = Math.max(width, cell.toString().length());
        }
        return new Shown(index, column.heading(), column.key(), numeric, width);
    }

    /** These columns, each wide enough for its heading, with the widest texts narrowed until all fit, if they can. */
    static List<Shown> fit(List<Shown> columns, int limit) {
        List<Shown> fitted = new ArrayList<>();
        for (Shown column : columns) {
            int word = Wrap.longestWord(column.heading);
            fitted.add(column.withWidth(Math.max(column.width, Math.min(word, WIDEST_HEADING_WORD))));
        }
        while (width(fitted) > limit) {
            Optional<Shown> widest = fitted.stream()
                    .filter(column -> !column.numeric && column.width > NARROWEST_TEXT)
                    .max(Comparator.comparingInt(Shown::width));
            if (widest.isEmpty()) {
                break;
            }
            Shown column = widest.get();
            fitted.set(fitted.indexOf(column), column.withWidth(Math.min(column.width - 1, limit)));
        }
        return fitted;
    }

    /** The characters that these columns take side by side. */
    static int width(List<Shown> columns) {
        return columns.stream().mapToInt(column -> column.width + GAP).sum() - GAP;
    }

    Shown withWidth(int characters) {
        return new Shown(index, heading, key, numeric, characters);
    }

    Cell in(Table.Row row) {
        return row.cells().get(index);
    }
}
