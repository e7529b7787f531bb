package org.prbb.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.results.ResultsFolder;
import org.prbb.experiments.run.Verification;
import org.prbb.experiments.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Check a results folder's checksums, and make a sample of its runs again. Exits with 1 if it fails.",
        footer = {"%nExample:", "  prbb verify results/paper --all"})
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path path = Path.of("");

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "Runs to make again; by default 100. 0 checks checksums alone.")
    private int sample = 100;

    @Option(names = "--all", description = "Make every run again.")
    private boolean all;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses another sample.")
    private long seed;

    @Mixin
    private PluginFlag plugins = new PluginFlag();

    @Mixin
    private ThreadsFlag threads = new ThreadsFlag();

    @Override
    public Integer call() {
        if (sample < 0) {
            throw new InputException("--sample must be 0 or more, but is " + sample);
        }
        ResultsFolder folder = ResultsFolder.open(path);
        Verification found = Verification.of(folder, plugins.load(), all ? Plan.MAX_RUNS : sample, seed, threads.get());
        folder.warnings(found.stored()).forEach(err()::println);
        if (!found.faults().isEmpty()) {
            found.faults().forEach(fault -> out().println("FAILED " + fault));
            if (!plugins.paths().isEmpty()) {
                err().println(
                                "If the files are untouched, `prbb check` shows whether a plug-in's runs can be repeated at all.");
            }
            return 1;
        }
        out().printf(
                        Locale.ROOT,
                        "Verified %s: the checksums hold, and %,d of its %,d runs were made again with the same bytes.%n",
                        path,
                        found.remade(),
                        found.stored());
        return 0;
    }
}
