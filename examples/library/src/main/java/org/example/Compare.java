package org.example;

import org.prbb.core.Algorithm;
import org.prbb.core.Problem;
import org.prbb.core.Result;
import org.prbb.functions.Rastrigin;
import org.prbb.operators.Prbb;
import org.prbb.operators.crossover.TwoPoint;

/** Runs PRBB with and without crossover, with no study file or command line. */
public final class Compare {
    private Compare() {}

    public static void main(String[] args) {
        Problem problem = Problem.of(new Rastrigin(), 30);
        Algorithm paper = Algorithm.of(new Prbb());
        Algorithm crossed = paper.withPopulation(20).withCrossover(new TwoPoint(), 0.9);

        Result result = paper.run(problem, 10_000, 2012);
        System.out.println("PRBB: " + result.bestFitness() + " at evaluation " + result.bestEvaluation());
        System.out.println(
                "With crossover: " + crossed.run(problem, 10_000, 2012).bestFitness());
    }
}
