package org.prbb.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.figure.Figure;
import org.prbb.analysis.figure.Matrix;
import org.prbb.analysis.figure.Shade;
import org.prbb.analysis.report.Section;
import org.prbb.analysis.statistics.Interval;
import org.prbb.analysis.statistics.Settings;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.analysis.statistics.Summary;
import org.prbb.analysis.table.Cell;
import org.prbb.analysis.table.Rounded;
import org.prbb.analysis.table.Table;

/** The paper's claims under each way of reading what it leaves open. */
final class Readings {
    static final List<String> STUDIES =
            List.of("batch", "handful-variable", "handful-genome", "no-duplicates", "digits-4", "digits-8");

    /** The claim that quotes single-point's means, and those means by Rosenbrock's dimension. */
    private static final int QUOTING_CLAIM = 6;

    private static final Map<Integer, Integer> QUOTED = new TreeMap<>(Map.of(50, 351, 100, 342));

    private record Quoted(String reading, int dimension, int paper, Summary ours, Optional<Interval> interval) {}

    private final Results paper;
    private final Map<String, List<Verdict>> verdicts = new LinkedHashMap<>();
    private final List<Quoted> quoted = new ArrayList<>();
    private final List<String> rateTests = new ArrayList<>();

    Readings(Results paper) {
        this.paper = paper;
        add("default", paper);
    }

    /** Adds a reading, whose algorithms stand in for the paper's of the same labels. Its runs are not kept. */
    void add(Results reading) {
        add(reading.name(), Subsets.overlay(paper, reading));
    }

    private void add(String name, Results results) {
        verdicts.put(name, Claims.judge(results, Roles.PAPER).verdicts());
        rateTests.add(name + ", " + RateEffect.tested(results));
        String label = Roles.PAPER.singlePointAt8();
        Statistics statistics = Statistics.of(Subsets.of(results, List.of(label)), Settings.DEFAULT);
        QUOTED.forEach((dimension, mean) -> {
            Case problem = new Case("rosenbrock", dimension);
            statistics
                    .summary(problem, label)
                    .ifPresent(ours -> quoted.add(
                            new Quoted(name, dimension, mean, ours, statistics.meanInterval(problem, label))));
        });
    }

    Section section(RateEffect.SameRuns sameRuns) {
        List<String> paragraphs = new ArrayList<>(List.of(stability()));
        List<Table> tables = new ArrayList<>(List.of(matrixTable()));
        if (!quoted.isEmpty()) {
            paragraphs.add(nearness());
            tables.add(quotedTable());
        }
        paragraphs.add("Under the default reading the single-point rate "
                + (sameRuns.same() == sameRuns.cases() ? "has no effect" : "has an effect")
                + ": from one seed, 1%, 5% and 8% find the same best genome at the same evaluation on "
                + sameRuns.same()
                + " of " + sameRuns.cases()
                + " cases. With independent seeds, 1% differs significantly from another rate"
                + " (Mann-Whitney, Holm-adjusted within a case, so up to 1 case in 20 by chance) on this many: "
                + String.join("; ", rateTests) + ".");
        return new Section("Other readings of the paper", paragraphs, tables, List.of(matrixFigure()));
    }

    private int claims() {
        return verdicts.values().iterator().next().size();
    }

    private List<Verdict> row(int claim) {
        return verdicts.values().stream().map(all -> all.get(claim - 1)).toList();
    }

    private String stability() {
        Map<String, List<String>> groups = IntStream.rangeClosed(1, claims())
                .boxed()
                .collect(Collectors.groupingBy(
                        claim -> Set.copyOf(row(claim)).size() == 1
                                ? "\"" + row(claim).get(0) + "\" under every reading"
                                : "depends on the reading",
                        TreeMap::new,
                        Collectors.mapping(String::valueOf, Collectors.toList())));
        return "The claims were judged by the same rules under " + verdicts.size()
                + " readings, each one step from the default. "
                + groups.entrySet().stream()
                        .map(group -> "The verdict on no. " + String.join(", ", group.getValue())
                                + (group.getKey().startsWith("\"") ? " is " : " ") + group.getKey() + ".")
                        .collect(Collectors.joining(" "));
    }

