package org.prbb.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a {@link Variation} sees of the population: its slots, each of which leads to a parent. */
public final class Generation {
    private final Layout layout;
    private final Population population;
    private final Selector selector;
    private final @Nullable Mating mating;
    final Offspring offspring;

    Generation(Layout layout, Population population, Selector selector, @Nullable Mating mating, Pool pool) {
        this.layout = layout;
        this.population = population;
        this.selector = selector;
        this.mating = mating;
        offspring = new Offspring(pool, population.members[0]);
    }

    /** The number of slots in the population. */
    public int size() {
        return population.members.length;
    }

    /** The bits in a genome, l. */
    public int genomeLength() {
        return layout.length;
    }

    /** The bits in a variable, l/n. */
    public int bitsPerVariable() {
        return layout.bitsPerVariable;
    }

    /**
     * Turns to a slot's parent: whoever holds the slot now, unless the algorithm has another selection, and after
     * crossover if it has one. The result and its parent are valid until the next call.
     */
    public Offspring offspringOf(int slot) {
        int chosen = selector.select(Objects.checkIndex(slot, size()));
        if (mating == null) {
            offspring.moveTo(population.members[chosen], chosen, chosen);
        } else {
            mating.cross(chosen, offspring);
        }
        return offspring;
    }
}
