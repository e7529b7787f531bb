package org.prbb.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.prbb.core.BitFunction;
import org.prbb.core.Coding;
import org.prbb.core.Encoding;
import org.prbb.core.FunctionFamily;
import org.prbb.core.Objective;
import org.prbb.core.Problem;
import org.prbb.core.RealFunction;
import org.prbb.functions.Instances;

/**
 * One case of a study, a function at one dimension, with every default filled in.
 *
 * @param instances those that the runs meet in turn; if empty, run r meets instance r of a function that has any
 * @param encodings the encoding in each coding; none for a function of bits
 */
record CaseSpec(
        String name,
        FunctionSpec function,
        int dimension,
        int runs,
        long budget,
        int digits,
        boolean shift,
        boolean rotate,
        boolean family,
        List<Integer> instances,
        Map<Coding, Encoding> encodings) {

    /** The instance that a run meets: 0 for the plain function. */
    int instance(int run) {
        if (!instances.isEmpty()) {
            return instances.get((run - 1) % instances.size());
        }
        return shift || rotate || family ? run : 0;
    }

    /** The function as a run meets it, in an object that no other run has used. */
    Objective objective(int run) {
        Objective objective = function.factory().apply(dimension);
        if (objective instanceof FunctionFamily numbered) {
            return numbered.instance(dimension, instance(run));
        }
        return objective instanceof RealFunction real && (shift || rotate)
                ? Instances.of(real, dimension, instance(run), shift, rotate)
                : objective;
    }

    Problem problem(Objective objective, Coding coding) {
        return objective instanceof RealFunction real
                ? Problem.of(real, Objects.requireNonNull(encodings.get(coding)))
                : Problem.of((BitFunction) objective, dimension);
    }

    /** A rough measure of a run's work: a fixed part, a part for each variable, and a matrix product if rotated. */
    double cost() {
        double variables = dimension;
        return (double) budget * (20 + variables + (rotate || family ? variables * variables / 4 : 0));
    }

    CaseSpec withEffort(int newRuns, long newBudget) {
        return new CaseSpec(
                name, function, dimension, newRuns, newBudget, digits, shift, rotate, family, instances, encodings);
    }

    CaseSpec withShift(boolean shifted) {
        List<Integer> met = shifted || rotate ? instances : List.of();
        return new CaseSpec(name, function, dimension, runs, budget, digits, shifted, rotate, family, met, encodings);
    }

    /** Every key but the name, the dimension and the number of runs, with its value in TOML. */
    Map<String, String> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(function.settings());
        settings.put("budget", budget);
        if (!encodings.isEmpty()) {
            settings.put("digits", digits);
        }
        if (!encodings.isEmpty() && !family) {
            settings.put("shift", shift);
            settings.put("rotate", rotate);
        }
        if (!instances.isEmpty()) {
            settings.put("instances", instances);
        }
        return Values.toml(settings);
    }

    @Override
    public String toString() {
        return name + " " + dimension;
    }
}
