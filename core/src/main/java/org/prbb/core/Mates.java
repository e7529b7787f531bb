package org.prbb.core;

/** Where a {@link Crossover} gets the other parent, or as many as it wants. */
@FunctionalInterface
public interface Mates {
    /** A mate, chosen afresh by the algorithm's selection. */
    Genome next();
}
