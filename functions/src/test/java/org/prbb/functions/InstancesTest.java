package org.prbb.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;
import org.prbb.core.Rng;

class InstancesTest {
    private static double[] place(RealFunction plain, int n, int instance, boolean rotate) {
        return Instances.of(plain, n, instance, true, rotate)
                .optimum(n)
                .orElseThrow()
                .toArray();
    }

    @Test
    void instanceZeroIsThePlainFunction() {
        RealFunction plain = new Rastrigin();
        assertThat(Instances.of(plain, 5, 0, true, true)).isSameAs(plain);
        assertThat(Instances.of(plain, 5, 1, false, false)).isSameAs(plain);
    }

    @Test
    void theShiftDependsOnlyOnDimensionAndInstance() {
        assertThat(place(new Sphere(), 5, 1, false))
                .isEqualTo(place(new Rastrigin(), 5, 1, true))
                .isNotEqualTo(place(new Sphere(), 5, 2, false));
    }

    @Test
    void theShiftIsUniformInTheCentralFourFifths() {
        double[] shares = IntStream.rangeClosed(1, 2000)
                .mapToDouble(instance -> (place(new Zakharov(), 3, instance, false)[1] + 3.5) / 12)
                .toArray();
        assertUniform(shares);
    }

    /** By Archimedes' theorem, each coordinate of a uniform point on the sphere is uniform in [−1, 1]. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theRotationIsUniform(int axis) {
        Rng rng = Rng.of(axis);
        double[] shares = new double[2000];
        for (int i = 0; i < shares.length; i++) {
            double[] x = new double[3];
            x[axis] = 1;
            new Rotation(3, rng::nextGaussian).apply(x);
            shares[i] = (x[axis] + 1) / 2;
        }
        assertUniform(shares);
    }

    /** Kolmogorov's test, with a false alarm once in 1,000. */
    private static void assertUniform(double[] shares) {
        Arrays.sort(shares);
        for (int i = 0; i < shares.length; i++) {
            assertThat(shares[i])
                    .isBetween(0.0, 1.0)
                    .isCloseTo((i + 0.5) / shares.length, within(1.95 / Math.sqrt(shares.length)));
        }
    }

    @Test
    void aRotationKeepsDistancesAndChangesDirections() {
        double[] x = ContractTest.anywhere(new Sphere(), 40, Rng.of(1));
        assertThat(Instances.of(new Sphere(), 40, 1, false, true).value(x))
                .isCloseTo(new Sphere().value(x), withinPercentage(1e-10));
        assertThat(Instances.of(new Ellipsoid(), 40, 1, false, true).value(x))
                .isNotCloseTo(new Ellipsoid().value(x), withinPercentage(0.1));
    }

    @Test
    void aShiftOnlyTranslatesAndKeepsTheTerms() {
        RealFunction shifted = Instances.of(new Rosenbrock(), 2, 7, true, false);
        double[] place = shifted.optimum(2).orElseThrow().toArray();
        assertThat(shifted).isInstanceOf(Decomposable.class);
        // Rosenbrock at (2, 3) is 100 (3 − 4)² + 1.
        assertThat(shifted.value(new double[] {place[0] + 1, place[1] + 2})).isCloseTo(101, within(1e-9));
    }

    @Test
    void aUsersBowlIsShiftedLikeTheBuiltInOne() {
        RealFunction own = Instances.of(new Bowl(true), 6, 2, true, false);
        RealFunction builtIn = Instances.of(new Sphere(), 6, 2, true, false);
        Rng rng = Rng.of(2);
        for (int i = 0; i < 100; i++) {
            double[] x = ContractTest.anywhere(own, 6, rng);
            assertThat(own.value(x)).isCloseTo(builtIn.value(x), withinPercentage(1e-12));
        }
    }

    @Test
    void refusesWhatCannotBeMade() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.of(new Bowl(false), 2, 1, true, false))
                .withMessageContaining("known optimum");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.of(new Colville(), 5, 1, true, false))
                .withMessageContaining("only 4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.of(new Sphere(), 2001, 1, false, true))
                .withMessageContaining("2000");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.of(new Sphere(), 2, -1, true, false))
                .withMessageStartingWith("instance");
    }

    private record Bowl(boolean known) implements RealFunction {
        @Override
        public double value(double[] x) {
            return Arrays.stream(x).map(v -> v * v).sum();
        }

        @Override
        public Bounds bounds(int variable) {
            return Bounds.symmetric(5.12);
        }

        @Override
        public Optional<Optimum> optimum(int dimension) {
            return known ? Optional.of(Optimum.everywhere(0, dimension, 0)) : Optional.empty();
        }
    }
}
