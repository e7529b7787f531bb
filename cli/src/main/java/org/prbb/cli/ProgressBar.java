package org.prbb.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.prbb.experiments.run.Progress;

/** Shows progress and the time left: a bar on a terminal, and a plain line now and then in a pipe. */
final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    private static final int WIDTH = 20;
    private static final long SHORTEST_PAUSE_SECONDS = 5;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier seconds;
    private long lastLine;
    private boolean drawn;
    private boolean closed;

    ProgressBar(PrintWriter err, boolean terminal, LongSupplier seconds) {
        this.err = err;
        this.terminal = terminal;
        this.seconds = seconds;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static ProgressBar on(PrintWriter err) {
        long start = System.nanoTime();
        boolean terminal = Boolean.getBoolean("prbb.terminal");
        return new ProgressBar(
                err, terminal, () -> Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    @Override
    public synchronized void accept(Progress progress) {
        if (closed || progress.total() == 0) {
            return;
        }
        long elapsed = seconds.getAsLong();
        boolean done = progress.done() == progress.total();
        String time = done
                ? ", in " + clock(elapsed)
                : progress.work() == 0 || elapsed == 0
                        ? ""
                        : ", about " + clock((long) (elapsed * (1 - progress.work()) / progress.work())) + " left";
        String status = String.format(
                Locale.ROOT,
                "%3d%% of the work, %,d/%,d runs%s",
                (int) (100 * progress.work()),
                progress.done(),
                progress.total(),
                time);
        if (terminal) {
            int filled = (int) (WIDTH * progress.work());
            // With wrapping off, a narrow terminal cuts the line short and does not scroll.
            err.printf("\r\033[?7l[%s%s] %s\033[K\033[?7h", "#".repeat(filled), "-".repeat(WIDTH - filled), status)
                    .flush();
            drawn = true;
        } else if (done || elapsed - lastLine >= Math.max(SHORTEST_PAUSE_SECONDS, elapsed / 10)) {
            err.println(status.stripTrailing());
            lastLine = elapsed;
        }
        if (done) {
            close();
        }
    }

    private static String clock(long seconds) {
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (drawn) {
            err.println();
            drawn = false;
        }
    }
}
