package org.prbb.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RngTest {
    private final Rng random = Rng.of(7);

    /** From the published algorithms, written out in Python: SplitMix64 fills the state of xoshiro256++. */
    @Test
    void followsTheReferenceSequence() {
        Rng seeded = Rng.of(2012);
        assertThat(new long[] {seeded.nextLong(), seeded.nextLong(), seeded.nextLong()})
                .containsExactly(0x0cb924dd491761dfL, 0x4e8c2db6c1e8d7a2L, 0x4ba07950e315c2d9L);
    }

    @Test
    void boundedDrawsAreUniformEvenForAHugeBound() {
        Frequencies.assertFollow(Frequencies.uniform(7), 70_000, () -> random.between(3, 9) - 3);
        // Without rejection, every third number below 3·2^29 would come up 2 times in 8, and the others 3.
        Frequencies.assertFollow(Frequencies.uniform(3), 30_000, () -> random.nextInt(3 << 29) % 3);
    }

    @ParameterizedTest
    @CsvSource({"720, 0.001388", "20, 0.3", "20, 0.9", "5000, 0.4", "1, 0.5"})
    void binomialDrawsFollowTheirDistribution(int trials, double p) {
        assertBinomial(trials, p, () -> random.binomial(trials, p));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.2, 0.01, 0.75})
    void biasedBitsAreIndependent(double p) {
        assertBinomial(64, p, () -> Long.bitCount(random.nextBits(p)));
    }

    @Test
    void certaintyAndImpossibilityAreExact() {
        assertThat(random.nextBits(1)).isEqualTo(-1L);
        assertThat(random.nextBits(0)).isZero();
        assertThat(random.binomial(9, 1)).isEqualTo(9);
        assertThat(random.binomial(9, 0)).isZero();
    }

    @Test
    void powerLawHasTheStatedWeights() {
        Frequencies.assertFollow(new double[] {1, 1 / 4.0, 1 / 9.0, 1 / 16.0}, 50_000, () -> random.powerLaw(4, 2) - 1);
    }

    @Test
    void gaussianDrawsAreNormal() {
        double[] draws =
                DoubleStream.generate(random::nextGaussian).limit(5_000).toArray();
        double distance = new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), draws);
        assertThat(distance).isLessThan(2.23 / Math.sqrt(draws.length));
    }

    private static void assertBinomial(int trials, double p, IntSupplier sampler) {
        BinomialDistribution binomial = new BinomialDistribution(trials, p);
        int low = binomial.inverseCumulativeProbability(0.001);
        int high = binomial.inverseCumulativeProbability(0.999);
        double[] expected = IntStream.rangeClosed(low, high)
                .mapToDouble(k -> (k == high ? 1 : binomial.cumulativeProbability(k))
                        - (k == low ? 0 : binomial.cumulativeProbability(k - 1)))
                .toArray();
        Frequencies.assertFollow(expected, 20_000, () -> Math.max(low, Math.min(high, sampler.getAsInt())) - low);
    }
}
