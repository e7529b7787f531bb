package org.prbb.analysis.figure;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Relabelling;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.Suggestions;

/**
 * What one figure shows, as a user types it. An empty list of cases or algorithms means all; otherwise it also gives
 * their order.
 *
 * @param cases each a function, such as {@code ackley}, or a function at one dimension, such as {@code ackley:30}
 * @param labels each {@code NAME=LABEL}, where NAME is an algorithm, a function, or {@code fitness} for that axis
 */
public record Choice(List<String> cases, List<String> algorithms, List<String> labels) {
    /** Everything, under its own name. */
    public static final Choice ALL = new Choice(List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Choice {
        cases = List.copyOf(cases);
        algorithms = List.copyOf(algorithms);
        labels = List.copyOf(labels);
    }

    View view(Statistics statistics) {
        Results results = statistics.results();
        for (String algorithm : algorithms) {
            if (!results.algorithms().contains(algorithm)) {
                throw unknown("algorithm", algorithm, results.algorithms());
            }
        }
        View view = new View(
                statistics,
                cases.isEmpty()
                        ? results.cases()
                        : cases.stream()
                                .flatMap(name -> cases(results, name).stream())
                                .distinct()
                                .toList(),
                algorithms.isEmpty()
                        ? results.algorithms()
                        : algorithms.stream().distinct().toList(),
                Relabelling.parse(labels, results, View.FITNESS));
        if (view.algorithms().stream().map(view::label).distinct().count()
                < view.algorithms().size()) {
            throw new InputException("Two algorithms would have the same label. Give each its own.");
        }
        return view;
    }

    private static List<Case> cases(Results results, String name) {
        List<Case> matching = results.cases().stream()
                .filter(problem -> List.of(problem.function(), typed(problem), problem.toString())
                        .contains(name))
                .toList();
        if (matching.isEmpty()) {
            throw unknown(
                    "case",
                    name,
                    Stream.concat(
                                    results.cases().stream().map(Case::function),
                                    results.cases().stream().map(Choice::typed))
                            .distinct()
                            .toList());
        }
        return matching;
    }

    private static String typed(Case problem) {
        return problem.dimension() == 0 ? problem.function() : problem.function() + ":" + problem.dimension();
    }

    private static InputException unknown(String what, String name, Collection<String> known) {
        return new InputException(
                "The results have no " + what + " \"" + name + "\". " + Suggestions.forName(name, known));
    }
}
