package org.prbb.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prbb.core.RealFunction;
import org.prbb.core.Rng;

class ValuesTest {
    /** The textbook formulas, evaluated to 50 digits by mpmath. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            Ackley, 1.3 -20.7 0.45, 20.3030229486291
            Ackley, 4.8828125727e-7, 1.95313772647489e-6
            Ackley, 1e-14 -3e-14, 8.94427191000182e-14
            Griewank, 100.5 -599 3.25, 92.9728603846046
            Griewank, 0.3 -0.2 0.1, 0.0558118580071131
            Griewank, 2.8e-7 -2.8e-7 2.8e-7, 7.19254666666648e-14
            Rastrigin, 1.3 -5.12 0.45, 63.4179488324869
            Rastrigin, 3e-7 1e-12, 1.7855287922154e-11
            Rosenbrock, -1.2 1 30, 84124.2
            Colville, -3 -1 2.5 7, 10235.275
            SchafferF6, 30.5 -71, 0.508434726166816
            SchafferF6, 3.7e-7 -3.7e-7, 2.74073799999975e-13
            Sphere, 1.3 -3.7 0.45 2.5, 21.8325
            Ellipsoid, 1.3 -3.7 0.45 2.5, 6253395.69
            BentCigar, 1.3 -3.7 0.45 2.5, 20142501.69
            Step, 1.3 -3.7 0.45 2.5, 26.0
            Schwefel, 1.3 -3.7 0.45 2.5, 1675.44281810744
            DoubleSum, 1.3 -3.7 0.45 2.5, 11.555
            Levy, 1.3 -3.7 0.45 2.5, 4.38993913838094
            Zakharov, 1.3 -3.7 0.45 2.5, 76.203837890625
            StyblinskiTang, 1.3 -3.7 0.45 2.5, 98.0675159400857
            Salomon, 1.3 -3.7 0.45 2.5, 1.93503757879575
            Powell, 1.3 -3.7 0.45 2.5, 1763.9841
            Levy, -7.5, 6.91988410940673
            Schwefel, -302.5 500 410, 733.03579995652
            Powell, 3 -1 0 1 0.5 2 -4 1.25, 10776.2265625
            """)
    void agreesWithTheTextbookFormula(String name, String point, double expected) throws ReflectiveOperationException {
        RealFunction function = Class.forName("org.prbb.functions." + name)
                .asSubclass(RealFunction.class)
                .getConstructor()
                .newInstance();
        double[] x =
                Arrays.stream(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(function.value(x)).isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "420.968747, 5.168767724e-14",
        "420.959, 1.198632204e-5",
        "420.9787, 1.25016748e-5",
        "420.9788, 1.275413518e-5"
    })
    void schwefelKeepsItsDigitsNearTheOptimum(double x, double expected) {
        assertThat(new Schwefel().value(new double[] {x})).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void theSquaredSineKeepsItsDigits() {
        Rng rng = Rng.of(1);
        for (int i = 0; i < 20_000; i++) {
            double x = Math.scalb(rng.nextDouble() - 0.5, -(i % 4) * (i % 30));
            double sine = StrictMath.sin(Math.PI * x);
            assertThat(Waves.sinPiSquared(x))
                    .isCloseTo(sine * sine, withinPercentage(1.5e-13))
                    .isEqualTo(Waves.sinPiSquared(-x));
        }
        assertThat(Waves.sinPiSquared(1e15 + 0.25)).isCloseTo(0.5, within(1e-15));
    }
}
