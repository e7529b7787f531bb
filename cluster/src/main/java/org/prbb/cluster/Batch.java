package org.prbb.cluster;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prbb.experiments.results.RunText;

/**
 * The work of one Spark task: some runs of one algorithm on one case.
 *
 * @param cell the rank of that pair in the {@link Backlog}
 * @param positions the runs' positions in study order
 */
record Batch(int cell, List<Integer> positions) implements Serializable {
    /** A task starts no further run after this long, so that a crash finds little finished work in it. */
    static final Duration TIME = Duration.ofSeconds(2);

    /** Nor once it has this much text, so that its result is small. */
    static final int CHARS = 1 << 19;

    /**
     * What a task sends back.
     *
     * @param runs the batch's first runs, or all of them
     * @param nanos the time that they took
     * @param fault what a plug-in did wrong in the next run. As an exception, Spark would retry it in vain.
     */
    record Outcome(
            Batch batch,
            List<RunText> runs,
            long nanos,
            @Nullable Fault fault) implements Serializable {}

    /** An {@code InputException} as text, since its cause may be of a class that the driver cannot load. */
    record Fault(String message, String stackTrace) implements Serializable {}
}
