package org.prbb.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.prbb.core.Bounds;
import org.prbb.core.Objective;
import org.prbb.core.RealFunction;
import org.prbb.experiments.catalog.Kind;
import org.prbb.experiments.catalog.Part;
import org.prbb.functions.formula.Formula;
import org.prbb.functions.formula.FormulaException;

/**
 * Where a problem's function comes from: a name in the catalog or a formula, with any bounds and optimum that the study
 * gives it.
 *
 * @param settings its keys in the study file, with their values
 * @param part the catalog's part, unless it is a formula
 */
record FunctionSpec(Map<String, Object> settings, Optional<Part<Objective>> part, IntFunction<Objective> factory) {
    static FunctionSpec read(Section section, Parts parts) {
        List<Bounds> bounds = section.get("bounds").map(FunctionSpec::bounds).orElse(List.of());
        List<Double> optimum = section.get("optimum")
                .map(setting -> setting.elements().stream().map(Setting::number).toList())
                .orElse(List.of());
        FunctionSpec plain = section.get("formula").isPresent() ? formula(section, bounds) : named(section, parts);
        Map<String, Object> settings = new LinkedHashMap<>(plain.settings);
        if (!bounds.isEmpty()) {
            settings.put("bounds", bounds.size() == 1 ? bounds.get(0) : bounds);
        }
        if (!optimum.isEmpty()) {
            settings.put("optimum", optimum);
        }
        return new FunctionSpec(settings, plain.part, dimension -> {
            requireOneOrEach("bounds", bounds, dimension);
            requireOneOrEach("optimum", optimum, dimension);
            Objective function = plain.factory.apply(dimension);
            return function instanceof RealFunction real ? Restated.of(real, bounds, optimum) : function;
        });
    }

    private static FunctionSpec named(Section section, Parts parts) {
        Setting name = section.get("function")
                .orElseThrow(
                        () -> section.missing("function", "[[problem]]", "function = \"rastrigin\", or a formula"));
        Part<Objective> part = parts.beside(Kind.FUNCTION, name, section, StudyKeys.PROBLEM);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("function", part.entry().name());
        settings.putAll(part.values());
        return new FunctionSpec(settings, Optional.of(part), dimension -> part.create());
    }

    private static FunctionSpec formula(Section section, List<Bounds> bounds) {
        section.allowOnly(StudyKeys.PROBLEM, "a problem with a formula");
        Setting setting = section.get("formula").orElseThrow();
        if (section.get("function").isPresent()) {
            throw setting.fault("a problem has a function or a formula, not both; call a formula by name = \"...\"");
        }
        if (bounds.isEmpty()) {
            throw setting.fault("a formula needs bounds, such as bounds = [-5, 5]");
        }
        String text = setting.text();
        Formula formula = pointing(setting, () -> Formula.parse(text));
        return new FunctionSpec(
                Map.of("formula", text), Optional.empty(), n -> pointing(setting, () -> formula.function(n, bounds)));
    }

    /** Shows a fault under its column of the formula. */
    private static <T> T pointing(Setting formula, Supplier<T> step) {
        try {
            return step.get();
        } catch (FormulaException e) {
            String text = formula.text().replaceAll("\\s", " ");
            int column = Math.min(e.column() - 1, text.length());
            int from = Math.max(0, column - 60);
            throw formula.fault("in the formula, column " + e.column() + ": " + e.getMessage() + "\n  "
                    + text.substring(from, Math.min(text.length(), from + 100)) + "\n  " + " ".repeat(column - from)
                    + "^");
        }
    }

    private static List<Bounds> bounds(Setting setting) {
        List<Setting> pairs =
                setting.elements().get(0).value() instanceof List<?> ? setting.elements() : List.of(setting);
        return pairs.stream()
                .map(pair -> {
                    List<Setting> ends = pair.elements();
                    if (ends.size() != 2) {
                        throw pair.fault("bounds are [low, high] for all variables, or a list of such pairs, one for"
                                + " each; a decimal has a point, as in [-5.12, 5.12]");
                    }
                    return pair.check(
                            () -> new Bounds(ends.get(0).number(), ends.get(1).number()));
                })
                .toList();
    }

    private static void requireOneOrEach(String key, List<?> values, int dimension) {
        if (values.size() > 1 && values.size() != dimension) {
            throw new IllegalArgumentException(key + " is given for " + values.size()
                    + " variables, but the dimension is " + dimension + "; give one for all, or one for each");
        }
    }
}
