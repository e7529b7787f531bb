package org.prbb.core;

/** Applies an algorithm's crossover, at its rate, with mates that are not too close to the parent. */
final class Mating implements Mates {
    private final Crossover crossover;
    private final double rate;
    private final int incestDistance;
    private final Population population;
    private final Selector selector;
    private final Pool pool;
    private final Rng random;
    private int parentSlot;
    private int mateSlot;

    /** Whether the crossover is at work, so that a fault can be laid at the right door. */
    boolean crossing;

    Mating(Crossover crossover, Algorithm algorithm, Population population, Selector selector, Pool pool, Rng random) {
        this.crossover = crossover;
        rate = algorithm.crossoverRate;
        incestDistance = algorithm.incestDistance;
        this.population = population;
        this.selector = selector;
        this.pool = pool;
        this.random = random;
    }

    void cross(int slot, Offspring offspring) {
        Child parent = population.members[slot];
        offspring.moveTo(parent, slot, slot);
        if (random.chance(rate)) {
            parentSlot = slot;
            mateSlot = slot;
            Child child = pool.open(parent);
            crossing = true;
            crossover.cross(child, this, random);
            crossing = false;
            child.open = false;
            offspring.moveTo(child, slot, mateSlot);
            pool.release(child);
        }
    }

    /** After as many refusals as there are slots the parent is its own mate, which leaves it uncrossed. */
    @Override
    public Genome next() {
        Child[] members = population.members;
        mateSlot = parentSlot;
        for (int tries = 0; tries < members.length; tries++) {
            int slot = selector.select(random.nextInt(members.length));
            if (incestDistance == 0 || members[slot].distance(members[parentSlot]) >= incestDistance) {
                mateSlot = slot;
                break;
            }
        }
        return members[mateSlot];
    }
}
