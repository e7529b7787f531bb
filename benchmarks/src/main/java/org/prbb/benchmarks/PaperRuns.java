package org.prbb.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.prbb.experiments.results.Shard;
import org.prbb.experiments.run.Runner;
import org.prbb.experiments.study.Study;
import org.prbb.paper.Studies;

/** Makes the paper's runs and no report, in a JVM of its own. */
final class PaperRuns {
    private PaperRuns() {}

    /** Takes whether to be quick, the number of threads and the folder. */
    public static void main(String[] args) throws IOException {
        Study study = Boolean.parseBoolean(args[0]) ? Studies.paper().asSmokeRun(5, 1_000) : Studies.paper();
        try (Runner runner = Runner.open(study, Path.of(args[2]), Shard.WHOLE)) {
            runner.run(Integer.parseInt(args[1]), progress -> {});
        }
    }
}
