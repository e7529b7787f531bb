package org.prbb.analysis;

import java.util.stream.IntStream;
import org.prbb.analysis.data.Case;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.data.Run;
import org.prbb.analysis.statistics.Settings;
import org.prbb.analysis.statistics.Statistics;

/** Small results for tests. */
public final class Samples {
    public static final Case F = new Case("f", 2);

    private Samples() {}

    public static Results.Builder add(Results.Builder results, Case problem, String algorithm, double... fitness) {
        for (int i = 0; i < fitness.length; i++) {
            results.add(problem, algorithm, Run.of(i + 1, fitness[i]));
        }
        return results;
    }

    /** One case, with a sample each for the algorithms a, b, c and so on. */
    public static Results.Builder oneCase(double[]... samples) {
        Results.Builder results = Results.builder("test");
        for (int i = 0; i < samples.length; i++) {
            add(results, F, label(i), samples[i]);
        }
        return results;
    }

    /** A row a case, and in it one value each for the algorithms a, b, c and so on. */
    public static Results.Builder wide(double[]... rows) {
        Results.Builder results = Results.builder("test");
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < rows[row].length; i++) {
                add(results, new Case("case" + row, 0), label(i), rows[row][i]);
            }
        }
        return results;
    }

    public static Statistics statistics(Results.Builder results) {
        return Statistics.of(results.build(), Settings.DEFAULT);
    }

    public static double[] values(double... values) {
        return values;
    }

    /** The values first, first + 1, and so on. */
    public static double[] series(double first, int count) {
        return IntStream.range(0, count).mapToDouble(i -> first + i).toArray();
    }

    private static String label(int index) {
        return Character.toString('a' + index);
    }
}
