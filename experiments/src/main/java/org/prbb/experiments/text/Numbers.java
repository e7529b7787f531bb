package org.prbb.experiments.text;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Numbers as text. {@code Double.toString} will not do: JDK 17 and JDK 25 print some values differently. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as this very number, such as {@code 0.05}, {@code 3.0} or {@code 1.5e-7}. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true).replace('E', 'e');
    }
}