    private String nearness() {
        List<String> near = verdicts.entrySet().stream()
                .filter(entry -> entry.getValue().get(QUOTING_CLAIM - 1) != Verdict.NOT_REPRODUCED)
                .map(Map.Entry::getKey)
                .toList();
        String nearest = QUOTED.keySet().stream()
                .map(dimension -> quoted.stream()
                        .filter(q -> q.dimension() == dimension)
                        .min(Comparator.comparingDouble(
                                q -> Math.abs(StrictMath.log(q.ours().mean() / q.paper()))))
                        .orElseThrow())
                .map(q -> Rounded.number(q.ours().mean()) + " on Rosenbrock " + q.dimension() + " (" + q.reading()
                        + "), against the paper's " + q.paper())
                .collect(Collectors.joining(", and "));
        return (near.isEmpty()
                        ? "No reading comes near the means that the paper quotes for single-point 8%"
                        : "At least one of the means that the paper quotes for single-point 8% is within the interval of ours,"
                                + " or within a factor of 2, under: " + String.join("; ", near))
                + ". The nearest means are " + nearest + ".";
    }

    private Table matrixTable() {
        Table.Builder table = Table.builder("readings", "The verdict on each claim under each reading.")
                .key("claim", "Claim");
        verdicts.keySet().forEach(name -> table.column(name, name));
        for (int claim = 1; claim <= claims(); claim++) {
            table.row(Stream.concat(
                            Stream.of(Cell.count(claim)), row(claim).stream().map(v -> Cell.text(v.toString())))
                    .toList());
        }
        return table.build();
    }

    private Figure matrixFigure() {
        Matrix matrix = new Matrix(IntStream.rangeClosed(1, claims())
                .mapToObj(claim -> "Claim " + claim)
                .toList());
        verdicts.forEach(
                (name, all) -> matrix.row(name, all.stream().map(Readings::cell).toList()));
        verdicts.values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .forEach(verdict -> matrix.key(cell(verdict).shade(), verdict.toString()));
        return matrix.figure("readings", "The verdict on each of the paper's claims under each reading.");
    }

    private static Matrix.Cell cell(Verdict verdict) {
        return switch (verdict) {
            case REPRODUCED -> new Matrix.Cell("yes", Shade.GOOD);
            case PARTLY -> new Matrix.Cell("partly", Shade.FAIR);
            case NOT_REPRODUCED -> new Matrix.Cell("no", Shade.BAD);
            case NOT_JUDGED -> new Matrix.Cell("", Shade.NONE);
        };
    }

    private Table quotedTable() {
        Table.Builder table = Table.builder(
                        "readings-rosenbrock",
                        "Single-point 8% on Rosenbrock under each reading, beside the mean that the paper quotes. Low and high"
                                + " are the 95% bootstrap interval of our mean.")
                .key("dimension", "n")
                .key("reading", "Reading")
                .column("paper_mean", "Paper")
                .column("mean", "Mean")
                .column("mean_low", "Low")
                .column("mean_high", "High")
                .column("median", "Median");
        for (int dimension : QUOTED.keySet()) {
            table.group();
            quoted.stream()
                    .filter(q -> q.dimension() == dimension)
                    .forEach(q -> table.row(
                            Cell.count(dimension),
                            Cell.text(q.reading()),
                            Cell.count(q.paper()),
                            Cell.number(q.ours().mean()),
                            Cell.number(q.interval().stream()
                                    .mapToDouble(Interval::low)
                                    .findFirst()),
                            Cell.number(q.interval().stream()
                                    .mapToDouble(Interval::high)
                                    .findFirst()),
                            Cell.number(q.ours().median())));
        }
        return table.build();
    }
}
