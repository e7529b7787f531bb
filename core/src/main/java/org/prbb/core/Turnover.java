package org.prbb.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/**
 * Replaces the population after every λ offspring with the best μ of those and of its own best few: all of them for
 * (μ+λ), and just enough to fill it for a generational algorithm. Candidates are ranked as they come, so a hopeless one
 * is free for reuse at once.
 */
final class Turnover implements Survival {
    /** A large population is searched by halves, down to a stretch that is quicker walked. */
    private static final int SHORT_WALK = 8;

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
        ranked = population.members.clone();
        size = ranked.length;
        Collections.reverse(Arrays.asList(ranked));
        Arrays.sort(ranked, Comparator.comparingDouble(member -> member.fitness + 0.0));
        Arrays.stream(ranked).forEach(population.pool::hold);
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
        for (int stride = Integer.highestOneBit(place); stride > SHORT_WALK; stride >>= 1) {
            if (stride <= place && ranked[place - stride].fitness >= child.fitness) {
                System.arraycopy(ranked, place - stride, ranked, place - stride + 1, stride);
                place -= stride;
            }
        }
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
