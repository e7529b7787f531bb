package org.prbb.cli;

import org.prbb.experiments.text.InputException;
import picocli.CommandLine.Option;

/** How many cores to use. */
final class ThreadsFlag {
    private static final int MOST = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; by default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int get() {
        if (threads < 1 || threads > MOST) {
            throw new InputException("--threads must be from 1 to " + MOST + ", but is " + threads);
        }
        return threads;
    }
}
