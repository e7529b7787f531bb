package org.prbb.core;

/** A {@link Scheme} at work on one run's population. */
interface Survival {
    /** Decides on an evaluated offspring, and holds it if it is kept. */
    void offer(Child child);

    /** The number of the generation being made, given how many rounds of breeding have begun. */
    default long generation(long rounds) {
        return rounds;
    }

    static Survival of(Scheme scheme, Population population, Rng random) {
        if (scheme instanceof Scheme.SteadyState steady) {
            return new ReplaceWorst(population, steady.duplicates());
        }
        int size = population.members.length;
        if (scheme instanceof Scheme.Generational generational) {
            return new Turnover(population, generational.elites(), size - generational.elites());
        }
        if (scheme instanceof Scheme.Plus plus) {
            return new Turnover(population, size, plus.offspring().orElse(size));
        }
        ReplaceNearest crowding = new ReplaceNearest(population, random);
        if (scheme instanceof Scheme.Crowding deJong) {
            return child -> crowding.amongRandom(child, deJong.factor());
        }
        return scheme instanceof Scheme.DeterministicCrowding ? crowding::ifBetter : crowding::byLottery;
    }
}
