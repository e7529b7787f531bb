package org.prbb.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Curve;
import org.prbb.analysis.data.Run;
import org.prbb.analysis.statistics.Comparison;
import org.prbb.analysis.statistics.Outcome;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.analysis.statistics.Summary;
import org.prbb.core.Grid;

/** PRBB against one variant on one case, in the terms that the rules use. */
record Duel(Summary prbb, Summary variant, Comparison tests, List<Run> prbbRuns) {
    private static final double LEVEL = 0.05;

    /** From statistics whose control is PRBB, for a case that both have run. */
    static Duel of(Statistics statistics, Case problem, String variant) {
        return new Duel(
                statistics.summary(problem, statistics.control()).orElseThrow(),
                statistics.summary(problem, variant).orElseThrow(),
                statistics.comparison(problem, variant).orElseThrow(),
                statistics.results().runs(problem, statistics.control()));
    }

    /** How far PRBB's mean lies below the variant's. */
    double lead() {
        return variant.mean() - prbb.mean();
    }

    boolean better() {
        return lead() > 0;
    }

    boolean worse() {
        return lead() < 0;
    }

    /** The T-test's p-value; for two constant samples the rank test's. */
    double p() {
        return tests.welchP().orElse(tests.mannWhitneyP());
    }

    Outcome outcome() {
        return Outcome.of(p() < LEVEL && lead() != 0, better());
    }

    boolean significantlyBetter() {
        return outcome() == Outcome.WIN;
    }

    boolean significantlyWorse() {
        return outcome() == Outcome.LOSS;
    }

    boolean betterByRanks() {
        return tests.a12() > 0.5 && tests.mannWhitneyP() < LEVEL;
    }

    boolean largeEffect() {
        return tests.a12() >= 0.71;
    }

    /** The paper's own measure of speed. */
    boolean findsItsBestSooner() {
        return prbb.meanBestEvaluation().orElse(Double.POSITIVE_INFINITY)
                < variant.meanBestEvaluation().orElse(0);
    }

    /** Whether PRBB has passed the variant's final mean before the variant, on average, finds its best. */
    boolean overtakesSooner() {
        long found = (long) Math.ceil(variant.meanBestEvaluation().orElse(1));
        OptionalLong budget =
                Arrays.stream(Grid.budgets(found)).filter(b -> b < found).max();
        List<Curve> curves =
                prbbRuns.stream().map(Run::curve).flatMap(Optional::stream).toList();
        return budget.isPresent()
                && curves.size() == prbbRuns.size()
                && curves.stream()
                                .mapToDouble(curve -> curve.at(budget.getAsLong()) - variant.mean())
                                .sum()
                        < 0;
    }
}
