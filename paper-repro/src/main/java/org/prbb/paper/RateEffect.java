package org.prbb.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.statistics.Comparison;
import org.prbb.analysis.statistics.Outcome;
import org.prbb.analysis.statistics.Settings;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.results.RunId;
import org.prbb.experiments.study.Study;

/** Whether the single-point rate has any effect. */
final class RateEffect {
    private RateEffect() {}

    /** How many cases there are, and on how many the three rates make the very same run from one seed. */
    record SameRuns(int same, int cases) {}

    static SameRuns sameRuns(Study paper) {
        Plan plan = paper.plan();
        List<String> labels =
                plan.algorithms().stream().map(Plan.Algorithm::label).toList();
        long same = IntStream.range(0, plan.cases().size())
                .filter(c -> Roles.PAPER.singlePoint().stream()
                                .map(label -> paper.trial(new RunId(c, labels.indexOf(label), 1)))
                                .map(trial -> trial.algorithm()
                                        .run(trial.problem(trial.objective()), trial.budget(), plan.seed()))
                                .map(result -> result.best() + " at " + result.bestEvaluation())
                                .distinct()
                                .count()
                        == 1)
                .count();
        return new SameRuns((int) same, plan.cases().size());
    }

    /** The cases on which 1% differs significantly from 5% or from 8%, in words. */
    static String tested(Results results) {
        Statistics statistics = Statistics.of(Subsets.of(results, Roles.PAPER.singlePoint()), Settings.DEFAULT);
        long differing = statistics.comparisons().stream()
                .filter(comparison -> comparison.outcome() != Outcome.TIE)
                .map(Comparison::problem)
                .distinct()
                .count();
        return differing + " of " + results.cases().size() + " cases";
    }
}
