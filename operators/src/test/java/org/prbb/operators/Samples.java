package org.prbb.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.prbb.core.Algorithm;
import org.prbb.core.Bounds;
import org.prbb.core.Coding;
import org.prbb.core.Encoding;
import org.prbb.core.Genome;
import org.prbb.core.Problem;
import org.prbb.core.RealFunction;
import org.prbb.core.Variation;

/** Offspring of a chosen parent, and a seeded test of their frequencies that a correct operator fails once in 10,000. */
final class Samples {
    private Samples() {}

    /** The first offspring that an operator makes when every parent, in a population of 9, has these bits. */
    static List<String> offspring(Variation operator, String parent, int bits, int count) {
        List<String> seen = new ArrayList<>();
        RealFunction codes = new RealFunction() {
            @Override
            public double value(double[] x) {
                seen.add(Arrays.stream(x)
                        .mapToObj(code ->
                                Long.toBinaryString((long) code | 1L << bits).substring(1))
                        .collect(Collectors.joining()));
                return 0;
            }

            @Override
            public Bounds bounds(int variable) {
                return new Bounds(0, (double) ((1L << bits) - 1));
            }
        };
        Genome pattern = Genome.parse(parent);
        Algorithm.of(operator)
                .withCrossover((child, mates, random) -> child.copy(pattern, 0, pattern.length()), 1)
                .run(Problem.of(codes, Encoding.of(codes, parent.length() / bits, 0, Coding.BINARY)), 9L + count, 1);
        return seen.subList(9, seen.size());
    }

    static int ones(String bits) {
        return (int) bits.chars().filter(c -> c == '1').count();
    }

    /** Outcomes expected fewer than 10 times are pooled with their neighbour; impossible ones must not occur. */
    static void assertFollow(IntStream outcomes, int size, IntToDoubleFunction weight) {
        long[] counts = new long[size];
        outcomes.forEach(outcome -> counts[outcome]++);
        double scale = (double) Arrays.stream(counts).sum()
                / IntStream.range(0, size).mapToDouble(weight).sum();
        double[] expected = new double[size];
        long[] observed = new long[size];
        int bin = 0;
        for (int i = 0; i < size; i++) {
            assertThat(weight.applyAsDouble(i) > 0 || counts[i] == 0)
                    .as("outcome %d is possible", i)
                    .isTrue();
            double rest = scale * IntStream.range(i, size).mapToDouble(weight).sum();
            bin += expected[bin] >= 10 && rest >= 10 ? 1 : 0;
            expected[bin] += scale * weight.applyAsDouble(i);
            observed[bin] += counts[i];
        }
        assertThat(new ChiSquareTest()
                        .chiSquareTest(Arrays.copyOf(expected, bin + 1), Arrays.copyOf(observed, bin + 1)))
                .isGreaterThan(1e-4);
    }
}
