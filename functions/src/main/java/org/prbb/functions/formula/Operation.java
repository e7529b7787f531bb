package org.prbb.functions.formula;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import net.jafama.StrictFastMath;

/**
 * The operators and functions of a formula, each with the static method that computes it. Those in {@link Math} are
 * the ones whose result Java defines exactly.
 */
enum Operation {
    ADD(Arithmetic.class, 2),
    SUBTRACT(Arithmetic.class, 2),
    MULTIPLY(Arithmetic.class, 2),
    DIVIDE(Arithmetic.class, 2),
    NEGATE(Arithmetic.class, 1),

    ABS(Math.class, 1),
    ACOS(StrictFastMath.class, 1),
    ASIN(StrictFastMath.class, 1),
    ATAN(StrictFastMath.class, 1),
    CEIL(Math.class, 1),
    COS(StrictFastMath.class, 1),
    COSH(StrictFastMath.class, 1),
    EXP(StrictFastMath.class, 1),
    FLOOR(Math.class, 1),
    LN(Arithmetic.class, 1),
    LOG(StrictMath.class, 1),
    LOG10(StrictMath.class, 1),
    LOG2(Arithmetic.class, 1),
    MAX(Math.class, 2),
    MIN(Math.class, 2),
    MOD(Arithmetic.class, 2),
    POW(Arithmetic.class, 2),
    ROUND(Arithmetic.class, 1),
    SIGN(Arithmetic.class, 1),
    SIN(StrictFastMath.class, 1),
    SINH(StrictFastMath.class, 1),
    SQRT(Math.class, 1),
    TAN(StrictFastMath.class, 1),
    TANH(StrictFastMath.class, 1);

    /** Those that a formula calls by name. */
    static final List<Operation> FUNCTIONS = List.copyOf(EnumSet.range(ABS, TANH));

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
    final Method method;

    final int arity;

    Operation(Class<?> owner, int arity) {
        this.arity = arity;
        try {
            method = owner.getDeclaredMethod(
                    word(), Collections.nCopies(arity, double.class).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its name in a formula, and the name of its method. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its result outside compiled code. An operation of one argument ignores the second. */
    double apply(double a, double b) {
        try {
            return (double) (arity == 1 ? method.invoke(null, a) : method.invoke(null, a, b));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
