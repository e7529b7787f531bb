package org.prbb.experiments.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.prbb.core.Require;
import org.prbb.experiments.text.Csv;

/** Numbers a plan's runs from 0 in study order: by case, then by algorithm, then by run. */
public final class RunOrder {
    private final Plan plan;
    private final int[] firstOfCase;
    private final Map<String, Integer> algorithms = new HashMap<>();
    private final Map<String, Integer> cases = new HashMap<>();

    /** The order of this plan's runs. */
    public RunOrder(Plan plan) {
        this.plan = plan;
        firstOfCase = new int[plan.cases().size() + 1];
        for (int c = 0; c < plan.cases().size(); c++) {
            Plan.Case problem = plan.cases().get(c);
            long next =
                    firstOfCase[c] + (long) problem.runs() * plan.algorithms().size();
            Require.between("the number of runs", next, firstOfCase[c] + 1L, Plan.MAX_RUNS);
            firstOfCase[c + 1] = (int) next;
            cases.put(Csv.field(problem.function()) + "," + problem.dimension(), c);
        }
        for (int a = 0; a < plan.algorithms().size(); a++) {
            algorithms.put(Csv.field(plan.algorithms().get(a).label()), a);
        }
    }

    /** The number of runs. */
    public int size() {
        return firstOfCase[firstOfCase.length - 1];
    }

    /** A run's position in the order. */
    public int position(RunId id) {
        return firstOfCase[id.problem()]
                + id.algorithm() * plan.cases().get(id.problem()).runs()
                + id.run()
                - 1;
    }

    /** The run at a position. */
    public RunId id(int position) {
        int found = Arrays.binarySearch(firstOfCase, Objects.checkIndex(position, size()));
        int problem = found >= 0 ? found : -found - 2;
        int runs = plan.cases().get(problem).runs();
        int within = position - firstOfCase[problem];
        return new RunId(problem, within / runs, within % runs + 1);
    }

    /** A run in words, for messages. */
    public String describe(RunId id) {
        return "run " + id.run() + " of "
                + plan.algorithms().get(id.algorithm()).label() + " on "
                + plan.cases().get(id.problem());
    }

    /** The run that a row of {@code runs.csv} belongs to. */
    RunId idOf(List<String> fields) {
        Integer algorithm = algorithms.get(fields.get(0));
        Integer problem = cases.get(fields.get(1) + "," + fields.get(2));
        int run = Integer.parseInt(fields.get(4));
        if (algorithm == null
                || problem == null
                || run < 1
                || run > plan.cases().get(problem).runs()) {
            throw new IllegalArgumentException("the study has no such run: " + String.join(",", fields.subList(0, 5)));
        }
        return new RunId(problem, algorithm, run);
    }
}
