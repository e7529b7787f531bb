package org.prbb.experiments.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The keys of each part of a study file, beside those of its operators and functions. */
final class StudyKeys {
    static final List<String> TOP = List.of(
            "name",
            "note",
            "seed",
            "runs",
            "budget",
            "population",
            "digits",
            "coding",
            "control",
            "trace",
            "algorithm",
            "problem");
    static final List<String> ALGORITHM = List.of(
            "operator",
            "label",
            "population",
            "coding",
            "scheme",
            "selection",
            "crossover",
            "crossover_rate",
            "incest_distance");
    static final List<String> PROBLEM = List.of(
            "function",
            "formula",
            "name",
            "dimensions",
            "bounds",
            "optimum",
            "runs",
            "budget",
            "digits",
            "shift",
            "rotate",
            "instances");

    private StudyKeys() {}

    /** Where a key belongs, if it is one of these. */
    static Optional<String> home(String key) {
        List<String> homes = new ArrayList<>();
        if (TOP.contains(key)) {
            homes.add("at the top of the file, before the first [[header]]");
        }
        if (ALGORITHM.contains(key)) {
            homes.add("under [[algorithm]]");
        }
        if (PROBLEM.contains(key)) {
            homes.add("under [[problem]]");
        }
        String rename = key.equals("name") ? " An algorithm's name is its label." : "";
        return homes.isEmpty()
                ? Optional.empty()
                : Optional.of("It belongs " + String.join(", or ", homes) + "." + rename);
    }
}
