package org.prbb.experiments.catalog;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.prbb.core.About;

/** An operator or function that a study can name, and the keys that it takes. */
public final class Entry<T> {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}+.-]*");

    private final Kind<T> kind;
    private final String name;
    private final String about;
    private final List<Key> keys;
    private final Optional<String> code;
    private final Function<Object[], T> factory;

    private Entry(
            Kind<T> kind,
            String name,
            String about,
            List<Key> keys,
            Optional<String> code,
            Function<Object[], T> factory) {
        this.kind = kind;
        this.name = name;
        this.about = about;
        this.keys = keys;
        this.code = code;
        this.factory = factory;
    }

    /** An entry without keys, for a class that stands for many names. */
    static <T> Entry<T> of(Kind<T> kind, String name, String about, Supplier<T> factory) {
        return new Entry<>(kind, name, about, List.of(), Optional.empty(), arguments -> factory.get());
    }

    /** The entry of a record, whose components are its keys, or of a class with a constructor without arguments. */
    static <T> Entry<T> of(Kind<T> kind, Class<?> type, Optional<String> code) {
        RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
        Constructor<?> constructor;
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException("make it a record, or give it a constructor without arguments", e);
        }
        constructor.setAccessible(true);
        About about = type.getAnnotation(About.class);
        String name = Names.folded(
                about == null || about.name().isEmpty() ? Names.ofClass(type.getSimpleName()) : about.name());
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" will not do as a name; use letters, digits and hyphens");
        }
        List<Key> keys = Arrays.stream(components).map(Key::of).toList();
        return new Entry<>(
                kind,
                name,
                about == null ? "" : about.value(),
                keys,
                code,
                args -> kind.type().cast(make(constructor, args)));
    }

    /** Its role. */
    public Kind<T> kind() {
        return kind;
    }

    /** Its name in a study. */
    public String name() {
        return name;
    }

    /** One line on what it does. */
    public String about() {
        return about;
    }

    /** Its parameters. */
    public List<Key> keys() {
        return keys;
    }

    /** The checksum of its code, if it comes from a plug-in. */
    public Optional<String> code() {
        return code;
    }

    /** The entry with these values for some keys and the defaults for the others. */
    public Part<T> with(Map<String, Object> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Key key : keys) {
            Optional.ofNullable(given.get(key.name()))
                    .or(key::byDefault)
                    .ifPresent(value -> values.put(key.name(), value));
            if (key.required() && !values.containsKey(key.name())) {
                throw new IllegalArgumentException("the " + this + " needs a value for " + key.name() + ": "
                        + key.accepts() + (key.help().isEmpty() ? "" : " (" + key.help() + ")"));
            }
        }
        return new Part<>(this, Collections.unmodifiableMap(values));
    }

    T create(Map<String, Object> values) {
        return factory.apply(
                keys.stream().map(key -> key.argument(values.get(key.name()))).toArray());
    }

    private static Object make(Constructor<?> constructor, Object[] arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof IllegalArgumentException refused && refused.getMessage() != null) {
                throw refused;
            }
            throw new IllegalArgumentException(
                    "the constructor of " + constructor.getName() + " threw " + cause, cause);
        }
    }

    @Override
    public String toString() {
        return kind.word() + " " + name;
    }
}
