package org.prbb.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prbb.analysis.table.Cell;
import org.prbb.analysis.table.Table;
import org.prbb.experiments.text.InputException;

class ReportTest {
    @TempDir
    Path out;

    @Test
    void writingAgainRemovesOurStaleFilesAndNoOthers() throws IOException {
        report("old", "kept").write(out, 1);
        Path theirs = Files.writeString(out.resolve("tables/notes.csv"), "mine");
        Report.checkFolder(out);
        report("kept").write(out, 1);
        assertThat(out.resolve("tables").toFile().list())
                .containsExactlyInAnyOrder("kept.csv", "kept.md", "kept.tex", "notes.csv");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void somebodysFileInTheWayStopsItBeforeAnythingIsLost() throws IOException {
        report("old").write(out, 1);
        Path theirs = Files.writeString(out.resolve("tables/new.tex"), "mine");
        assertThatThrownBy(() -> report("new").write(out, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("new.tex");
        assertThat(theirs).hasContent("mine");
        assertThat(out.resolve("tables/old.csv")).exists();
    }

    @Test
    void theListCannotNameAFileElsewhere() throws IOException {
        Path folder = out.resolve("report");
        report("t").write(folder, 1);
        Path outside = Files.writeString(out.resolve("thesis.tex"), "mine");
        Path runs = Files.writeString(folder.resolve("runs.csv"), "mine");
        Files.writeString(
                folder.resolve("report-files.txt"),
                "../thesis.tex\ntables/../../thesis.tex\nruns.csv\n" + outside + "\n",
                StandardOpenOption.APPEND);
        report("t").write(folder, 1);
        assertThat(List.of(outside, runs)).allMatch(Files::exists);
    }

    @Test
    void onlyNewEmptyAndPrbbFoldersPassTheCheck() throws IOException {
        Report.checkFolder(out.resolve("new/folder"));
        Report.checkFolder(out);
        Path manifest = Files.writeString(out.resolve("manifest.json"), "{}");
        assertThatThrownBy(() -> Report.checkFolder(out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("such as manifest.json");
        assertThatThrownBy(() -> Report.checkFolder(manifest.resolve("below"))).hasMessageContaining("not a folder");
        Files.writeString(out.resolve("study.toml"), "");
        assertThatCode(() -> Report.checkFolder(out)).doesNotThrowAnyException();
    }

    private static Report report(String... tableNames) {
        List<Table> tables = Arrays.stream(tableNames)
                .map(name -> Table.builder(name, "A table.")
                        .column("x", "X")
                        .row(Cell.count(1))
                        .build())
                .toList();
        return new Report("Title", List.of(), List.of(new Section("Part", List.of(), tables, List.of())));
    }
}
