package org.prbb.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.prbb.experiments.catalog.Plugin;
import org.prbb.experiments.results.ResultsWriter;
import org.prbb.experiments.results.RunOrder;
import org.prbb.experiments.results.RunText;
import org.prbb.experiments.study.Study;
import org.prbb.experiments.text.InputException;

/** Has Spark make the runs that a results folder lacks, and stores them as they come. */
final class Driver {
    private static final Duration FLUSH = Duration.ofSeconds(1);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(5);

    private final Study study;
    private final List<Plugin> plugins;
    private final ResultsWriter writer;
    private final PrintWriter err;
    private final boolean verbose;
    private final int planned;
    private final long start = System.nanoTime();
    private long lastFlush = start;
    private long lastLine = start;

    Driver(Study study, List<Plugin> plugins, ResultsWriter writer, PrintWriter err, boolean verbose) {
        this.study = study;
        this.plugins = plugins;
        this.writer = writer;
        this.err = err;
        this.verbose = verbose;
        planned = new RunOrder(study.plan()).size();
    }

    /** Makes the missing runs and writes the CSV files, with the finished runs if not all can be made. */
    void run() throws IOException, InterruptedException, SparkException {
        BitSet missing = writer.stored();
        missing.flip(0, planned);
        err.printf(
                Locale.ROOT,
                "%s: %,d runs, of which %,d are stored and %,d are to be made%n",
                study.plan().name(),
                planned,
                planned - missing.cardinality(),
                missing.cardinality());
        if (!missing.isEmpty()) {
            try (JavaSparkContext spark = new JavaSparkContext(conf())) {
                make(new Backlog(study.plan(), missing), new Tasks(spark, new BatchMaker(study, plugins)));
            } catch (InputException | SparkException e) {
                writer.seal();
                throw e;
            }
        }
        writer.seal();
    }

    private SparkConf conf() {
        return new SparkConf()
                .setAppName("prbb " + study.plan().name())
                // Many clusters default to Kryo, which cannot write records.
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.log.level", verbose ? "INFO" : "WARN");
    }

    private void make(Backlog backlog, Tasks tasks) throws IOException, InterruptedException, SparkException {
        for (tasks.refill(backlog); tasks.anyOut(); tasks.refill(backlog)) {
            Optional<Batch.Outcome> arrived = tasks.next(FLUSH);
            if (arrived.isPresent()) {
                Batch.Outcome outcome = arrived.get();
                store(outcome);
                backlog.settle(outcome.batch(), outcome.runs().size(), outcome.nanos());
            }
            flushNowAndThen();
        }
        writer.flush();
    }

    private void store(Batch.Outcome outcome) throws IOException {
        for (RunText run : outcome.runs()) {
            writer.append(run);
        }
        Batch.Fault fault = outcome.fault();
        if (fault != null) {
            if (verbose) {
                err.println(fault.stackTrace());
            }
            int kept = writer.stored().cardinality();
            throw new InputException(fault.message() + "\nFinished runs are kept: " + kept + ".");
        }
    }

    private void flushNowAndThen() throws IOException {
        long now = System.nanoTime();
        if (now - lastFlush >= FLUSH.toNanos()) {
            writer.flush();
            lastFlush = now;
            // Ever longer pauses keep the log of a week's study short.
            if (now - lastLine >= Math.max(SHORTEST_PAUSE.toNanos(), (now - start) / 10)) {
                err.printf(Locale.ROOT, "%,d/%,d runs%n", writer.stored().cardinality(), planned);
                lastLine = now;
            }
        }
    }
}
