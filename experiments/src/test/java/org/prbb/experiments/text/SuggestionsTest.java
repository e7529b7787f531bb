package org.prbb.experiments.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("prbb", "single-point", "multipoint");

    @Test
    void namesTheNearest() {
        assertThat(Suggestions.forName("Single_Pont", KNOWN)).isEqualTo("Did you mean \"single-point\"?");
    }

    @Test
    void listsTheNamesWhereNoneIsNear() {
        assertThat(Suggestions.forName("x".repeat(100_000), KNOWN))
                .isEqualTo("Choose from: prbb, single-point, multipoint.");
        assertThat(Suggestions.forName("x", List.of())).isEqualTo("There are none.");
    }
}
