package org.prbb.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prbb.core.Block;
import org.prbb.core.Mutation;
import org.prbb.core.Rng;

class PrbbTest {
    private static final int DRAWS = 20_000;

    /** The seed whose first block, in 5 variables of 26 bits, starts and is as long as asked. */
    private static long seedFor(int start, int length, long bits) {
        return LongStream.iterate(0, seed -> seed + 1)
                .filter(seed -> {
                    Block block = Block.random(Rng.of(seed), 130, 26);
                    return block.start() == start
                            && block.length() == length
                            && (block.bits() & ~(-1L << length)) == bits;
                })
                .findFirst()
                .orElseThrow();
    }

    /** Section 110011 and string 101010: inside a field, across the fields at 26, across the words at 64, and last. */
    @ParameterizedTest
    @ValueSource(ints = {0, 23, 61, 124})
    void makesAndThenOrThenXorFromOneBlock(int start) {
        String head = "01".repeat(65).substring(0, start);
        String tail = "01".repeat(65).substring(start + 6);
        long seed = seedFor(start, 6, 0b101010);
        Mutation worked = (parent, random, offspring) -> new Prbb().mutate(parent, Rng.of(seed), offspring);

        assertThat(Samples.offspring(worked, head + "110011" + tail, 26, 3))
                .containsExactly(head + "100010" + tail, head + "111011" + tail, head + "011001" + tail);
    }

    @Test
    void aSubsetMakesOnlyItsOwnOffspring() {
        long seed = seedFor(0, 6, 0b101010);
        Mutation worked =
                (parent, random, offspring) -> new Prbb(false, true, false).mutate(parent, Rng.of(seed), offspring);
        assertThat(Samples.offspring(worked, "110011" + "0".repeat(124), 26, 2))
                .containsOnly("111011" + "0".repeat(124));
    }

    @Test
    void lengthIsUniformAndStartIsUniformWhereTheSectionFits() {
        Rng random = Rng.of(5);
        IntStream cells = Stream.generate(() -> Block.random(random, 12, 4))
                .limit(DRAWS)
                .mapToInt(block -> (block.length() - 1) * 12 + block.start());
        Samples.assertFollow(cells, 48, cell -> cell % 12 < 12 - cell / 12 ? 1.0 / (12 - cell / 12) : 0);
    }

    /** Every block of a 6-bit genome with 3-bit variables, enumerated with its probability. */
    @Test
    void theXorOffspringAndRbbsShareTheEnumeratedDistribution() {
        double[] weights = new double[64];
        for (int length = 1; length <= 3; length++) {
            for (int shift = 0; shift <= 6 - length; shift++) {
                for (int bits = 0; bits < 1 << length; bits++) {
                    weights[0b101100 ^ (bits << shift)] += 1.0 / (7 - length) / (1 << length);
                }
            }
        }
        for (Mutation operator : List.of(new Prbb(false, false, true), new Rbb())) {
            List<String> offspring = Samples.offspring(operator, "101100", 3, DRAWS);
            Samples.assertFollow(offspring.stream().mapToInt(bits -> Integer.parseInt(bits, 2)), 64, i -> weights[i]);
        }
    }
}
