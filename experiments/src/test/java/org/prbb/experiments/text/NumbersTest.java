package org.prbb.experiments.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void printsTheShortestDigits() {
        assertThat(Numbers.exact(0.05)).isEqualTo("0.05");
        assertThat(Numbers.exact(1.5e-7)).isEqualTo("1.5e-7");
        // JDK 17's Double.toString gives 1.9999999999999998E23.
        assertThat(Numbers.exact(Double.parseDouble("2e23"))).isEqualTo("2.0e23");
    }

    @Property(seed = "1")
    void everyDoubleReadsBack(@ForAll long bits) {
        Double value = Double.longBitsToDouble(bits);
        assertThat(Double.valueOf(Numbers.exact(value))).isEqualTo(value);
    }
}
