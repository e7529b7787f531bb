package org.prbb.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Rng;
import org.prbb.operators.crossover.GenePool;
import org.prbb.operators.crossover.ManyPoint;
import org.prbb.operators.crossover.OnePoint;
import org.prbb.operators.crossover.Segmented;
import org.prbb.operators.crossover.Shuffle;
import org.prbb.operators.crossover.TwoPoint;
import org.prbb.operators.crossover.Uniform;

/** A parent of zeros meets a mate of ones, so a child shows which bits it took. */
class CrossoversTest {
    private static List<String> children(Crossover crossover, int length, Function<Rng, String> mateBit) {
        Map<String, Genome> mates =
                Map.of("0", Genome.parse("0".repeat(length)), "1", Genome.parse("1".repeat(length)));
        Mutation crossing = (parent, random, offspring) -> {
            Child child = offspring.next();
            crossover.cross(child, () -> mates.get(mateBit.apply(random)), random);
            child.submit();
        };
        return Samples.offspring(crossing, "0".repeat(length), length < 10 ? length : 10, 10_000);
    }

    private static List<String> children(Crossover crossover, int length) {
        return children(crossover, length, random -> "1");
    }

    private static int cuts(String bits) {
        return (int) IntStream.range(1, bits.length())
                .filter(i -> bits.charAt(i) != bits.charAt(i - 1))
                .count();
    }

    private static void assertPatterns(Crossover crossover, ToDoubleFunction<String> weight) {
        Samples.assertFollow(
                children(crossover, 7).stream().mapToInt(bits -> Integer.parseInt(bits, 2)),
                128,
                pattern -> weight.applyAsDouble(
                        Integer.toBinaryString(128 | pattern).substring(1)));
    }

    @Test
    void everyChoiceOfCutsIsEquallyLikely() {
        assertPatterns(new OnePoint(), bits -> bits.startsWith("0") && cuts(bits) == 1 ? 1 : 0);
        assertPatterns(new TwoPoint(), bits -> bits.startsWith("0") && cuts(bits) == 2 ? 1 : 0);
        assertPatterns(new ManyPoint(3, false), bits -> bits.startsWith("0") && cuts(bits) == 3 ? 1 : 0);
    }

    @Test
    void aShortGenomeTakesAsManyCutsAsFit() {
        assertThat(children(new ManyPoint(9, false), 4)).containsOnly("0101");
        assertThat(children(new OnePoint(), 1)).containsOnly("0");
    }

    @Test
    void poissonCutsHaveTheirMean() {
        Samples.assertFollow(
                children(new ManyPoint(4, true), 150).stream().mapToInt(CrossoversTest::cuts),
                40,
                new PoissonDistribution(4)::probability);
    }

    @Test
    void uniformTakesEachBitIndependently() {
        assertPatterns(new Uniform(0.7), bits -> Math.pow(0.7 / 0.3, Samples.ones(bits)));
        assertBinomial(children(new Uniform(0.7), 150).stream().mapToInt(Samples::ones), 150, 0.7);
    }

    @Test
    void segmentsEndIndependentlyAndCarryOnAcrossWords() {
        assertPatterns(new Segmented(0.2), bits -> bits.startsWith("0") ? Math.pow(0.2 / 0.8, cuts(bits)) : 0);
        assertBinomial(children(new Segmented(0.02), 150).stream().mapToInt(CrossoversTest::cuts), 149, 0.02);
    }

    @Test
    void shuffleTakesAUniformNumberOfBitsFromUniformPlaces() {
        assertPatterns(
                new Shuffle(),
                bits -> Samples.ones(bits) % 7 == 0
                        ? 0
                        : 1.0 / CombinatoricsUtils.binomialCoefficientDouble(7, Samples.ones(bits)));
    }

    @Test
    void theGenePoolGivesEachBitFromItsOwnParent() {
        List<String> children = children(new GenePool(), 70, random -> random.chance(0.25) ? "1" : "0");
        assertBinomial(children.stream().mapToInt(Samples::ones), 70, 0.25);
    }

    private static void assertBinomial(IntStream counts, int trials, double p) {
        Samples.assertFollow(counts, trials + 1, new BinomialDistribution(trials, p)::probability);
    }
}
