package org.prbb.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.prbb.core.Algorithm;
import org.prbb.core.Coding;
import org.prbb.core.Crossover;
import org.prbb.core.Scheme;
import org.prbb.core.Selection;
import org.prbb.core.Variation;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.catalog.Kind;
import org.prbb.experiments.catalog.Part;

/** One algorithm of a study, with every default filled in. */
record AlgorithmSpec(
        String label,
        Part<Variation> operator,
        int population,
        Coding coding,
        Part<Scheme> scheme,
        Part<Selection> selection,
        Optional<Part<Crossover>> crossover,
        double crossoverRate,
        int incestDistance) {

    /** Reads one combination of an {@code [[algorithm]]} table's values. */
    static AlgorithmSpec read(Section section, Defaults defaults, Catalog catalog) {
        Parts parts = new Parts(catalog);
        Setting name = section.get("operator")
                .orElseThrow(() -> section.missing("operator", "[[algorithm]]", "operator = \"prbb\""));
        Part<Variation> operator = parts.beside(Kind.OPERATOR, name, section, StudyKeys.ALGORITHM);
        int population = parts.read(section, "population", Defaults::population).orElse(defaults.population());
        Coding coding =
                parts.read(section, "coding", s -> s.choice(Coding.class)).orElse(defaults.coding());
        Part<Scheme> scheme = parts.nested(Kind.SCHEME, section)
                .orElseGet(() -> catalog.get(Kind.SCHEME, "steady-state").with(Map.of()));
        Part<Selection> selection =
                parts.nested(Kind.SELECTION, section).orElseGet(() -> usualSelection(scheme, catalog));
        Optional<Part<Crossover>> crossover = parts.nested(Kind.CROSSOVER, section);
        double rate = parts.read(section, "crossover_rate", Setting::number).orElse(1.0);
        int incest = parts.read(section, "incest_distance", s -> s.count(0, Integer.MAX_VALUE))
                .orElse(0);
        Optional<Setting> idle = section.get("crossover_rate").or(() -> section.get("incest_distance"));
        if (crossover.isEmpty() && idle.isPresent()) {
            throw idle.get().fault(idle.get().key() + " needs a crossover; add one, such as crossover = \"uniform\"");
        }
        String operatorName = operator.entry().name();
        String label = section.get("label")
                .map(given -> parts.label(given.label() + (name.swept() ? " " + operatorName : ""), false))
                .orElseGet(() -> parts.label(operatorName, true));
        AlgorithmSpec spec =
                new AlgorithmSpec(label, operator, population, coding, scheme, selection, crossover, rate, incest);
        section.check(spec::create);
        if (scheme.create() instanceof Scheme.Generational generational && generational.elites() >= population) {
            throw section.get("scheme").orElseThrow().fault("elites must be fewer than the population, " + population);
        }
        return spec;
    }

    private static Part<Selection> usualSelection(Part<Scheme> scheme, Catalog catalog) {
        Selection usual = scheme.create().usualSelection();
        return catalog.entries(Kind.SELECTION).stream()
                .map(entry -> entry.with(Map.of()))
                .filter(part -> part.create().equals(usual))
                .findFirst()
                .orElseThrow();
    }

    /** The algorithm, with operators that no other run has used. */
    Algorithm create() {
        Algorithm algorithm = Algorithm.of(operator.create())
                .withPopulation(population)
                .withScheme(scheme.create())
                .withSelection(selection.create())
                .withIncestDistance(incestDistance);
        return crossover
                .map(part -> algorithm.withCrossover(part.create(), crossoverRate))
                .orElse(algorithm);
    }

    /** Every key but the label, with its value in TOML. */
    Map<String, String> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("operator", operator.entry().name());
        settings.putAll(operator.values());
        settings.put("population", population);
        settings.put("coding", coding);
        settings.put("scheme", scheme);
        settings.put("selection", selection);
        crossover.ifPresent(part -> {
            settings.put("crossover", part);
            settings.put("crossover_rate", crossoverRate);
            settings.put("incest_distance", incestDistance);
        });
        return Values.toml(settings);
    }

    List<Part<?>> parts() {
        return Stream.<Part<?>>concat(Stream.of(operator), crossover.stream()).toList();
    }
}
