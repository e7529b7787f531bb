package org.prbb.analysis.table;

import com.samskivert.mustache.Template;
import java.util.List;

/** A table for the report. */
final class Html {
    private static final Template TEMPLATE = Templates.html(Html.class, "table.html");
    private static final int MOST_CELLS = 6000;
    private static final int LONG_ROWS = 45;
    private static final int PROSE_WIDTH = 60;

    private Html() {}

    record View(List<Shown> columns, List<Line> rows, boolean prose, boolean tall, boolean cut, int omitted) {}

    record Line(boolean startsGroup, List<Entry> cells) {}

    record Entry(
            String heading, boolean numeric, boolean wraps, String text, boolean bold, boolean marked, String mark) {
        static Entry of(Shown column, Cell cell) {
            return new Entry(
                    column.heading(),
                    column.numeric(),
                    column.width() > PROSE_WIDTH / 2,
                    cell.shown(),
                    cell.bold(),
                    column.marked(),
                    cell.mark());
        }
    }

    static String of(Table table) {
        List<Shown> columns = table.shown();
        List<Line> rows = table.rows().stream()
                .limit(Math.max(1, MOST_CELLS / Math.max(1, columns.size())))
                .map(row -> new Line(
                        row.startsGroup(),
                        columns.stream().map(c -> Entry.of(c, c.in(row))).toList()))
                .toList();
        boolean prose = columns.stream().filter(c -> c.width() > PROSE_WIDTH).count() > 1;
        int omitted = table.rows().size() - rows.size();
        return TEMPLATE.execute(new View(columns, rows, prose, rows.size() > LONG_ROWS, omitted > 0, omitted));
    }
}
