package org.prbb.core;

/**
 * Replaces the population after every λ offspring with the best μ of those and of its own best few: all of them for
 * (μ+λ), and just enough to fill it for a generational algorithm. Candidates are ranked as they come, so a hopeless one
 * is free for reuse at once.
 */
final class Turnover implements Survival {
    private final Population population;
    private final int carried;
    private final int lambda;
    private final Child[] ranked;
    private int size;
    private int offered;
    private long generation = 1;

    Turnover(Population population, int carried, int lambda) {
        this.population = population;
        this.carried = carried;
        this.lambda = lambda;
        ranked = new Child[population.members.length];
        for (Child member : population.members) {
            rank(member);
        }
        keepCarried();
    }

    @Override
    public void offer(Child child) {
        rank(child);
        if (++offered == lambda) {
            for (int slot = 0; slot < ranked.length; slot++) {
                population.replace(slot, ranked[slot]);
            }
            keepCarried();
            offered = 0;
            generation++;
        }
    }

    @Override
    public long generation(long rounds) {
        return generation;
    }

    /** A newcomer goes before its equals. */
    private void rank(Child child) {
        if (size == ranked.length) {
            if (child.fitness > ranked[size - 1].fitness) {
                return;
            }
            population.pool.release(ranked[--size]);
        }
        int place = size++;
        for (; place > 0 && ranked[place - 1].fitness >= child.fitness; place--) {
            ranked[place] = ranked[place - 1];
        }
        ranked[place] = population.pool.hold(child);
    }

    private void keepCarried() {
        while (size > carried) {
            population.pool.release(ranked[--size]);
        }
    }
}
