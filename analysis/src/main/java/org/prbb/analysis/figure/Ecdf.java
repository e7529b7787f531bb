package org.prbb.analysis.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Curve;
import org.prbb.core.Grid;

/**
 * The empirical distribution of the time to reach a target, over runs and targets (Hansen et al. 2016, "COCO:
 * performance assessment"), a panel for each function and one for all. A curve is exact at the grid's budgets, so the share of targets
 * reached is exact there too, whatever the targets.
 */
final class Ecdf {
    private static final int FEWEST_TARGETS = 5;
    private static final int EVEN_TARGETS = 10;

    /** Stands for the function in the data of the panel that pools them all. */
    private static final String POOLED = "(all)";

    private final View view;
    private final Data data = new Data(Kind.ECDF.header());
    private final List<Panels.Plane> panels = new ArrayList<>();
    private final List<Trend> all = new ArrayList<>();

    private Ecdf(View view) {
        this.view = view;
    }

    /** A case with its targets, ascending, in a sign that makes lower better. */
    private record Targets(Case problem, double sign, List<Double> values) {
        static Targets of(View view, Case problem) {
            double sign = view.results().maximized(problem) ? -1 : 1;
            List<Curve> curves = view.results().algorithms().stream()
                    .flatMap(algorithm -> view.curves(problem, algorithm).stream())
                    .toList();
            double[] ends = curves.stream()
                    .flatMapToDouble(curve -> DoubleStream.of(curve.value(0), curve.value(curve.size() - 1)))
                    .map(value -> sign * value)
                    .sorted()
                    .toArray();
            double best = ends[0];
            double worst = ends[ends.length - 1];
            // Without this, a run that ends at 0 would bring in targets down to 1e-300.
            double least = curves.stream()
                    .flatMapToDouble(curve -> IntStream.range(0, curve.size()).mapToDouble(curve::value))
                    .map(Math::abs)
                    .filter(size -> size > 0)
                    .min()
                    .orElse(0);
            double[] values = Arrays.stream(Grid.targets(best, worst))
                    .filter(target -> target < worst && (target == 0 || Math.abs(target) >= least))
                    .toArray();
            if (values.length < FEWEST_TARGETS && best < worst) {
                BigDecimal first = new BigDecimal(best);
                BigDecimal step = new BigDecimal(worst).subtract(first).divide(BigDecimal.valueOf(EVEN_TARGETS));
                values = IntStream.range(0, EVEN_TARGETS)
                        .mapToDouble(i ->
                                first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
                        .toArray();
            }
            return new Targets(problem, sign, Arrays.stream(values).boxed().toList());
        }

        /** The share of the pairs of run and target that are reached within the budget. */
        double share(List<Curve> curves, long budget) {
            long reached = 0;
            for (Curve curve : curves) {
                if (curve.evaluation(0) <= budget) {
                    double loss = sign * curve.at(budget);
                    for (int i = values.size() - 1; i >= 0 && loss <= values.get(i); i--) {
                        reached++;
                    }
                }
            }
            return reached / ((double) curves.size() * values.size());
        }
    }

    static Optional<Figure> figure(View view) {
        Ecdf ecdf = new Ecdf(view);
        view.byFunction().forEach((function, cases) -> ecdf.panel(function, cases));
        if (ecdf.panels.size() > 1) {
            ecdf.panel(POOLED, view.cases());
        }
        return ecdf.panels.isEmpty() ? Optional.empty() : Optional.of(ecdf.figure());
    }

    private Figure figure() {
        String caption = "The share of the pairs of run and target that are reached within a budget (an empirical"
                + " distribution of running times); higher is better. A case has five targets a decade between the worst"
                + " first value and the best final value of any run, zero and negative ones included where they occur;"
                + " where that gives fewer than five, it has ten evenly spaced ones. A panel averages, with equal weights,"
                + " those of its cases that all its algorithms have run; a run that has stopped keeps what it reached.";
        return new Figure("ecdf", caption, Size.forPanels(panels.size()), data, drawing -> {
            Legend.draw(drawing, view.legend(all));
            Panels.planes(drawing, panels, "Evaluations", "Share of targets reached");
        });
    }

    private void panel(String function, List<Case> cases) {
        List<String> traced = view.algorithms().stream()
                .filter(algorithm -> cases.stream().anyMatch(problem -> traced(problem, algorithm)))
                .toList();
        List<Targets> shared = cases.stream()
                .filter(problem ->
                        !traced.isEmpty() && traced.stream().allMatch(algorithm -> traced(problem, algorithm)))
                .map(problem -> Targets.of(view, problem))
                .filter(targets -> !targets.values().isEmpty())
                .toList();
        if (!shared.isEmpty()) {
            List<Trend> trends = traced.stream()
                    .map(algorithm -> trend(function, shared, algorithm))
                    .toList();
            String title = title(shared.stream().map(Targets::problem).toList());
            panels.add(Trend.plane(title, LogScale.of(Trend.xs(trends)), LinearScale.of(0, 1), trends));
            all.addAll(trends);
        }
    }

    private boolean traced(Case problem, String algorithm) {
        return !view.curves(problem, algorithm).isEmpty();
    }

    private String title(List<Case> cases) {
        if (cases.size() == 1) {
            return view.title(cases.get(0));
        }
        if (view.only(cases).byFunction().size() > 1) {
            return cases.size() + " cases together";
        }
        IntSummaryStatistics dimensions =
                cases.stream().mapToInt(Case::dimension).summaryStatistics();
        return view.label(cases.get(0).function()) + ", n = " + dimensions.getMin() + "–" + dimensions.getMax();
    }

    private Trend trend(String function, List<Targets> cases, String algorithm) {
        long[] budgets = Grid.budgets(View.budget(cases.stream()
                .flatMap(targets -> view.results().runs(targets.problem(), algorithm).stream())
                .toList()));
        double[] sums = new double[budgets.length];
        for (Targets targets : cases) {
            List<Curve> curves = view.curves(targets.problem(), algorithm);
            Arrays.setAll(sums, i -> sums[i] + targets.share(curves, budgets[i]));
        }
        int count = cases.stream().mapToInt(targets -> targets.values().size()).sum();
        List<Trend.Point> points = new ArrayList<>();
        for (int i = 0; i < budgets.length; i++) {
            double share = sums[i] / cases.size();
            points.add(Trend.Point.at((double) budgets[i], share));
            data.row(function, algorithm, cases.size(), count, budgets[i], share);
        }
        return new Trend(view.pen(algorithm), points);
    }
}
