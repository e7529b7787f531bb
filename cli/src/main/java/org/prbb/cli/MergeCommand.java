package org.prbb.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.prbb.experiments.results.Merge;
import org.prbb.experiments.results.ResultsFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Join the shards of a study into one results folder.",
        footer = {"%nExample:", "  prbb merge shards/* --out results/study"})
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder of every shard.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
    private Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        Merge.into(out, shards);
        out().println("Runs: " + out.resolve(ResultsFolder.RUNS));
        err().println("For tables, figures and a report: prbb analyze " + out + " --out " + out);
        return 0;
    }
}
