package org.prbb.experiments.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
            Path file = write((mark + "name = μ+λ\r\n一 😀\rend\n").getBytes(Charset.forName(encoding)));
            assertThat(TextFile.read(file, 1000)).isEqualTo("name = μ+λ\n一 😀\nend\n");
            TextFile text = TextFile.open(file, 1000, Optional.of(Charset.forName("windows-1251")));
            assertThat(text.reader().lines()).containsExactly("name = μ+λ", "一 😀", "end");
            assertThat(text.guess()).isEmpty();
        }
    }

    @Test
    void saysWhenItGuessesACodePage() throws IOException {
        Path file = write(new byte[] {'a', '\r', '\n', (byte) 0xE9});
        TextFile guessed = TextFile.open(file, 4, Optional.empty());
        assertThat(guessed.text()).isEqualTo("a\né");
        assertThat(guessed.guess()).contains(file + " is not UTF-8 (line 2), and was read as Windows-1252.");
        TextFile told = TextFile.open(file, 4, Optional.of(Charset.forName("windows-1251")));
        assertThat(told.text()).isEqualTo("a\nй");
        assertThat(told.guess()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "504b030414000600, .xlsx",
        "d0cf11e0a1b11ae1, .xls",
        "1f8b0800, gzip",
        "6162630a6162630a61626300, ':3: this is not text'",
        "610a81, ':2: this is not text in UTF-8 or windows-1252'",
        "efbbbf61e9, ':1: this is not text in UTF-8:'",
        "fffe610062, ':1: this is not text in UTF-16LE'"
    })
    void refusesWhatIsNotText(String hex, String message) throws IOException {
        assertRefused(write(HexFormat.of().parseHex(hex)), message);
    }

    @Test
    void refusesAMissingFileAFolderAndALargeFile() throws IOException {
        assertRefused(folder.resolve("absent"), "absent: there is no such file");
        assertRefused(folder, "this is a folder");
        assertRefused(write("x".repeat(101).getBytes(UTF_8)), "limit of 100 bytes");
    }

    @Test
    void readsAnEmptyFile() throws IOException {
        assertThat(TextFile.read(write(new byte[0]), 100)).isEmpty();
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> TextFile.read(file, 100))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("file"), bytes);
    }
}
