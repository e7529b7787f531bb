package org.prbb.core;

/**
 * Turns one parent into one or more offspring:
 *
 * <pre>{@code
 * offspring.next().flip(random.nextInt(parent.length())).submit();
 * }</pre>
 *
 * A study makes a new object for every run, so fields may hold state, and static fields must not.
 */
@FunctionalInterface
public interface Mutation extends Variation {
    /** Submits this parent's offspring, using no randomness but {@code random}. */
    void mutate(Genome parent, Rng random, Offspring offspring);

    /** Mutates the parent of each slot in turn. */
    @Override
    default void breed(Generation generation, Rng random) {
        for (int slot = 0; slot < generation.size(); slot++) {
            Offspring offspring = generation.offspringOf(slot);
            mutate(offspring.parent(), random, offspring);
        }
    }
}
