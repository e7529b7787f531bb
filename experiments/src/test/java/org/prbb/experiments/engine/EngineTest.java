package org.prbb.experiments.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.prbb.core.Algorithm;
import org.prbb.core.Problem;
import org.prbb.core.RealFunction;
import org.prbb.core.Result;
import org.prbb.core.Scheme;
import org.prbb.core.Trace;
import org.prbb.core.Variation;
import org.prbb.functions.Ackley;
import org.prbb.functions.Colville;
import org.prbb.functions.Griewank;
import org.prbb.functions.LeadingOnes;
import org.prbb.functions.Rastrigin;
import org.prbb.functions.Rosenbrock;
import org.prbb.functions.SchafferF6;
import org.prbb.operators.BitFlip;
import org.prbb.operators.Multipoint;
import org.prbb.operators.Prbb;
import org.prbb.operators.SinglePoint;

/** The engine, the operators and the functions together. */
class EngineTest {
    private static final int BUDGET = 1_500;

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of(new Ackley(), 1, 26),
                Arguments.of(new Ackley(), 30, 26),
                Arguments.of(new Griewank(), 70, 31),
                Arguments.of(new Rastrigin(), 8, 24),
                Arguments.of(new Rosenbrock(), 2, 28),
                Arguments.of(new Rosenbrock(), 130, 28),
                Arguments.of(new Colville(), 4, 25),
                Arguments.of(new SchafferF6(), 2, 28));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void equalsTheNaiveVersionDrawForDraw(RealFunction function, int dimension, int bits) {
        Map<Variation, Consumer<NaiveSearch>> pairs = Map.of(
                new Prbb(), NaiveSearch::prbb,
                new SinglePoint(0.05), naive -> naive.singlePoint(5),
                new Multipoint(0.05), naive -> naive.multipoint(5),
                new Multipoint(0.15), naive -> naive.multipoint(15));
        pairs.forEach((operator, reference) -> {
            NaiveSearch naive = new NaiveSearch(function, dimension, bits, BUDGET, dimension);
            naive.run(reference);
            Result result = Algorithm.of(operator)
                    .search(Problem.of(function, dimension), BUDGET, dimension, Trace.Detail.FULL)
                    .run();
            Trace trace = result.trace();

            assertThat(IntStream.range(0, trace.size())
                            .mapToObj(i -> trace.evaluation(i) + " " + trace.generation(i) + " " + trace.fitness(i)))
                    .as("%s", operator)
                    .isEqualTo(naive.improvements);
            assertThat(result.best()).hasToString(naive.best);
        });
    }

    /** Böttcher, Doerr and Neumann (2010): ((1 − p)^(1 − n) − (1 − p)) / (2p²) offspring, about 0.86 n² at p = 1/n. */
    @Test
    void theOnePlusOneEaTakesTheKnownTimeOnLeadingOnes() {
        int n = 50;
        double p = 1.0 / n;
        double expected = (Math.pow(1 - p, 1 - n) - (1 - p)) / (2 * p * p);
        Algorithm ea = Algorithm.of(new BitFlip()).withPopulation(1).withScheme(new Scheme.Plus(OptionalInt.of(1)));
        List<Result> runs = LongStream.range(0, 1_000)
                .mapToObj(seed -> ea.run(Problem.of(new LeadingOnes(), n), 6_000, seed))
                .toList();
        double[] times = runs.stream()
                .mapToDouble(run -> (double) run.bestEvaluation() - 1)
                .toArray();
        double mean = Arrays.stream(times).average().orElseThrow();
        double error =
                Math.sqrt(Arrays.stream(times).map(t -> (t - mean) * (t - mean)).sum()) / times.length;

        assertThat(runs).allMatch(run -> run.bestFitness() == 0);
        assertThat(expected / n / n).isCloseTo(0.86, within(0.01));
        assertThat(mean).isCloseTo(expected, within(4 * error));
    }

    @Test
    void theSinglePointRateChangesNothingButTheGenerations() {
        Problem problem = Problem.of(new Griewank(), 10);
        Result low = Algorithm.of(new SinglePoint(0.01)).run(problem, 5_000, 3);
        Result high = Algorithm.of(new SinglePoint(0.08)).run(problem, 5_000, 3);

        assertThat(high.best()).isEqualTo(low.best());
        assertThat(high.bestEvaluation()).isEqualTo(low.bestEvaluation());
        assertThat(high.trace().generation(high.trace().size() - 1))
                .isLessThan(low.trace().generation(low.trace().size() - 1));
    }
}
