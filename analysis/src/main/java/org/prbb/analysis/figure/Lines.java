package org.prbb.analysis.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Builds a figure of panels of lines, on linear axes. */
public final class Lines {
    private final List<String> algorithms;
    private final String xTitle;
    private final String yTitle;
    private final Map<String, List<Trend>> panels = new LinkedHashMap<>();
    private final Data data = new Data("panel,series,x,y");
    private double[] included = {};

    /** Starts a figure. A series named as one of the results' algorithms is drawn as in the results' other figures. */
    public Lines(List<String> algorithms, String xTitle, String yTitle) {
        this.algorithms = new ArrayList<>(algorithms);
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** Adds a line through one or more finite points to the panel of this title, which may be empty. */
    public Lines add(String panel, String series, double[] x, double[] y) {
        if (x.length == 0 || x.length != y.length) {
            throw new IllegalArgumentException(series + " needs a y for each of one or more x");
        }
        if (!algorithms.contains(series)) {
            algorithms.add(series);
        }
        List<Trend.Point> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            points.add(Trend.Point.at(x[i], y[i]));
            data.row(panel, series, x[i], y[i]);
        }
        panels.computeIfAbsent(panel, title -> new ArrayList<>())
                .add(new Trend(new Pen(algorithms.indexOf(series)), points));
        return this;
    }

    /** Makes every vertical axis hold these values too, so that a flat line's noise is not blown up to fill its panel. */
    public Lines including(double... values) {
        included = values.clone();
        return this;
    }

    /** The figure of one or more lines, to which none is added afterwards. One that titles a panel needs no legend. */
    public Figure figure(String name, String caption) {
        List<Panels.Plane> planes = new ArrayList<>();
        panels.forEach((title, trends) ->
                planes.add(Trend.plane(title, scale(Trend.xs(trends)), scale(Trend.ys(trends), included), trends)));
        List<Legend.Entry> legend = panels.values().stream()
                .flatMap(List::stream)
                .map(Trend::pen)
                .distinct()
                .filter(pen -> !panels.containsKey(algorithms.get(pen.index())))
                .map(pen -> Legend.Entry.of(algorithms.get(pen.index()), pen))
                .toList();
        return new Figure(name, caption, Size.forPanels(planes.size()), data, drawing -> {
            if (!legend.isEmpty()) {
                Legend.draw(drawing, legend);
            }
            Panels.planes(drawing, planes, xTitle, yTitle);
        });
    }

    private static Scale scale(double[] values, double... more) {
        DoubleSummaryStatistics range =
                DoubleStream.concat(Arrays.stream(values), Arrays.stream(more)).summaryStatistics();
        return LinearScale.of(range.getMin(), range.getMax());
    }
}
