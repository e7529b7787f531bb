package org.prbb.benchmarks;

import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.ObjectiveComparator;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.binary.BitFlip;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.problem.AbstractProblem;

/** The work in MOEA Framework. Its own (μ+λ) takes only real variables, so this is one on its base class. */
final class MoeaSearch extends AbstractEvolutionaryAlgorithm {
    private static final ObjectiveComparator BEST_FIRST = new ObjectiveComparator(0);

    private MoeaSearch(Task task, double rate) {
        super(task, Work.MU, new Population(), null, new RandomInitialization(task), new BitFlip(rate));
    }

    static double run(Work work, long seed) {
        PRNG.setSeed(seed);
        MoeaSearch search = new MoeaSearch(new Task(work), work.rate());
        search.run(Work.BUDGET);
        return search.getPopulation().getLowerBounds()[0];
    }

    @Override
    public String getName() {
        return "(mu+lambda)";
    }

    @Override
    protected void iterate() {
        Population population = getPopulation();
        for (int i = 0; i < Work.MU; i++) {
            Solution child = getVariation().evolve(new Solution[] {population.get(i)})[0];
            evaluate(child);
            population.add(child);
        }
        population.truncate(Work.MU, BEST_FIRST);
    }

    private static final class Task extends AbstractProblem {
        private final Work work;

        Task(Work work) {
            super(1, 1);
            this.work = work;
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValue(0, work.fitness(((BinaryVariable) solution.getVariable(0)).getBitSet()));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, 1);
            solution.setVariable(0, new BinaryVariable(work.length()));
            return solution;
        }
    }
}
