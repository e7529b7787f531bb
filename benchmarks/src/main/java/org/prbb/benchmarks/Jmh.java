package org.prbb.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How long JMH measures: so many new JVMs, each warmed up for 5 iterations of this length and timed for 10. */
record Jmh(boolean quick, int forks, int millis) {
    /** Evaluations a second, of a benchmark that makes so many in each call. */
    RunResult run(Class<?> benchmark, int evaluations, Map<String, ?> parameters) throws RunnerException {
        TimeValue time = TimeValue.milliseconds(quick ? 50 : millis);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.SECONDS)
                .operationsPerInvocation(evaluations)
                .forks(quick ? 1 : forks)
                .warmupIterations(quick ? 1 : 5)
                .warmupTime(time)
                .measurementIterations(quick ? 3 : 10)
                .measurementTime(time)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        return new Runner(options.build()).runSingle();
    }
}
