package org.prbb.cluster;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.network.util.JavaUtils;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * The batches that are out on the cluster. They go as many small, overlapping jobs: Spark counts a job's results
 * against {@code spark.driver.maxResultSize} even when they are not kept, and one job at a time would leave the
 * executors waiting for its last task.
 */
final class Tasks {
    private static final int MOST_PER_JOB = 64;

    private final JavaSparkContext spark;
    private final Broadcast<BatchMaker> maker;
    private final int mostPerJob;
    private final List<FutureAction<?>> jobs = new ArrayList<>();
    private final BlockingQueue<Batch.Outcome> outcomes = new LinkedBlockingQueue<>();

    /** Tasks whose outcomes have not been taken yet. */
    private int out;

    Tasks(JavaSparkContext spark, BatchMaker maker) {
        this.spark = spark;
        this.maker = spark.broadcast(maker);
        long limit = JavaUtils.byteStringAsBytes(spark.getConf().get("spark.driver.maxResultSize", "1g"));
        // A character takes up to three bytes, and a task's last run goes beyond the batch's size.
        long fitting = limit == 0 ? MOST_PER_JOB : limit / (8L * Batch.CHARS);
        mostPerJob = (int) Math.max(1, Math.min(MOST_PER_JOB, fitting));
    }

    /**
     * Keeps two to three tasks out for each core that the cluster has now: enough that none waits, and few enough that
     * the driver can hold all their results.
     */
    void refill(Backlog backlog) {
        int cores = spark.defaultParallelism();
        while (out <= 2 * cores) {
            List<Batch> batches = backlog.take(Math.min(cores, mostPerJob));
            if (batches.isEmpty()) {
                return;
            }
            submit(batches);
        }
    }

    /** The Java API gives a job's results only all together; {@code submitJob} gives each as its task ends. */
    private void submit(List<Batch> batches) {
        List<Object> partitions =
                IntStream.range(0, batches.size()).<Object>mapToObj(i -> i).toList();
        jobs.add(spark.sc()
                .submitJob(
                        spark.parallelize(batches, batches.size()).rdd(),
                        new Task(maker),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, outcome) -> {
                            outcomes.add(outcome);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT));
        out += batches.size();
    }

    boolean anyOut() {
        return out > 0;
    }

    /**
     * The next outcome, if one comes in this time.
     *
     * @throws SparkException if Spark has given up on a task, or has been stopped
     */
    Optional<Batch.Outcome> next(Duration wait) throws InterruptedException, SparkException {
        for (FutureAction<?> job :
                jobs.stream().filter(FutureAction::isCompleted).toList()) {
            job.get();
            jobs.remove(job);
        }
        Optional<Batch.Outcome> outcome = Optional.ofNullable(outcomes.poll(wait.toMillis(), TimeUnit.MILLISECONDS));
        out -= outcome.isPresent() ? 1 : 0;
        return outcome;
    }

    private record Task(Broadcast<BatchMaker> maker)
            implements Function1<Iterator<Batch>, Batch.Outcome>, Serializable {
        @Override
        public Batch.Outcome apply(Iterator<Batch> partition) {
            return maker.value().make(partition.next());
        }
    }
}
