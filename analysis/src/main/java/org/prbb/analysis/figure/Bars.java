package org.prbb.analysis.figure;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a figure of horizontal bars, each stacked from wins, ties and losses, in panels that share their rows. */
public final class Bars {
    private static final List<Shade> SHADES = List.of(Shade.GOOD, Shade.NEUTRAL, Shade.BAD);

    private final String xTitle;
    private final List<Legend.Entry> legend;
    private final List<String> rows = new ArrayList<>();
    private final Map<String, List<Bar>> panels = new LinkedHashMap<>();
    private final Data data = new Data("panel,row,wins,ties,losses");
    private int longest = 1;

    private record Bar(int row, List<Integer> counts) {}

    /** Starts a figure, with the title of its axis and the legend's words for the three parts of a bar. */
    public Bars(String xTitle, String win, String tie, String loss) {
        this.xTitle = xTitle;
        legend = List.of(
                Legend.Entry.of(win, Shade.GOOD),
                Legend.Entry.of(tie, Shade.NEUTRAL),
                Legend.Entry.of(loss, Shade.BAD));
    }

    /** Adds a bar to the panel of this title, which may be empty. Panels and rows keep the order of first mention. */
    public Bars add(String panel, String row, int wins, int ties, int losses) {
        if (!rows.contains(row)) {
            rows.add(row);
        }
        panels.computeIfAbsent(panel, title -> new ArrayList<>())
                .add(new Bar(rows.indexOf(row), List.of(wins, ties, losses)));
        longest = Math.max(longest, wins + ties + losses);
        data.row(panel, row, wins, ties, losses);
        return this;
    }

    /** The figure of one or more bars, to which none is added afterwards. */
    public Figure figure(String name, String caption) {
        Scale scale = new LinearScale(BigDecimal.ZERO, BigDecimal.valueOf(longest), true);
        List<Panels.Rows> drawn = new ArrayList<>();
        panels.forEach((title, bars) ->
                drawn.add(new Panels.Rows(title, scale, chart -> bars.forEach(bar -> draw(chart, scale, bar)))));
        return new Figure(name, caption, Size.forPanels(drawn.size()), data, drawing -> {
            Legend.draw(drawing, legend);
            Panels.rows(drawing, drawn, rows, xTitle, 1.75);
        });
    }

    private void draw(Chart chart, Scale scale, Bar bar) {
        double y = Panels.middle(bar.row(), rows.size());
        double half = 0.36 / rows.size();
        int before = 0;
        for (int part = 0; part < SHADES.size(); part++) {
            int count = bar.counts().get(part);
            double from = scale.position(before);
            double to = scale.position(before + count);
            before += count;
            if (count > 0) {
                chart.box(from, to, y - half, y + half, SHADES.get(part).fill(), Color.GRAY);
                Label label = new Label(List.of(Integer.toString(count)), chart.small());
                if (label.width() < (to - from) * chart.width()) {
                    chart.write(label, (from + to) / 2, y, SHADES.get(part).ink());
                }
            }
        }
    }
}
