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
