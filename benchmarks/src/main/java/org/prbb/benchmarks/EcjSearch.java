package org.prbb.benchmarks;

import ec.EvolutionState;
import ec.Evolve;
import ec.Individual;
import ec.Problem;
import ec.simple.SimpleFitness;
import ec.simple.SimpleProblemForm;
import ec.util.Output;
import ec.util.Parameter;
import ec.util.ParameterDatabase;
import ec.vector.BitVectorIndividual;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The work in ECJ, which is put together from {@code ecj.params} and maximises. */
final class EcjSearch {
    private EcjSearch() {}

    static double run(Work work, long seed) {
        ParameterDatabase parameters = parameters();
        parameters.set(new Parameter("seed.0"), Long.toString(seed));
        parameters.set(new Parameter("generations"), Integer.toString(Work.BUDGET / Work.MU));
        parameters.set(new Parameter("pop.subpop.0.species.genome-size"), Integer.toString(work.length()));
        parameters.set(new Parameter("pop.subpop.0.species.mutation-prob"), Double.toString(work.rate()));
        Output output = Evolve.buildOutput();
        output.setThrowsErrors(true);
        EvolutionState state = Evolve.initialize(parameters, 0, output);
        state.startFresh();
        ((Task) state.evaluator.p_problem).work = work;
        int status = EvolutionState.R_NOTDONE;
        while (status == EvolutionState.R_NOTDONE) {
            status = state.evolve();
        }
        return Arrays.stream(state.population.subpops[0].individuals)
                .mapToDouble(individual -> -individual.fitness.fitness())
                .min()
                .orElseThrow();
    }

    private static ParameterDatabase parameters() {
        try (InputStream in = EcjSearch.class.getResourceAsStream("ecj.params")) {
            return new ParameterDatabase(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** ECJ makes this by name. */
    public static final class Task extends Problem implements SimpleProblemForm {
        private @Nullable Work work;

        @Override
        public void evaluate(EvolutionState state, Individual individual, int subpopulation, int thread) {
            if (!individual.evaluated) {
                double value = Objects.requireNonNull(work).fitness(((BitVectorIndividual) individual).genome);
                ((SimpleFitness) individual.fitness).setFitness(state, -value, false);
                individual.evaluated = true;
            }
        }
    }
}
