package org.prbb.experiments.catalog;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.prbb.core.Parameter;

/**
 * A parameter of an operator or function, as a key in the study file.
 *
 * @param type {@code Integer}, {@code Double}, {@code Boolean} or an enum
 * @param optional whether it may have no value at all
 */
public record Key(String name, Class<?> type, boolean optional, Optional<Object> byDefault, String help) {
    private static final Map<Class<?>, Class<?>> VALUE_TYPES = Map.of(
            int.class, Integer.class,
            double.class, Double.class,
            boolean.class, Boolean.class,
            OptionalInt.class, Integer.class,
            OptionalDouble.class, Double.class);

    static Key of(RecordComponent component) {
        Class<?> declared = component.getType();
        Class<?> type = declared.isEnum() ? declared : VALUE_TYPES.get(declared);
        if (type == null) {
            throw new IllegalArgumentException("the parameter " + component.getName() + " is a "
                    + declared.getSimpleName() + "; use int, double, boolean, an enum, OptionalInt or OptionalDouble");
        }
        Parameter parameter = component.getAnnotation(Parameter.class);
        Optional<Object> byDefault = Optional.ofNullable(parameter)
                .map(Parameter::byDefault)
                .filter(text -> !text.isEmpty())
                .map(text -> parseDefault(component.getName(), type, text));
        boolean optional = declared == OptionalInt.class || declared == OptionalDouble.class;
        return new Key(Names.of(component), type, optional, byDefault, parameter == null ? "" : parameter.help());
    }

    /** Whether a study must give a value. */
    public boolean required() {
        return !optional && byDefault.isEmpty();
    }

    /** The values that it takes, in words. */
    public String accepts() {
        return accepts(type);
    }

    /** The values of a type, in words. */
    public static String accepts(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> '"' + Names.of((Enum<?>) constant) + '"')
                    .collect(Collectors.joining(" or "));
        }
        return type == Boolean.class ? "true or false" : type == Integer.class ? "a whole number" : "a number";
    }

    /** The constant of an enum that a user's word names. */
    public static <E> Optional<E> constant(Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> Names.of((Enum<?>) constant).equals(Names.folded(word)))
                .findFirst();
    }

    /** The constructor's argument for a value, or for none. */
    Object argument(@Nullable Object value) {
        if (!optional) {
            return Objects.requireNonNull(value, name);
        }
        if (type == Integer.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        }
        return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    }

    private static Object parseDefault(String name, Class<?> type, String text) {
        Optional<?> value;
        try {
            if (type == Integer.class) {
                value = Optional.of(Integer.valueOf(text));
            } else if (type == Double.class) {
                value = Optional.of(Double.valueOf(text)).filter(Double::isFinite);
            } else if (type == Boolean.class) {
                value = Optional.of(Boolean.valueOf(text))
                        .filter(flag -> flag.toString().equals(text));
            } else {
                value = constant(type, text);
            }
        } catch (NumberFormatException e) {
            value = Optional.empty();
        }
        return value.orElseThrow(() -> new IllegalArgumentException(
                "the default of " + name + " is \"" + text + "\"; it must be " + accepts(type)));
    }
}
