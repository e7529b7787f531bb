package org.prbb.experiments.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.catalog.Entry;
import org.prbb.experiments.catalog.Key;
import org.prbb.experiments.catalog.Kind;
import org.prbb.experiments.catalog.Part;

/** Reads an operator, function or other part with its parameters, and remembers what was given, for its label. */
final class Parts {
    private final Catalog catalog;

    /** The given settings as a label shows them, in a fixed order, so that the order of lines changes no label. */
    private final Map<Setting, String> given = new LinkedHashMap<>();

    Parts(Catalog catalog) {
        this.catalog = catalog;
    }

    /** A part whose parameters stand beside its name, among the section's own keys. */
    <T> Part<T> beside(Kind<T> kind, Setting name, Section section, List<String> ownKeys) {
        Entry<T> entry = name.check(() -> catalog.get(kind, name.text()));
        List<String> allowed = new ArrayList<>();
        Map<String, Object> values = new HashMap<>();
        for (Key key : entry.keys()) {
            if (ownKeys.contains(key.name())) {
                throw name.fault("the " + entry + " has a parameter " + key.name()
                        + ", which is a key of the study itself here; rename the parameter");
            }
            allowed.add(key.name());
            read(section, key.name(), setting -> setting.as(key.type()))
                    .ifPresent(value -> values.put(key.name(), value));
        }
        allowed.addAll(ownKeys);
        section.allowOnly(allowed, "the " + entry);
        Part<T> part = name.check(() -> entry.with(values));
        section.check(part::create);
        return part;
    }

    /** A part given as {@code "name"} or as {@code { name = "name", key = value }}. */
    <T> Optional<Part<T>> nested(Kind<T> kind, Section section) {
        return section.get(kind.word()).map(setting -> {
            Section table = setting.value() instanceof Section inner
                    ? inner
                    : new Section(setting.file(), setting.line(), Map.of("name", setting));
            Setting name = table.get("name")
                    .orElseThrow(() -> setting.fault("say which it is: " + kind.word() + " = { name = \"...\", ... }"));
            Parts inner = new Parts(catalog);
            Part<T> part = inner.beside(kind, name, table, List.of("name", kind.word()));
            given.put(setting, inner.label(part.entry().name(), true));
            return part;
        });
    }

    /** A plain setting that belongs in the label. */
    <T> Optional<T> read(Section section, String key, Function<Setting, T> reader) {
        return section.get(key).map(setting -> {
            T value = reader.apply(setting);
            given.put(setting, Values.shown(value));
            return value;
        });
    }

    /** Such as {@code single-point(rate=0.05)}: with all that was given, or only with what a list varies. */
    String label(String base, boolean all) {
        String details = given.entrySet().stream()
                .filter(entry -> all || entry.getKey().swept())
                .map(entry -> entry.getKey().key() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
        return details.isEmpty() ? base : base + "(" + details + ")";
    }
}
