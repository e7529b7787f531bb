package org.prbb.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.results.Shard;
import org.prbb.experiments.study.Study;
import org.prbb.experiments.text.Sha256;

/** A small study, and ways to run it and read its bytes. */
final class Fixtures {
    static final String STUDY = """
            name = "small"
            runs = 3
            budget = 400

            [[algorithm]]
            operator = "prbb"

            [[algorithm]]
            label = "=a, \\"μ\\""
            operator = "multipoint"
            rate = 0.15

            [[problem]]
            function = ["ackley", "griewank"]
            dimensions = [2, 10]
            """;

    private Fixtures() {}

    static Study study(String text) {
        return Study.parse("study.toml", text, Catalog.builtIn());
    }

    /** Gives how many runs it had to make. */
    static int run(Study study, Path folder, Shard shard, int threads) throws IOException {
        AtomicInteger made = new AtomicInteger();
        try (Runner runner = Runner.open(study, folder, shard)) {
            runner.run(threads, progress -> made.set(progress.total()));
        }
        return made.get();
    }

    static int run(String text, Path folder) throws IOException {
        return run(study(text), folder, Shard.WHOLE, 2);
    }

    static String data(Path folder) throws IOException {
        return Files.readString(folder.resolve("runs.csv")) + Files.readString(folder.resolve("traces.csv"));
    }

    static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Sha256.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    static void replace(Path file, String old, String now) throws IOException {
        assertThat(Files.readString(file)).contains(old);
        Files.writeString(file, Files.readString(file).replace(old, now));
    }
}
