package org.prbb.benchmarks;

import java.util.function.LongToDoubleFunction;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One library at the {@link Work}, with a new seed for every run. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class PeerBenchmark {
    @Param
    public Library library;

    @Param("30")
    public int variables;

    private Work work;
    private LongToDoubleFunction search;
    private long seed;

    /** Sums over the very runs that are timed, which JMH hands back beside the speed. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Tally {
        public long runs;
        public long calls;
        public double sum;
        public double squares;
    }

    @Setup
    public void prepare() {
        work = new Work(variables);
        search = library.search(work);
    }

    @Benchmark
    public void run(Tally tally) {
        long before = work.calls();
        double best = search.applyAsDouble(++seed);
        tally.runs++;
        tally.calls += work.calls() - before;
        tally.sum += best;
        tally.squares += best * best;
    }
}
