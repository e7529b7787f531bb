package org.prbb.paper.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.figure.Figure;
import org.prbb.analysis.figure.Lines;
import org.prbb.analysis.report.Section;
import org.prbb.analysis.statistics.Interval;
import org.prbb.analysis.statistics.Quantiles;
import org.prbb.analysis.statistics.Standing;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.analysis.table.Cell;
import org.prbb.analysis.table.Rounded;
import org.prbb.analysis.table.Table;
import org.prbb.analysis.table.Wrap;

/** An audit in words, tables and a figure. */
record AuditSection(Audit audit) {
    private static final int MOST_PANELS = 30;

    Section section() {
        return new Section(
                "Does the outcome depend on where the optimum lies?",
                paragraphs(),
                List.of(overview(), byCase()),
                List.of(driftFigure()));
    }

    String text() {
        return paragraphs().stream().map(p -> Wrap.paragraph("", p)).collect(Collectors.joining()) + "\n"
                + overview().text();
    }

    private List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>(List.of(leaders()));
        detailed(ErrorRatio::suffers, ErrorRatio::fair)
                .ifPresent(list -> paragraphs.add(
                        "These depend on the optimum's place. A shift multiplies the error, beyond what a random point suffers, by: "
                                + list + "."));
        detailed(ErrorRatio::gains, ErrorRatio::raw)
                .ifPresent(list -> paragraphs.add(
                        "For these the plain optimum is a hard place. A shift multiplies the error by only: " + list
                                + "."));
        String factor = "a factor of " + Rounded.fixed(ErrorRatio.FACTOR, 0);
        listing(ErrorRatio::isClear)
                .ifPresent(labels -> paragraphs.add(
                        "No such dependence, to within " + factor + " over all cases, for: " + labels + "."));
        listing(ratio -> !ratio.isClear() && !ratio.suffers() && !ratio.gains())
                .ifPresent(labels -> paragraphs.add(
                        "These runs neither show nor rule out a change by " + factor + " (that takes at least "
                                + ErrorRatio.FEWEST_RUNS + " runs, and often more) for: " + labels + "."));
        lostAdvantages().stream().reduce((some, next) -> some + " " + next).ifPresent(paragraphs::add);
        return paragraphs;
    }

    private String leaders() {
        String plain = leader(audit.plain);
        String shifted = leader(audit.shifted);
        return plain.equals(shifted)
                ? "The best mean rank goes to " + plain + " on both the plain and the shifted functions."
                : "The best mean rank goes to " + plain + " on the plain functions, and to " + shifted
                        + " on the shifted ones.";
    }

    private static String leader(Statistics statistics) {
        Map<String, Double> ranks = statistics.ranking().orElseThrow().meanRanks();
        double best = Collections.min(ranks.values());
        return ranks.entrySet().stream()
                .filter(entry -> entry.getValue() == best)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" and "));
    }

    /** The rivals against which the control's balance of significant wins and losses changes sides. */
    private List<String> lostAdvantages() {
        List<String> sentences = new ArrayList<>();
        for (int i = 0; i < audit.plain.standings().size(); i++) {
            Standing before = audit.plain.standings().get(i);
            Standing after = audit.shifted.standings().get(i);
            boolean ahead = before.wins() > before.losses();
            if (before.wins() != before.losses()
                    && (ahead ? after.wins() < after.losses() : after.wins() > after.losses())) {
                sentences.add("The advantage of " + (ahead ? audit.plain.control() : before.algorithm()) + " over "
                        + (ahead ? before.algorithm() : audit.plain.control())
                        + " depends on the optimum's place: it wins "
                        + score(before, ahead) + " on the plain functions, but wins " + score(after, ahead)
                        + " on the shifted ones.");
            }
        }
        return sentences;
    }

    private static String score(Standing standing, boolean control) {
        int wins = control ? standing.wins() : standing.losses();
        return wins + (wins == 1 ? " case" : " cases") + " and loses "
                + (control ? standing.losses() : standing.wins());
    }

    private Optional<String> listing(Predicate<ErrorRatio> which) {
        return audit.ratios.entrySet().stream()
                .filter(entry -> which.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .reduce((some, next) -> some + "; " + next);
    }

    private Optional<String> detailed(Predicate<ErrorRatio> which, Function<ErrorRatio, ErrorRatio.Estimate> measure) {
        return audit.ratios.entrySet().stream()
                .filter(entry -> which.test(entry.getValue()))
                .map(entry -> detail(entry.getKey(), measure.apply(entry.getValue())))
                .reduce((some, next) -> some + "; " + next);
    }

    private String detail(String label, ErrorRatio.Estimate ratio) {
        Interval interval = ratio.interval().orElseThrow();
        return Rounded.number(ratio.value()) + " for " + label + " (95% interval " + Rounded.number(interval.low())
                + " to "
                + Rounded.number(interval.high()) + ", mean rank from " + Rounded.fixed(rank(audit.plain, label), 2)
                + " to "
                + Rounded.fixed(rank(audit.shifted, label), 2) + ")";
    }

    private static double rank(Statistics statistics, String label) {
        return statistics.ranking().orElseThrow().meanRank(label);
    }

    private Table overview() {
        Table.Builder table = Table.builder(
                        "audit",
                        "The effect of shifting the optimum. The error ratio is the median error shifted over the median error"
                                + " plain, as a geometric mean over cases, with errors below "
                                + Rounded.number(ErrorRatio.SOLVED)
                                + " counted as that. The fair ratio leaves out what a uniformly random point suffers too; low"
                                + " and high are its 95% bootstrap interval. Drift is the density of variables in the middle and"
                                + " in the outermost 1/32 of their range when selection plays no part; 1 is uniform.")
                .key("algorithm", "Algorithm")
                .column("error_ratio", "Error ratio")
                .column("fair_ratio", "Fair ratio")
                .column("fair_ratio_low", "Low")
                .column("fair_ratio_high", "High")
                .column("plain_rank", "Rank plain")
                .column("shifted_rank", "Rank shifted")
                .column("drift_centre", "Drift centre")
                .column("drift_ends", "Drift ends")
                .notApplicable("too few runs");
        audit.ratios.forEach((label, ratio) -> {
            Drift drift = Objects.requireNonNull(audit.drifts.get(label));
            Optional<Interval> interval = ratio.fair().interval();
            table.row(
                    Cell.text(label),
                    Cell.number(ratio.raw().value()),
                    Cell.number(ratio.fair().value()),
                    Cell.number(interval.stream().mapToDouble(Interval::low).findFirst()),
                    Cell.number(interval.stream().mapToDouble(Interval::high).findFirst()),
                    Cell.fixed(rank(audit.plain, label), 2),
                    Cell.fixed(rank(audit.shifted, label), 2),
                    Cell.fixed(drift.centre(), 2),
                    Cell.fixed(drift.ends(), 2));
        });
        return table.build();
    }

    private Table byCase() {
        Table.Builder table = Table.builder(
                        "audit-cases",
                        "The median best fitness on each case, plain and shifted, and the ratio of the errors.")
                .key("function", "Function")
                .key("dimension", "n")
                .key("algorithm", "Algorithm")
                .column("plain_median", "Plain")
                .column("shifted_median", "Shifted")
                .column("error_ratio", "Error ratio");
        for (Case problem : audit.plainRuns().cases()) {
            table.group();
            audit.ratios.forEach((label, ratio) -> table.row(
                    Cell.text(problem.function()),
                    Cell.count(problem.dimension()),
                    Cell.text(label),
                    Cell.number(Quantiles.of(audit.plainRuns().fitness(problem, label))
                            .median()),
                    Cell.number(Quantiles.of(audit.shiftedRuns().fitness(problem, label))
                            .median()),
                    Cell.number(Math.min(
                            Double.MAX_VALUE,
                            Objects.requireNonNull(ratio.byCase().get(problem))))));
        }
        return table.build();
    }

    private Figure driftFigure() {
        Lines lines =
                new Lines(audit.plainRuns().algorithms(), "Place in the variable's range", "Density").including(0, 2);
        double[] places = IntStream.range(0, Drift.BINS)
                .mapToDouble(bin -> (bin + 0.5) / Drift.BINS)
                .toArray();
        audit.drifts.entrySet().stream()
                .limit(MOST_PANELS)
                .forEach(entry -> lines.add(
                        entry.getKey(),
                        entry.getKey(),
                        places,
                        entry.getValue().density().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
        return lines.figure(
                "audit-drift",
                String.format(
                        Locale.ROOT,
                        "Where offspring drift when selection plays no part: the density of their variables over the"
                                + " second half of %d runs of %,d evaluations on a flat function, encoded as %s, in which"
                                + " every offspring replaces a random individual. An operator without a bias stays at 1.%s",
                        Drift.RUNS,
                        Drift.BUDGET,
                        audit.driftCase,
                        audit.drifts.size() > MOST_PANELS
                                ? " The first " + MOST_PANELS + " algorithms are shown."
                                : ""));
    }
}
