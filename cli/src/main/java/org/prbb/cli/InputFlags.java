package org.prbb.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.input.InputOptions;
import org.prbb.analysis.input.Inputs;
import picocli.CommandLine.Option;

/** How to read results that do not say everything about themselves. */
final class InputFlags {
    @Option(names = "--maximize", description = "Higher is better, in inputs that do not say.")
    private boolean maximize;

    @Option(names = "--algorithm-column", paramLabel = "NAME", description = "The CSV column that names the algorithm.")
    private @Nullable String algorithm;

    @Option(names = "--function-column", paramLabel = "NAME", description = "The CSV column that names the function.")
    private @Nullable String function;

    @Option(names = "--fitness-column", paramLabel = "NAME", description = "The CSV column with the best fitness.")
    private @Nullable String fitness;

    @Option(names = "--dimension-column", paramLabel = "NAME", description = "The CSV column with the dimension.")
    private @Nullable String dimension;

    @Option(names = "--run-column", paramLabel = "NAME", description = "The CSV column that numbers the runs.")
    private @Nullable String run;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of files that are not Unicode.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "The decimal mark, where it is in doubt.")
    private InputOptions.@Nullable DecimalMark decimal;

    Results read(List<Path> inputs) {
        return Inputs.read(
                inputs, new InputOptions(maximize, algorithm, function, fitness, dimension, run, encoding, decimal));
    }
}
