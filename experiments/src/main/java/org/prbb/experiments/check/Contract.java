package org.prbb.experiments.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prbb.core.Algorithm;
import org.prbb.core.BitFunction;
import org.prbb.core.Crossover;
import org.prbb.core.Dimensions;
import org.prbb.core.Objective;
import org.prbb.core.Problem;
import org.prbb.core.Scheme;
import org.prbb.core.Selection;
import org.prbb.core.Trace;
import org.prbb.core.Variation;
import org.prbb.experiments.catalog.Part;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.results.RunId;
import org.prbb.experiments.study.Study;
import org.prbb.experiments.study.Trial;
import org.prbb.experiments.text.InputException;
import org.prbb.operators.BitFlip;

/** Tests operators and functions against the contract, with a few thousand evaluations each. */
public final class Contract {
    private static final int TRIAL_EVALUATIONS = 100;

    private Contract() {}

    /**
     * Tests an operator, crossover or function on its own.
     *
     * @throws IllegalArgumentException if its constructor refuses its values
     */
    public static List<Finding> of(Part<?> part) {
        String subject = part.entry().toString();
        Object sample = part.create();
        if (sample instanceof Objective function) {
            Dimensions all = function.dimensions();
            int[] dimensions = IntStream.concat(
                            IntStream.of(all.min()),
                            IntStream.range(10, 1000).filter(all::contains).limit(1))
                    .distinct()
                    .toArray();
            return FunctionContract.check(subject, () -> (Objective) part.create(), dimensions);
        }
        Algorithm plain = Algorithm.of(new BitFlip());
        List<OperatorContract.Shape> shapes = IntStream.of(2, 10, 70)
                .mapToObj(n -> OperatorContract.Shape.real(n, function -> Problem.of(function, n)))
                .toList();
        return OperatorContract.check(subject, shapes, () -> {
            Object made = part.create();
            if (made instanceof Crossover crossover) {
                return plain.withCrossover(crossover, 1);
            }
            if (made instanceof Scheme scheme) {
                return plain.withScheme(scheme);
            }
            return made instanceof Selection selection
                    ? plain.withSelection(selection)
                    : Algorithm.of((Variation) made);
        });
    }

    /** Tests each algorithm and each case of a study, and begins a run of each algorithm on each case. */
    public static List<Finding> of(Study study) {
        Plan plan = study.plan();
        List<Finding> findings = new ArrayList<>();
        for (int a = 0; a < plan.algorithms().size(); a++) {
            String subject = "algorithm " + plan.algorithms().get(a).label();
            findings.addAll(OperatorContract.check(
                    subject, List.of(smallestShape(study, a)), study.trial(new RunId(0, a, 1))::algorithm));
        }
        for (int c = 0; c < plan.cases().size(); c++) {
            Plan.Case problem = plan.cases().get(c);
            Trial trial = study.trial(new RunId(c, 0, 1));
            findings.addAll(FunctionContract.check("case " + problem, trial::objective, problem.dimension()));
        }
        if (findings.stream().allMatch(finding -> finding.breach().isEmpty())) {
            findings.add(
                    new Finding("study " + plan.name(), "every algorithm starts on every case", firstFailure(study)));
        }
        return findings;
    }

    /** An operator need only work on the study's own genomes, and the smallest is the quickest to try. */
    private static OperatorContract.Shape smallestShape(Study study, int algorithm) {
        List<Plan.Case> cases = study.plan().cases();
        Plan.Case smallest = Collections.min(cases, Comparator.comparingInt(Plan.Case::dimension));
        Trial trial = study.trial(new RunId(cases.indexOf(smallest), algorithm, 1));
        return trial.objective() instanceof BitFunction
                ? OperatorContract.Shape.bits(smallest.dimension())
                : OperatorContract.Shape.real(smallest.dimension(), trial::problem);
    }

    private static Optional<String> firstFailure(Study study) {
        for (int c = 0; c < study.plan().cases().size(); c++) {
            for (int a = 0; a < study.plan().algorithms().size(); a++) {
                Trial trial = study.trial(new RunId(c, a, 1));
                try {
                    trial.run(
                            Math.min(trial.budget(), trial.algorithm().population() + TRIAL_EVALUATIONS),
                            Trace.Detail.THINNED);
                } catch (InputException e) {
                    return Optional.of(String.valueOf(e.getMessage()));
                }
            }
        }
        return Optional.empty();
    }
}
