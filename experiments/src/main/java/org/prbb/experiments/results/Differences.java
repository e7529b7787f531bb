package org.prbb.experiments.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what would change the meaning of stored runs, or drop them, if one plan took over another's folder. */
final class Differences {
    private Differences() {}

    /**
     * The differences, in words. An algorithm or a case with no stored run is free to change.
     *
     * @param usedAlgorithms the old algorithms that have a stored run
     * @param lastRuns for each old case, the highest number of a stored run, or 0
     */
    static List<String> between(Plan old, Plan now, BitSet usedAlgorithms, int[] lastRuns) {
        List<String> found = new ArrayList<>();
        if (usedAlgorithms.isEmpty()) {
            return found;
        }
        compare("", Map.of("name", old.name()), Map.of("name", now.name()), found);
        compare("", Map.of("seed", "" + old.seed()), Map.of("seed", "" + now.seed()), found);
        compare("", Map.of("trace", old.trace()), Map.of("trace", now.trace()), found);
        Map<String, Plan.Algorithm> algorithms =
                now.algorithms().stream().collect(Collectors.toMap(Plan.Algorithm::label, algorithm -> algorithm));
        for (Plan.Algorithm before :
                usedAlgorithms.stream().mapToObj(old.algorithms()::get).toList()) {
            Plan.Algorithm after = algorithms.get(before.label());
            if (after == null) {
                found.add("the algorithm " + before.label() + " is gone");
            } else {
                compare(before.label() + ": ", before.settings(), after.settings(), found);
            }
        }
        Map<String, Plan.Case> cases =
                now.cases().stream().collect(Collectors.toMap(Plan.Case::toString, problem -> problem));
        for (int c = 0; c < lastRuns.length; c++) {
            if (lastRuns[c] > 0) {
                compare(old.cases().get(c), cases.get(old.cases().get(c).toString()), lastRuns[c], found);
            }
        }
        return found;
    }

    private static void compare(Plan.Case before, Plan.@Nullable Case after, int lastRun, List<String> found) {
        if (after == null) {
            found.add("the case " + before + " is gone");
            return;
        }
        if (after.runs() < lastRun) {
            found.add(before + ": runs was " + before.runs() + " and is now " + after.runs());
        }
        compare(before + ": ", before.settings(), after.settings(), found);
    }

    private static void compare(String owner, Map<String, String> old, Map<String, String> now, List<String> found) {
        Set<String> keys = new LinkedHashSet<>(old.keySet());
        keys.addAll(now.keySet());
        for (String key : keys) {
            String before = old.getOrDefault(key, "not set");
            String after = now.getOrDefault(key, "not set");
            if (!before.equals(after)) {
                found.add(owner + key + " was " + before + " and is now " + after);
            }
        }
    }

    /** The first few differences, as an indented list. */
    static String listed(List<String> differences) {
        int shown = Math.min(differences.size(), 8);
        return "\n  " + String.join("\n  ", differences.subList(0, shown))
                + (shown < differences.size() ? "\n  and " + (differences.size() - shown) + " more" : "");
    }
}
