package org.prbb.functions.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.prbb.core.Bounds;
import org.prbb.core.RealFunction;
import org.prbb.functions.Ackley;

class FormulaTest {
    private static final List<Bounds> BOUNDS = List.of(Bounds.symmetric(5));

    static double value(String formula, double... x) {
        return Formula.parse(formula).function(x.length, BOUNDS).value(x);
    }

    /** Worked by hand at x = (2, 3, 5). */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x[1]^2; -4
            2^3^2; 512
            2^-2 + (-2)^3 + 10^3 + 9^0.5; 995.25
            1/2; 0.5
            8/4/2 - 3 - 1; -3
            2 * -3 - -1; -5
            .5 + 1. + 1e2 + 25E-2; 101.75
            x1 * x_2 + x[n]; 11
            2 × x[1]**2 − 3 · 1; 5
            sum(i * x[i]^2); 97
            prod(x[i]) + product(i); 36
            sum(i = 1..n-1, x[i+1] - x[i]); 3
            sum(sum(j = 1..i, x[j])^2); 129
            sum(sum(j * x[i])); 60
            sum(j = 1..2, sum(j * x[i])); 30
            sum(k = -2..0, k); -3
            sum(i = 2..1, x[9]) + 10 * prod(i = 2..1, x[9]); 10
            sum(x[i] * x[mod(i, n) + 1]); 31
            sum(i = 1..floor(n/2), x[2*i]); 3
            x[sum(i = 1..2, i)] + x[4/2] + x[-(-1)]; 10
            min(x1, x2, 1) + max(x1, x3); 6
            mod(-1, 3) + mod(5.5, -2) + pow(2, 5); 33.5
            round(2.5) + round(-0.5) + round(0.49999999999999994) + ceil(0.1) + sign(-3) + abs(-7); 9
            log2(2^29) + log10(1000) + ln(e) + log(1) + sqrt(16); 37
            """)
    void meansWhatItDoesInMathematics(String formula, double expected) {
        assertThat(value(formula, 2, 3, 5)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp"})
    void functionsAgreeWithFdlibmAtAnySize(String name) throws ReflectiveOperationException {
        RealFunction function = Formula.parse(name + "(x1)").function(1, BOUNDS);
        Method exact = StrictMath.class.getMethod(name, double.class);
        for (double x = 1e-300; Double.isFinite(x); x *= Math.abs(x) > 1e-3 && Math.abs(x) < 1e9 ? -1.1 : -77.7) {
            double expected = (double) exact.invoke(null, x);
            double tolerance = Double.isFinite(expected) ? 1e-15 + 1e-12 * Math.abs(expected) : 0;
            assertThat(function.value(new double[] {x})).as("at %s", x).isCloseTo(expected, within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-64, -5, -1, 0, 1, 2, 3, 6, 63, 65})
    void aPowerIsTheSameWhereverItIsWorkedOut(int k) {
        assertThat(value("x1^" + k, -1.1))
                .isEqualTo(value("x1^x2", -1.1, k))
                .isEqualTo(value("(-1.1)^" + k, 0))
                .isCloseTo(StrictMath.pow(-1.1, k), within(1e-11));
    }

    @Test
    void agreesWithABuiltInFunction() {
        double[] x = {1.3, -20.7, 0.45};
        String ackley = "20 + e - 20*exp(-0.2*sqrt(sum(x[i]^2)/n))\r\n\t- exp(sum(cos(2*π*x[i]))/n)";
        assertThat(value(ackley, x)).isCloseTo(new Ackley().value(x), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            ""; 1; the end of the formula
            2x[1]; 2; write a product with *
            x[1] (2); 6; write a product with *
            (x[1] + 2; 10; to close the '(' at column 1
            x[1]); 5; check the brackets
            0,5 * x1; 2; as in 0.5
            cos(0,5); 6; as in 0.5
            x(1); 2; as in x[1]
            x^2; 2; as in x[1]
            x[i]; 3; sum(i = 1..n
            sum(x[i]) + i; 13; unknown name 'i'
            Cos(x1); 1; use one of sum, prod, abs
            cos x1; 5; expected '('
            mod(x1); 1; two arguments
            pow(1, 2, 3); 1; two arguments
            |x1|; 1; abs(
            x1²; 3; x[i]^2
            1e999; 1; too large
            System.exit(0); 7; no meaning
            x[x[1]]; 3; cannot depend on x
            sum(i = 1..x1, i); 12; cannot depend on x
            sum(n = 1..3, 1); 5; another name
            sum(sum(i = 1..3, 1)); 9; another name
            sum(i = 1, n, 1); 10; as in sum(i = 1..n-1
            sum(sum(sum(sum(1)))); 13; name the index
            1 + x[0]; 5; x[1] to x[3]
            x4; 1; reads x[4]
            sum(x[i] * x[i+1]); 12; narrow the range
            x[n/2]; 1; floor(
            sum(i = 1..n/2, 1); 1; floor(
            x[0/0]; 1; undefined
            x[n*2e9*2e9 + 9 - n*2e9*2e9 + 1]; 1; too large
            sum(i = 1..2147483647, 1); 1; too large
            1 + sum(i = 1..1e9, i); 5; more than 20000000 steps
            1 + sum(i = 1..1e4, sum(j = 1..1e4, 1)); 5; more than 20000000 steps
            """)
    void aFaultHasItsColumnAndMend(String formula, int column, String message) {
        assertThatThrownBy(() -> value(formula, 2, 3, 5))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        FormulaException.class, e -> assertThat(e.column()).isEqualTo(column));
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertThat(value("(".repeat(50) + "x1" + ")".repeat(50), 7)).isEqualTo(7);
        for (String opening : List.of("(", "-", "2^", "abs(")) {
            assertThatThrownBy(() -> Formula.parse(opening.repeat(51) + "1")).hasMessageContaining("at most 50 deep");
        }
        assertThatThrownBy(() -> Formula.parse("1+".repeat(10_000) + "1")).hasMessageContaining("20000 characters");
        String loops =
                IntStream.range(0, 7).mapToObj(i -> "sum(i" + i + " = 1..1, ").collect(Collectors.joining());
        assertThatThrownBy(() -> Formula.parse(loops)).hasMessageContaining("at most 6 deep");
    }

    static Stream<Arguments> longFormulas() {
        return Stream.of(
                Arguments.argumentSet("flat", "x1+".repeat(6666) + "x1", 6667 * 2),
                Arguments.argumentSet("dense", "n+" + "1+".repeat(9997) + "1", 10_000),
                Arguments.argumentSet("loops", "sum(1)+".repeat(2800) + "0", 2800 * 2),
                Arguments.argumentSet("in loops", "sum(sum(" + "x[i]*j+".repeat(2800) + "0))", 2800 * 15),
                Arguments.argumentSet("index", "x[" + "n-n+".repeat(4990) + "2]", 3),
                Arguments.argumentSet("powers", "0*" + "n^-63*".repeat(3300) + "1", 0),
                Arguments.argumentSet(
                        "to the right", ("x1+".repeat(130) + "(").repeat(49) + "0" + ")".repeat(49), 130 * 49 * 2),
                Arguments.argumentSet(
                        "to the left", "(".repeat(49) + "0" + ("+x1".repeat(130) + ")").repeat(49), 130 * 49 * 2));
    }

    @ParameterizedTest
    @MethodSource("longFormulas")
    void aLongFormulaIsSplitIntoMethodsThatTheJitAccepts(String formula, int expected) {
        assertThat(value(formula, 2, 3)).isEqualTo(expected);

        List<Label> ends = new ArrayList<>();
        ClassVisitor measurer = new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                    @Override
                    public void visitMaxs(int stack, int locals) {
                        Label end = new Label();
                        visitLabel(end);
                        ends.add(end);
                    }
                };
            }
        };
        new ClassReader(Bytecode.of(Parser.parse(formula))).accept(measurer, 0);
        assertThat(ends).isNotEmpty().allMatch(end -> end.getOffset() < 8000);
    }

    @Test
    void boundsAreForAllVariablesOrForEach() {
        Formula formula = Formula.parse("x1 + x2");
        List<Bounds> each = List.of(new Bounds(0, 1), new Bounds(2, 3));
        assertThat(formula.function(2, each).bounds(1)).isEqualTo(new Bounds(2, 3));
        assertThat(formula.function(9, BOUNDS).bounds(8)).isEqualTo(Bounds.symmetric(5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> formula.function(3, each))
                .withMessageStartingWith("bounds");
        assertThatThrownBy(() -> formula.function(1, BOUNDS)).isInstanceOf(FormulaException.class);
    }
}
