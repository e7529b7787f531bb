package org.prbb.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.prbb.analysis.Analysis;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.report.Section;
import org.prbb.analysis.statistics.Settings;
import org.prbb.experiments.results.Shard;
import org.prbb.experiments.study.Study;
import org.prbb.paper.Claims;
import org.prbb.paper.Comparisons;
import org.prbb.paper.Ledger;
import org.prbb.paper.Roles;
import org.prbb.paper.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = "Make all the paper's runs, and judge each of its claims.",
        footer = {"%nExample:", "  prbb reproduce --out results/paper"})
final class ReproduceCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", description = "By default results/paper, or results/quick.")
    private @Nullable Path out;

    @Option(names = "--quick", description = "A smoke run of a few seconds, which gives no verdicts.")
    private boolean quick;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed than 2012.")
    private @Nullable Long seed;

    @Mixin
    private ThreadsFlag threads = new ThreadsFlag();

    @Override
    public Integer call() throws IOException {
        Path folder = Objects.requireNonNullElse(out, Path.of("results", quick ? "quick" : "paper"));
        Study study = seeded(quick ? Studies.quick() : Studies.paper());
        try (StudyJob job = StudyJob.run(study, folder, Shard.WHOLE, threads.get(), err())) {
            Results results = job.results();
            Analysis analysis = Analysis.of(results, Settings.DEFAULT);
            List<Section> sections = new ArrayList<>();
            String text = analysis.summary();
            if (!quick) {
                Ledger ledger = Claims.judge(results, Roles.PAPER);
                sections.add(ledger.section());
                sections.add(Comparisons.section(results, Roles.PAPER));
                text += "\n" + ledger.text();
            }
            Path report = job.report(analysis, sections, threads.get());
            out().println(text + "\nReport: " + report);
        }
        return 0;
    }

    private Study seeded(Study study) {
        return seed == null ? study : study.withSeed(seed);
    }
}
