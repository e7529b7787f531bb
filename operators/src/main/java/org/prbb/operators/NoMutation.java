package org.prbb.operators;

import org.prbb.core.About;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Rng;

/** Submits the parent as it is, for studying a crossover alone. */
@About(name = "none", value = "No mutation, for studying a crossover alone")
public record NoMutation() implements Mutation {
    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        offspring.next().submit();
    }
}
