package org.prbb.experiments.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void guardsFormulasAndQuotesSeparators() {
        assertThat(Csv.field("μ+λ")).isEqualTo("μ+λ");
        assertThat(Csv.field("=1+1")).isEqualTo("'=1+1");
        assertThat(Csv.field("@a,\"b\"")).isEqualTo("\"'@a,\"\"b\"\"\"");
        assertThat(Csv.label("'tis")).isEqualTo("'tis");
    }

    @Property(seed = "1", tries = 300)
    void aLabelComesBackFromAParser(
            @ForAll @Chars({'a', '=', '-', '\'', '"', ',', ';', ' ', '\t', '\r', '\n'}) @StringLength(max = 6)
                    String label)
            throws IOException {
        try (CSVParser parser = CSVParser.parse(Csv.field(label) + ",1\n", CSVFormat.DEFAULT)) {
            String cell = parser.getRecords().get(0).get(0);
            assertThat(cell).doesNotStartWith("=").doesNotStartWith("-");
            assertThat(Csv.label(cell)).isEqualTo(label);
        }
    }
}
