package org.prbb.analysis.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.prbb.analysis.data.Results;
import org.prbb.experiments.results.ResultsFolder;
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
        Pool pool = new Pool();
        FolderInput folders = new FolderInput(pool);
        IohInput logs = new IohInput(options, pool);
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw InputException.in(input, "there is no such file or folder.");
            } else if (ResultsFolder.isAt(input)) {
                folders.read(ResultsFolder.open(input));
            } else if (LogTree.isAt(input)) {
                logs.read(input, title(input));
            } else {
                pool.title(title(input));
                CsvInput.read(input, options, pool);
            }
        }
        folders.warnOfUnfinished();
        return pool.results(options.maximize());
    }

    private static String title(Path input) {
        Path name = input.toAbsolutePath().normalize().getFileName();
        return name == null ? "results" : name.toString().replaceFirst("(?i)(?<=.)\\.(csv|tsv|txt|zip|json|info)$", "");
    }
}
