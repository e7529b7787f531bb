package org.prbb.experiments.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prbb.core.BitFunction;
import org.prbb.core.Bounds;
import org.prbb.core.Coding;
import org.prbb.core.Dimensions;
import org.prbb.core.Encoding;
import org.prbb.core.FunctionFamily;
import org.prbb.core.Objective;
import org.prbb.core.RealFunction;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.text.InputException;

/** Reads one combination of a {@code [[problem]]} table's values into a case for each of its dimensions. */
final class ProblemReader {
    /** The keys whose lists are values, and not sweeps. */
    static final Set<String> LIST_KEYS = Set.of(
            "dimensions", "bounds", "optimum", "instances", "runs", "budget", "digits", "shift", "rotate", "name");

    private final Section section;
    private final Defaults defaults;
    private final FunctionSpec function;
    private final String name;

    ProblemReader(Section section, Defaults defaults, Catalog catalog) {
        this.section = section;
        this.defaults = defaults;
        Parts parts = new Parts(catalog);
        function = FunctionSpec.read(section, parts);
        name = section.get("name")
                .map(given -> parts.label(given.label(), false))
                .or(() -> function.part().map(part -> parts.label(part.entry().name(), true)))
                .orElseThrow(() -> section.fault("a formula needs a name for the tables, such as name = \"my-bowl\""));
    }

    /** The cases, made as they are asked for, so that too many are refused before all are built. */
    Stream<CaseSpec> cases() {
        return section.get("dimensions").map(Setting::elements).orElseGet(this::onlyDimension).stream()
                .map(this::read);
    }

    private List<Setting> onlyDimension() {
        int pairs = function.settings().get("bounds") instanceof List<?> bounds ? bounds.size() : 0;
        Dimensions dimensions = pairs > 0
                ? Dimensions.exactly(pairs)
                : function.part().map(part -> part.create().dimensions()).orElse(Dimensions.atLeast(1));
        if (dimensions.min() != dimensions.max()) {
            throw section.fault(name + " needs its numbers of variables, such as dimensions = [10, 30]");
        }
        return List.of(new Setting(section.file(), section.line(), "dimensions", (long) dimensions.min(), false));
    }

    private CaseSpec read(Setting size) {
        int dimension = size.count(1, Limits.DIMENSION);
        try {
            return read(size, dimension);
        } catch (InputException placed) {
            throw placed;
        } catch (RuntimeException | Error e) {
            throw section.fault("the function " + name + " threw " + e + " when asked for its bounds or optimum");
        }
    }

    private CaseSpec read(Setting size, int dimension) {
        Objective objective = section.check(() -> function.factory().apply(dimension));
        if (!objective.dimensions().contains(dimension)) {
            throw size.fault(name + " has no dimension " + dimension + "; it has " + objective.dimensions());
        }
        boolean family = objective instanceof FunctionFamily;
        if (!(objective instanceof RealFunction)) {
            refuse(
                    family ? "has instances, bounds and an optimum of its own" : "is a function of bits",
                    "bounds",
                    "optimum",
                    "shift",
                    "rotate");
        }
        if (objective instanceof BitFunction) {
            refuse("is a function of bits", "digits");
        }
        boolean shift = section.get("shift").map(Setting::flag).orElse(false);
        boolean rotate = section.get("rotate").map(Setting::flag).orElse(false);
        if (!(shift || rotate || family)) {
            refuse("is neither shifted nor rotated", "instances");
        }
        if ((rotate || family) && dimension > Limits.ROTATED_DIMENSION) {
            throw size.fault("a rotated or BBOB function may have " + Limits.ROTATED_DIMENSION + " variables at most");
        }
        if (objective instanceof RealFunction real) {
            requireOptimum(real, dimension, shift || rotate);
        }
        int digits = section.get("digits").map(Defaults::digits).orElse(defaults.digits());
        return new CaseSpec(
                name,
                function,
                dimension,
                section.get("runs").map(Defaults::runs).orElse(defaults.runs()),
                section.get("budget").map(Defaults::budget).orElse(defaults.budget()),
                digits,
                shift,
                rotate,
                family,
                section.get("instances").map(Setting::elements).orElse(List.of()).stream()
                        .map(instance -> instance.count(family ? 1 : 0, Plan.MAX_RUNS))
                        .toList(),
                encodings(
                        objective instanceof FunctionFamily all ? all.instance(dimension, 1) : objective,
                        dimension,
                        digits));
    }

    private void requireOptimum(RealFunction real, int dimension, boolean moved) {
        Optional<Setting> declared = section.get("optimum");
        if ((moved || declared.isPresent()) && real.optimum(dimension).isEmpty()) {
            throw declared.map(setting -> setting.fault("the optimum lies outside the bounds"))
                    .orElseGet(() -> section.fault(name + " has no known optimum within its bounds, so it cannot be"
                            + " shifted or rotated; say where it lies, such as optimum = [0]"));
        }
    }

    private Map<Coding, Encoding> encodings(Objective objective, int dimension, int digits) {
        Map<Coding, Encoding> encodings = new EnumMap<>(Coding.class);
        if (objective instanceof RealFunction real) {
            List<Bounds> bounds =
                    IntStream.range(0, dimension).mapToObj(real::bounds).toList();
            int line = section.get("digits")
                    .or(defaults::digitsSetting)
                    .map(Setting::line)
                    .orElse(section.line());
            for (Coding coding : Coding.values()) {
                try {
                    encodings.put(coding, Encoding.of(bounds, digits, coding));
                } catch (IllegalArgumentException e) {
                    throw InputException.at(section.file(), line, "on " + name + ", " + e.getMessage());
                }
            }
        }
        return encodings;
    }

    private void refuse(String why, String... keys) {
        for (String key : keys) {
            section.get(key).filter(setting -> !setting.value().equals(false)).ifPresent(setting -> {
                throw setting.fault(name + " " + why + ", so " + key + " does not apply; remove the line");
            });
        }
    }
}
