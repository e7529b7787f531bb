package org.prbb.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.ElitistEvolutionStrategy;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.problem.binaryproblem.impl.AbstractBinaryProblem;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** The work in jMetal, whose mutation is given a faster generator than its default. */
final class JMetalSearch extends AbstractBinaryProblem {
    private final Work work;

    private JMetalSearch(Work work) {
        this.work = work;
    }

    static double run(Work work, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        JMetalRandom.getInstance().setSeed(random.nextLong());
        ElitistEvolutionStrategy<BinarySolution> search = new ElitistEvolutionStrategy<>(
                new JMetalSearch(work),
                Work.MU,
                Work.MU,
                Work.BUDGET,
                new BitFlipMutation<>(work.rate(), random::nextDouble));
        search.run();
        return search.result().objectives()[0];
    }

    @Override
    public BinarySolution evaluate(BinarySolution solution) {
        solution.objectives()[0] = work.fitness(solution.variables().get(0));
        return solution;
    }

    @Override
    public List<Integer> numberOfBitsPerVariable() {
        return List.of(work.length());
    }

    @Override
    public int numberOfVariables() {
        return 1;
    }

    @Override
    public int numberOfObjectives() {
        return 1;
    }

    @Override
    public int numberOfConstraints() {
        return 0;
    }

    @Override
    public String name() {
        return "Rastrigin";
    }
}
