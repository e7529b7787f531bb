package org.prbb.analysis.input;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file does not say about itself. A null is worked out from the file.
 *
 * @param maximize whether higher is better in inputs that state no direction
 * @param encoding the code page of files that are not Unicode
 * @param decimalMark settles numbers such as {@code 1,234}
 */
public record InputOptions(
        boolean maximize,
        @Nullable String algorithmColumn,
        @Nullable String functionColumn,
        @Nullable String fitnessColumn,
        @Nullable String dimensionColumn,
        @Nullable String runColumn,
        @Nullable Charset encoding,
        @Nullable DecimalMark decimalMark) {
    /** Lower is better, and all else is worked out from the files. */
    public static final InputOptions DEFAULT = new InputOptions(false, null, null, null, null, null, null, null);

    /** The sign between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** These options, with higher being better. */
    public InputOptions maximized() {
        return new InputOptions(
                true,
                algorithmColumn,
                functionColumn,
                fitnessColumn,
                dimensionColumn,
                runColumn,
                encoding,
                decimalMark);
    }

    Optional<String> nameOf(Column column) {
        return Optional.ofNullable(
                switch (column) {
                    case ALGORITHM -> algorithmColumn;
                    case FUNCTION -> functionColumn;
                    case FITNESS -> fitnessColumn;
                    case DIMENSION -> dimensionColumn;
                    case RUN -> runColumn;
                    case INSTANCE, EVALUATIONS, BEST_EVALUATION -> null;
                });
    }
}
