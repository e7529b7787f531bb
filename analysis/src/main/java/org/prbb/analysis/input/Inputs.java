package org.prbb.analysis.input;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.prbb.analysis.data.Results;
import org.prbb.experiments.text.InputException;

/** Reads runs, whichever tool made them. */
public final class Inputs {
    private Inputs() {}

    /**
     * Reads and joins results folders, long and wide CSV files, and IOHprofiler logs in folders or zip archives.
     *
     * @throws InputException with the file and line, if an input is faulty, ambiguous or past the limits
     */
    public static Results read(List<Path> inputs, InputOptions options) {
        if (inputs.isEmpty()) {
            throw new InputException("Name a results folder, a CSV file or IOHprofiler logs to read.");
        }
        Pool pool = new Pool(inputs.stream().map(Inputs::title).distinct().collect(Collectors.joining(", ")));
        inputs.forEach(input -> CsvInput.read(input, options, pool));
        return pool.results();
    }

    private static String title(Path input) {
        Path name = input.toAbsolutePath().normalize().getFileName();
        return name == null ? "results" : name.toString().replaceFirst("(?i)(?<=.)\\.(csv|tsv|txt|zip)$", "");
    }
}
