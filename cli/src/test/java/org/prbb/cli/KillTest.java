package org.prbb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.prbb.cli.Invocation.ok;
import static org.prbb.cli.Invocation.refused;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prbb.core.Rng;

/** Kills real processes, without warning, at moments drawn from a seed. */
class KillTest {
    private static final String STUDY = """
            runs = 100
            budget = 20000
            algorithm = [{ operator = ["prbb", "fast"] }]
            problem = [{ function = "griewank", dimensions = [5, 20] }]
            """;

    @TempDir
    private static Path temp;

    private static Path study;
    private static Path whole;
    private final Rng random = Rng.of(9);

    @BeforeAll
    static void runUndisturbed() throws IOException {
        study = Files.writeString(temp.resolve("study.toml"), STUDY);
        whole = temp.resolve("whole");
        ok("run", study, "--out", whole, "--no-report");
    }

    private static ProcessBuilder java(String heap, Object... args) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Stream<Object> start =
                Stream.of(java, heap, "-cp", System.getProperty("java.class.path"), Main.class.getName());
        return new ProcessBuilder(Stream.concat(start, Stream.of(args))
                        .map(String::valueOf)
                        .toList())
                .redirectErrorStream(true);
    }

    private static Process start(Path out, String shard) throws IOException {
        return java("-Xmx256m", "run", study, "--out", out, "--shard", shard, "--threads", 1, "--no-report")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Moments are sizes of the journal, and not times, so that they fall within the run on any machine. */
    private static void awaitJournal(Process process, Path out, long size) throws InterruptedException {
        File journal = out.resolve("journal.bin").toFile();
        while (process.isAlive() && journal.length() < size) {
            Thread.sleep(1);
        }
    }

    private void killThriceAndFinish(Path out, String shard, long bytes) throws IOException, InterruptedException {
        int killed = 0;
        for (int quarter = 0; quarter < 3; quarter++) {
            Process process = start(out, shard);
            awaitJournal(process, out, 1 + (long) (bytes * (quarter + random.nextDouble()) / 4));
            killed += process.destroyForcibly().waitFor() == 0 ? 0 : 1;
        }
        assertThat(killed).isPositive();
        ok("run", study, "--out", out, "--shard", shard, "--no-report");
    }

    private static void assertSameBytes(Path folder) {
        assertThat(folder.resolve("runs.csv")).hasSameBinaryContentAs(whole.resolve("runs.csv"));
        assertThat(folder.resolve("traces.csv")).hasSameBinaryContentAs(whole.resolve("traces.csv"));
    }

    @Test
    void aKilledStudyResumesToTheSameBytes() throws IOException, InterruptedException {
        Path out = temp.resolve("killed");
        killThriceAndFinish(out, "1/1", Files.size(whole.resolve("traces.csv")));
        assertSameBytes(out);
    }

    @Test
    void killedShardsResumeAndMergeToTheSameBytes() throws IOException, InterruptedException {
        killThriceAndFinish(temp.resolve("1"), "1/2", Files.size(whole.resolve("traces.csv")) / 2);
        killThriceAndFinish(temp.resolve("2"), "2/2", Files.size(whole.resolve("traces.csv")) / 2);
        ok("merge", temp.resolve("2"), temp.resolve("1"), "--out", temp.resolve("merged"));
        assertSameBytes(temp.resolve("merged"));
    }

    @Test
    void aReportThatCannotFitTheHeapIsLeftOutAndTheRunsAreKept() throws IOException, InterruptedException {
        Path many = Files.writeString(
                temp.resolve("many.toml"),
                "runs = 100000\nbudget = 9\nalgorithm = [{ operator = 'rbb' }]\nproblem = [{ function = 'one-max', dimensions = 8 }]");
        Process process =
                java("-Xmx32m", "run", many, "--out", temp.resolve("many")).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("No report was made", "JAVA_OPTS=-Xmx1g");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aLiveProcessHoldsItsFolderAndADeadOnesCanBeAnalysed() throws IOException, InterruptedException {
        Path out = temp.resolve("held");
        Process process = start(out, "1/1");
        try {
            awaitJournal(process, out, 1);
            assertThat(refused("run", study, "--out", out)).contains("another prbb process");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(ok("analyze", out, "--out", temp.resolve("report"))).contains("is unfinished");
        assertThat(temp.resolve("report/report.html")).content().contains("is unfinished");
    }
}
