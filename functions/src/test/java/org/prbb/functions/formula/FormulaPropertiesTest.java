package org.prbb.functions.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jafama.StrictFastMath;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.api.Assertions;
import org.prbb.core.Rng;

/** Random formulas, each made together with its meaning in plain Java. */
class FormulaPropertiesTest {
    private static final int N = 4;
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int SIGNED = 2;
    private static final int ATOM = 3;

    private interface Meaning {
        double at(double[] x, int[] indices);
    }

    /** Text with no more brackets than precedence needs. */
    private record Sample(String text, int precedence, Meaning meaning) {
        String atLeast(int needed) {
            return precedence >= needed ? text : "(" + text + ")";
        }

        Sample map(String newText, int newPrecedence, DoubleUnaryOperator f) {
            return new Sample(newText, newPrecedence, (x, indices) -> f.applyAsDouble(meaning.at(x, indices)));
        }

        Sample call(String name, DoubleUnaryOperator f) {
            return map(name + "(" + text + ")", ATOM, f);
        }

        Sample join(String symbol, int level, Sample right, DoubleBinaryOperator f) {
            return new Sample(
                    atLeast(level) + symbol + right.atLeast(level + 1),
                    level,
                    (x, indices) -> f.applyAsDouble(meaning.at(x, indices), right.meaning.at(x, indices)));
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @Provide
    Arbitrary<Sample> formulas() {
        return Arbitraries.longs().map(seed -> formula(Rng.of(seed), 6, 0));
    }

    private static Sample formula(Rng rng, int depth, int loops) {
        int kind = depth == 0 ? 0 : rng.nextInt(loops == 3 ? 7 : 9);
        return switch (kind) {
            case 0 -> leaf(rng, loops);
            case 1, 2 -> unary(formula(rng, depth - 1, loops), rng.nextInt(6));
            case 7, 8 -> loop(formula(rng, depth - 1, loops + 1), loops, rng.nextBoolean(), rng.between(0, N + 1));
            default -> binary(formula(rng, depth - 1, loops), formula(rng, depth - 1, loops), rng.nextInt(4));
        };
    }

    private static Sample leaf(Rng rng, int loops) {
        List<Sample> leaves = new ArrayList<>(List.of(
                new Sample("3", ATOM, (x, indices) -> 3),
                new Sample("0.1", ATOM, (x, indices) -> 0.1),
                new Sample("pi", ATOM, (x, indices) -> Math.PI),
                new Sample("n", ATOM, (x, indices) -> N),
                new Sample("x2", ATOM, (x, indices) -> x[1]),
                new Sample("x[n - 1]", ATOM, (x, indices) -> x[N - 2])));
        IntStream.range(0, loops).forEach(level -> {
            char name = "ijk".charAt(level);
            leaves.add(new Sample(String.valueOf(name), ATOM, (x, indices) -> indices[level]));
            leaves.add(new Sample("x[" + name + "]", ATOM, (x, indices) -> x[indices[level] - 1]));
            leaves.add(new Sample("x[n+1-" + name + "]", ATOM, (x, indices) -> x[N - indices[level]]));
            leaves.add(new Sample("x[mod(" + name + ", n) + 1]", ATOM, (x, indices) -> x[indices[level] % N]));
        });
        return leaves.get(rng.nextInt(leaves.size()));
    }

    private static Sample binary(Sample left, Sample right, int kind) {
        return switch (kind) {
            case 0 -> left.join(" + ", SUM, right, (a, b) -> a + b);
            case 1 -> left.join("-", SUM, right, (a, b) -> a - b);
            case 2 -> left.join("*", PRODUCT, right, (a, b) -> a * b);
            default -> left.join(" / ", PRODUCT, right, (a, b) -> a / b);
        };
    }

    private static Sample unary(Sample sample, int kind) {
        return switch (kind) {
            case 0 -> sample.map("-" + sample.atLeast(SIGNED), SIGNED, a -> -a);
            case 1 -> sample.map(sample.atLeast(ATOM) + "^2", SIGNED, a -> a * a);
            case 2 -> sample.map(sample.atLeast(ATOM) + "^-3", SIGNED, a -> 1 / (a * a * a));
            case 3 -> sample.call("abs", Math::abs);
            case 4 -> sample.call("cos", StrictFastMath::cos);
            default -> sample.call("floor", Math::floor);
        };
    }

    /** A start of 0 stands for no range at all. */
    private static Sample loop(Sample body, int level, boolean product, int from) {
        String range = from == 0 ? "" : "ijk".charAt(level) + " = " + from + "..n, ";
        return new Sample((product ? "prod(" : "sum(") + range + body.text + ")", ATOM, (x, indices) -> {
            double total = product ? 1 : 0;
            for (indices[level] = Math.max(1, from); indices[level] <= N; indices[level]++) {
                double term = body.meaning.at(x, indices);
                total = product ? total * term : total + term;
            }
            return total;
        });
    }

    @Property(tries = 500, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void equalsPlainJavaToTheBit(@ForAll("formulas") Sample sample, @ForAll long seed) {
        Rng rng = Rng.of(seed);
        double[] x = DoubleStream.generate(rng::nextGaussian).limit(N).toArray();
        Double expected = sample.meaning.at(x, new int[3]);
        assertThat(FormulaTest.value(sample.text, x)).isEqualTo(expected);
    }

    @Provide
    Arbitrary<String> slips() {
        return Arbitraries.of(
                "", "(", ")", "[", "]", ",", "..", "=", "^", "-", "9", ".", "x", "n", "i", "e", "sum(", "\"", "\0");
    }

    @Property(tries = 1000, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void aMistypedFormulaIsRefusedWithAColumnOrEvaluates(
            @ForAll("formulas") Sample sample, @ForAll("slips") String slip, @ForAll long seed) {
        Rng rng = Rng.of(seed);
        int at = rng.nextInt(sample.text.length());
        String text = sample.text.substring(0, at) + slip + sample.text.substring(at + rng.nextInt(2));
        Throwable fault = Assertions.catchThrowable(() -> FormulaTest.value(text, new double[N]));
        if (fault != null) {
            assertThat(fault)
                    .isInstanceOfSatisfying(
                            FormulaException.class, e -> assertThat(e.column()).isBetween(1, text.length() + 1));
        }
    }
}
