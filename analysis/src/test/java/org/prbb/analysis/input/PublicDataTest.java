package org.prbb.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.data.Run;

/** Files that other tools really wrote. The expected values were read off the files. */
class PublicDataTest {
    @Test
    void readsIohexperimentersLogs() {
        Results results = read("iohprofiler/json-form");
        assertThat(results.algorithms()).containsExactly("HillClimber", "RandomSearch");
        assertThat(results.cases()).containsExactly(new Case("bbob-f1", 2), new Case("bbob-f2", 2));
        assertThat(results.fitness(new Case("bbob-f2", 2), "HillClimber"))
                .hasSize(15)
                .startsWith(7.421523484358915, 0.646050932921441);
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void readsLegacyLogs() {
        Results results = read("iohprofiler/legacy-form");
        Case oneMax = new Case("OneMax", 100);
        List<Run> runs = results.runs(oneMax, "ONE_PLUS_LAMDA_EA");
        assertThat(results.maximized(oneMax)).isTrue();
        assertThat(runs).hasSize(10).extracting(Run::fitness).containsOnly(100.0);
        assertThat(runs).extracting(run -> run.bestEvaluation().orElseThrow()).startsWith(664L, 451L, 1336L);
    }

    @Test
    void readsGarciaAndHerrerasTable() {
        Results results = read("garcia-herrera-2008.csv");
        assertThat(results.algorithms()).containsExactly("C4.5", "k-NN(k=1)", "NaiveBayes", "Kernel", "CN2");
        assertThat(results.cases()).hasSize(30);
        assertThat(results.fitness(new Case("Adult*", 0), "Kernel")).containsExactly(0.692);
    }

    private static Results read(String name) {
        Path input = Path.of(System.getProperty("prbb.shared", "absent"), "data", name);
        assumeTrue(Files.exists(input), "skipped, since the public data set " + input + " is absent");
        return Inputs.read(List.of(input), InputOptions.DEFAULT);
    }
}
