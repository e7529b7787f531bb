package org.prbb.experiments.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prbb.core.Search;
import org.prbb.experiments.results.RunOrder;
import org.prbb.experiments.results.RunText;
import org.prbb.experiments.results.Schedule;
import org.prbb.experiments.results.StoredRun;
import org.prbb.experiments.study.Study;
import org.prbb.experiments.study.Trial;
import org.prbb.experiments.text.InputException;

/** Threads that make runs, and the calling thread, which watches over them. */
final class Workers {
    private static final Duration TICK = Duration.ofMillis(100);

    /** Takes a finished run, from any thread. */
    interface Sink {
        void accept(int position, RunText run) throws IOException;
    }

    /** Called on the watching thread a few times a second. */
    interface Tick {
        void tick(Progress progress) throws IOException;
    }

    private final Study study;
    private final RunOrder order;
    private final Schedule schedule;
    private final int threads;
    private final Duration patience;

    /** An operator that submits nothing for as long as {@code patience} is taken to be in an endless loop. */
    Workers(Study study, int threads, Duration patience) {
        this.study = study;
        this.threads = threads;
        this.patience = patience;
        order = new RunOrder(study.plan());
        schedule = Schedule.of(study.plan());
    }

    /** Makes the runs at these positions, and stops at the first failure without waiting for those under way. */
    void make(BitSet positions, Sink sink, Tick tick) throws IOException {
        Batch batch = new Batch(schedule.costliestFirst(positions), sink);
        List<Worker> workers = IntStream.range(0, Math.min(threads, batch.positions.length))
                .mapToObj(index -> new Worker(batch))
                .toList();
        workers.forEach(Worker::start);
        try {
            while (!batch.await(TICK)) {
                tick.tick(batch.progress());
                workers.forEach(Worker::requireAlive);
            }
            tick.tick(batch.progress());
        } finally {
            batch.next.set(batch.positions.length);
        }
    }

    private final class Batch {
        final int[] positions;
        final Sink sink;
        final AtomicInteger next = new AtomicInteger();
        final CompletableFuture<Boolean> end = new CompletableFuture<>();
        private final double totalCost;
        private double doneCost;
        private int done;

        Batch(int[] positions, Sink sink) {
            this.positions = positions;
            this.sink = sink;
            totalCost = Arrays.stream(positions).mapToDouble(schedule::cost).sum();
            if (positions.length == 0) {
                end.complete(true);
            }
        }

        synchronized void finished(int position) {
            doneCost += schedule.cost(position);
            if (++done == positions.length) {
                end.complete(true);
            }
        }

        synchronized Progress progress() {
            return new Progress(done, positions.length, done == positions.length ? 1 : doneCost / totalCost);
        }

        boolean await(Duration time) throws IOException {
            try {
                return end.get(time.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                return false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof IOException failure) {
                    throw failure;
                }
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    private final class Worker extends Thread {
        private final Batch batch;
        private volatile @Nullable Trial trial;
        private @Nullable Search seen;
        private long seenEvaluations;

        /** Counted in ticks and not read from a clock, which would run on while a laptop sleeps. */
        private long stalledTicks;

        Worker(Batch batch) {
            this.batch = batch;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                for (int i = batch.next.getAndIncrement();
                        i < batch.positions.length;
                        i = batch.next.getAndIncrement()) {
                    int position = batch.positions[i];
                    Trial current = study.trial(order.id(position));
                    trial = current;
                    StoredRun run = current.run();
                    trial = null;
                    batch.sink.accept(position, RunText.of(run));
                    batch.finished(position);
                }
            } catch (IOException | RuntimeException | Error e) {
                batch.end.completeExceptionally(e);
            }
        }

        /** A function may take as long as it likes; an operator may not. */
        void requireAlive() {
            Trial current = trial;
            Search search = current == null ? null : current.search().orElse(null);
            long evaluations = search == null ? 0 : search.evaluations();
            boolean stalled =
                    search != null && search.equals(seen) && evaluations == seenEvaluations && !search.isEvaluating();
            seen = search;
            seenEvaluations = evaluations;
            stalledTicks = stalled ? stalledTicks + 1 : 0;
            if (stalledTicks > patience.dividedBy(TICK)) {
                String place = Arrays.stream(getStackTrace())
                        .filter(frame ->
                                !frame.getClassName().matches("(java|jdk|org\\.apache|org\\.prbb\\.core)\\..*"))
                        .findFirst()
                        .map(frame -> ", in " + frame)
                        .orElse("");
                throw new InputException(
                        current + ": the operator has submitted no offspring for " + patience.toSeconds()
                                + " s since evaluation " + evaluations + place + "; look for an endless loop there");
            }
        }
    }
}
