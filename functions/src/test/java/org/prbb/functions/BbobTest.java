package org.prbb.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prbb.core.RealFunction;

class BbobTest {
    static IntStream numbers() {
        return IntStream.rangeClosed(1, Bbob.COUNT);
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void everyInstanceAttainsItsOptimum(int number) {
        for (int n : new int[] {2, 3, 10, 70}) {
            ContractTest.attainsItsOptimumAndNeverUndercutsIt(Bbob.of(number).instance(n, n + number), n);
        }
    }

    /** Computed by COCO's C library at xᵢ = (7i mod 13) − 5.75, for i from 0, which is partly out of bounds. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 1, 10, 79.48, 160.09666976
            2, 1, 40, -209.88, 88096733.2425
            3, 16, 2, -137.55, 69.8835195722
            4, 4, 10, -3.71, 1054.47188754
            5, 9, 40, -65.61, 654.358663794
            6, 14, 2, -6.26, 200.460429843
            7, 2, 10, 35.35, 1226.39206292
            8, 7, 40, -220.90, 2692579.14441
            9, 12, 2, -50.02, 162860.661019
            10, 17, 10, -147.03, 10848094.3489
            11, 5, 40, -78.72, 57863.0736239
            12, 10, 2, 15.76, 199209767.206
            13, 15, 10, 832.80, 2792.73495675
            14, 3, 40, 77.31, 352.533075024
            15, 8, 2, -134.58, 62.1749052736
            16, 13, 10, 32.07, 44.1406780607
            17, 1, 40, -16.94, 132.164401695
            18, 6, 2, -221.89, 15.2423594201
            19, 11, 10, -3.40, 190.909820648
            20, 16, 40, -182.66, 539380.279809
            21, 4, 2, -32.56, 15.5145368316
            22, 9, 10, -28.33, 86.6304322024
            23, 14, 40, -3.49, 17.1680247896
            24, 2, 2, 93.30, 5670.2152375
            """)
    void agreesWithCoco(int number, int instance, int n, double offset, double distance) {
        double[] x = IntStream.range(0, n).mapToDouble(i -> 7 * i % 13 - 5.75).toArray();
        assertThat(Bbob.of(number).offset(instance)).isEqualTo(offset);
        assertThat(Bbob.of(number).instance(n, instance).value(x)).isCloseTo(distance, withinPercentage(1e-7));
    }

    @Test
    void agreesWithIohExperimenter() throws IOException {
        Path file = Path.of(System.getProperty("prbb.shared", "shared"), "data", "bbobfitness5.in");
        Assumptions.assumeTrue(Files.exists(file), "skipped: " + file + " is absent");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSizeGreaterThan(Bbob.COUNT);
        for (String line : lines) {
            double[] fields = Pattern.compile("[ ,]")
                    .splitAsStream(line)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Bbob family = Bbob.of((int) fields[0]);
            int instance = (int) fields[1];
            double value =
                    family.instance(5, instance).value(Arrays.copyOfRange(fields, 2, 7)) + family.offset(instance);
            // The points have only ten digits, which f19 magnifies most.
            assertThat(value).as(line).isCloseTo(fields[7], withinPercentage(100 * (fields[0] == 19 ? 3e-5 : 1e-6)));
        }
    }

    @Test
    void theDistanceKeepsDigitsThatAddingTheOffsetWouldLose() {
        RealFunction sphere = Bbob.of(1).instance(2, 1);
        double[] x = sphere.optimum(2).orElseThrow().toArray();
        x[0] += 0x1p-40;
        assertThat(sphere.value(x)).isEqualTo(0x1p-80);
    }

    @Test
    void refusesWhatBbobLacks() {
        assertThat(Bbob.of(3).title()).isEqualTo("Rastrigin, separable");
        assertThatIllegalArgumentException().isThrownBy(() -> Bbob.of(25));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bbob.of(1).instance(1, 1))
                .withMessageStartingWith("dimension");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bbob.of(1).instance(2, 0))
                .withMessageStartingWith("instance");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bbob.of(10).instance(100_000, 1))
                .withMessageContaining("2000");
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void aFunctionThatDeclaresNoLimitNeedsNoRotation(int number) {
        Bbob family = Bbob.of(number);
        int n = family.dimensions().contains(5000) ? 5000 : 2;
        assertThat(family.instance(n, Integer.MAX_VALUE).value(new double[n]))
                .isFinite()
                .isPositive();
    }
}
