package org.prbb.analysis.input;

import java.util.Locale;
import org.prbb.experiments.text.InputException;

/** How much input is read. The limits keep reading within a 1 GB heap; docs/other-results.md states them. */
final class Limits {
    static final int FILE_BYTES = 256 << 20;
    static final long LOG_BYTES = 2048L << 20;
    static final int LOG_FILES = 100_000;
    static final int LINE_LENGTH = 4_000_000;
    static final int LABEL_LENGTH = 200;
    static final int ALGORITHMS = 1_000;
    static final int CASES = 10_000;
    static final int RUNS = 1_000_000;
    static final int STEPS = 20_000_000;

    private Limits() {}

    /** Refuses a count that is past its limit. */
    static void check(long count, long limit, String things, Object place) {
        if (count > limit) {
            throw InputException.in(
                    place, String.format(Locale.ROOT, "this is past the limit of %,d %s.", limit, things));
        }
    }
}
