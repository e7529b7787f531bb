package org.prbb.experiments.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prbb.core.Scheme;
import org.prbb.core.Selection;
import org.prbb.experiments.text.Suggestions;
import org.prbb.functions.Bbob;
import org.prbb.functions.Functions;
import org.prbb.operators.Operators;

/** The entries that a study can name. */
public final class Catalog {
    private final List<Entry<?>> entries = new ArrayList<>();
    private final List<Plugin> plugins;

    private Catalog(List<Plugin> plugins) {
        this.plugins = List.copyOf(plugins);
        addAll(Kind.OPERATOR, Operators.mutations());
        addAll(Kind.CROSSOVER, Operators.crossovers());
        addAll(Kind.SCHEME, List.of(Scheme.class.getPermittedSubclasses()));
        addAll(Kind.SELECTION, List.of(Selection.class.getPermittedSubclasses()));
        addAll(Kind.FUNCTION, Functions.all());
        IntStream.rangeClosed(1, Bbob.COUNT)
                .forEach(f -> entries.add(Entry.of(
                        Kind.FUNCTION, "bbob-f" + f, Bbob.of(f).title() + " (Hansen et al. 2009)", () -> Bbob.of(f))));
        PluginClasses.forEach(plugins, this::addPlugged);
    }

    /** The built-in entries. */
    public static Catalog builtIn() {
        return with(List.of());
    }

    /** The built-in entries and those of some plug-ins, whose code is loaded. */
    public static Catalog with(List<Plugin> plugins) {
        return new Catalog(plugins);
    }

    /** The plug-ins that were loaded. */
    public List<Plugin> plugins() {
        return plugins;
    }

    /** The entries of one kind, built-in ones first. */
    @SuppressWarnings("unchecked") // An entry's kind has the entry's own type.
    public <T> List<Entry<T>> entries(Kind<T> kind) {
        return entries.stream()
                .filter(entry -> entry.kind().equals(kind))
                .map(entry -> (Entry<T>) entry)
                .toList();
    }

    /**
     * The entry of this name.
     *
     * @throws IllegalArgumentException if there is none, suggesting the nearest
     */
    public <T> Entry<T> get(Kind<T> kind, String name) {
        return find(kind, name).orElseThrow(() -> {
            List<String> names = entries(kind).stream().map(Entry::name).toList();
            boolean pluggable = !kind.type().isSealed() || kind.equals(Kind.FUNCTION);
            return new IllegalArgumentException(
                    "there is no " + kind.word() + " \"" + name + "\". " + Suggestions.forName(name, names)
                            + (pluggable ? " If it is your own, load it with --plugin." : ""));
        });
    }

    private <T> Optional<Entry<T>> find(Kind<T> kind, String name) {
        return entries(kind).stream()
                .filter(entry -> entry.name().equals(Names.folded(name)))
                .findFirst();
    }

    private void addAll(Kind<?> kind, List<? extends Class<?>> types) {
        types.forEach(type -> entries.add(Entry.of(kind, type, Optional.empty())));
    }

    /** A plug-in takes the place of a built-in of its name, so that a new built-in never breaks somebody's study. */
    private void addPlugged(Class<?> type, String code) {
        for (Kind<?> kind : Kind.ALL) {
            if (kind.type().isAssignableFrom(type)) {
                Entry<?> entry = Entry.of(kind, type, Optional.of(code));
                Optional<? extends Entry<?>> same = find(kind, entry.name());
                if (same.flatMap(Entry::code).isPresent()) {
                    throw new IllegalArgumentException(
                            "a plug-in has the " + entry + " already; rename one of the two");
                }
                same.ifPresent(entries::remove);
                entries.add(entry);
            }
        }
    }
}
