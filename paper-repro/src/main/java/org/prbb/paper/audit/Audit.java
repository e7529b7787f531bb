package org.prbb.paper.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.report.Section;
import org.prbb.analysis.statistics.Settings;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.core.RealFunction;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.results.ResultsFolder;
import org.prbb.experiments.results.RunId;
import org.prbb.experiments.study.Study;
import org.prbb.experiments.study.Trial;
import org.prbb.experiments.text.InputException;

/** A study run plain and shifted, and what the difference says of each algorithm. */
public final class Audit {
    private static final List<String> FOLDERS = List.of("plain", "shifted");
    private static final int DRIFT_DIMENSION = 10;

    final Statistics plain;
    final Statistics shifted;
    final Map<String, ErrorRatio> ratios = new LinkedHashMap<>();
    final Map<String, Drift> drifts = new LinkedHashMap<>();
    final Plan.Case driftCase;

    private Audit(Study study, Results plainRuns, Results shiftedRuns) {
        plain = Statistics.of(plainRuns, Settings.DEFAULT);
        shifted = Statistics.of(shiftedRuns, Settings.DEFAULT);
        Plan plan = study.plan();
        driftCase =
                Collections.min(plan.cases(), Comparator.comparingInt(c -> Math.abs(c.dimension() - DRIFT_DIMENSION)));
        for (int a = 0; a < plan.algorithms().size(); a++) {
            String label = plan.algorithms().get(a).label();
            ratios.put(
                    label,
                    ErrorRatio.of(IntStream.range(0, plan.cases().size())
                            .mapToObj(c -> errors(study, c, label))
                            .toList()));
            Trial trial = study.trial(new RunId(plan.cases().indexOf(driftCase), a, 1));
            drifts.put(label, Drift.of(trial, driftCase.dimension()));
        }
    }

    /**
     * Runs, or resumes, the study in {@code plain/} and {@code shifted/} under a folder.
     *
     * @throws InputException if a function has no optimum to shift, or the folder holds anything but an audit
     */
    public static Audit run(Study study, Path folder, StudyRunner runner) throws IOException {
        Study plain = study.withShift(false);
        requireOwnFolder(folder);
        Results plainRuns = runner.run(plain, folder.resolve(FOLDERS.get(0)));
        return new Audit(plain, plainRuns, runner.run(study.withShift(true), folder.resolve(FOLDERS.get(1))));
    }

    private static void requireOwnFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || ResultsFolder.isAt(folder.resolve(FOLDERS.get(0)))) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (!files.allMatch(file -> FOLDERS.contains(String.valueOf(file.getFileName())))) {
                throw InputException.in(
                        folder, "holds files that are not an audit's; choose a new or empty folder with --out");
            }
        }
    }

    /** The runs on the plain functions. */
    public Results plainRuns() {
        return plain.results();
    }

    /** The runs on the shifted functions. */
    public Results shiftedRuns() {
        return shifted.results();
    }

    /** The findings in words, tables and figures, whose file names start with {@code audit}. */
    public Section section() {
        return new AuditSection(this).section();
    }

    /** The findings for a terminal. */
    public String text() {
        return new AuditSection(this).text();
    }

    private ErrorRatio.Errors errors(Study study, int index, String algorithm) {
        Plan.Case planned = study.plan().cases().get(index);
        Case problem = new Case(planned.function(), planned.dimension());
        RealFunction function =
                (RealFunction) study.trial(new RunId(index, 0, 1)).objective();
        double least = function.optimum(problem.dimension()).orElseThrow().value();
        return new ErrorRatio.Errors(
                problem,
                Arrays.stream(plainRuns().fitness(problem, algorithm))
                        .map(f -> f - least)
                        .toArray(),
                Arrays.stream(shiftedRuns().fitness(problem, algorithm))
                        .map(f -> f - least)
                        .toArray(),
                randomError(shiftedRuns(), problem, least) / randomError(plainRuns(), problem, least));
    }

    /** Every run begins at a uniformly random point. */
    private static double randomError(Results results, Case problem, double least) {
        return ErrorRatio.median(results.algorithms().stream()
                .flatMap(algorithm -> results.runs(problem, algorithm).stream())
                .mapToDouble(run -> run.curve().orElseThrow().value(0) - least)
                .toArray());
    }
}
