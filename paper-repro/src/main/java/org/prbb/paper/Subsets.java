package org.prbb.paper;

import java.util.List;
import java.util.function.Function;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Results;

/** Results made of parts of others. */
final class Subsets {
    private Subsets() {}

    /** Some algorithms' runs; the first algorithm is the control. */
    static Results of(Results results, List<String> algorithms) {
        return from(results.name(), algorithms, label -> results, results.cases());
    }

    /** The base's algorithms, each with the other's runs where that has an algorithm of the same label. */
    static Results overlay(Results base, Results other) {
        return from(
                other.name(),
                base.algorithms(),
                label -> other.algorithms().contains(label) ? other : base,
                base.cases());
    }

    private static Results from(
            String name, List<String> algorithms, Function<String, Results> source, List<Case> cases) {
        Results.Builder builder = Results.builder(name).control(algorithms.get(0));
        for (Case problem : cases) {
            for (String label : algorithms) {
                source.apply(label).runs(problem, label).forEach(run -> builder.add(problem, label, run));
            }
        }
        return builder.build();
    }
}
