package org.prbb.core;

/** A function that exists only as numbered instances, each with an optimum of its own, as BBOB's do. */
public non-sealed interface FunctionFamily extends Objective {
    /** An instance, numbered from 1, as the distance to its least value: 0 at the optimum. */
    RealFunction instance(int dimension, int instance);

    /** The least value of an instance as published (f_opt), which {@link #instance} leaves out. */
    double offset(int instance);
}
