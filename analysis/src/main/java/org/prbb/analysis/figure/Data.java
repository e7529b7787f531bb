package org.prbb.analysis.figure;

import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.prbb.experiments.text.Csv;
import org.prbb.experiments.text.Numbers;

/** The values that a figure shows, as CSV. */
final class Data {
    private final StringBuilder text = new StringBuilder();

    Data(String header) {
        text.append(header).append('\n');
    }

    /** Adds a row of labels and numbers. */
    void row(Object... fields) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        for (Object field : fields) {
            if (field instanceof String label) {
                row.add(Csv.field(label));
            } else {
                row.add(field instanceof Double number ? Numbers.exact(number) : field.toString());
            }
        }
        text.append(row);
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
