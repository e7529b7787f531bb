package org.prbb.functions.formula;

/** What the class that {@link Bytecode} makes from a formula implements. */
interface Compiled {
    double value(double[] x);
}
