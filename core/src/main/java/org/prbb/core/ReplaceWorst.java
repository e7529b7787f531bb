package org.prbb.core;

/** The steady state. */
final class ReplaceWorst implements Survival {
    private final Population population;
    private final boolean duplicates;
    private int worst;

    ReplaceWorst(Population population, boolean duplicates) {
        this.population = population;
        this.duplicates = duplicates;
        worst = population.worstSlot();
    }

    @Override
    public void offer(Child child) {
        if (child.fitness < population.fitness[worst] && (duplicates || !population.contains(child))) {
            population.replace(worst, child);
            worst = population.worstSlot();
        }
    }
}
