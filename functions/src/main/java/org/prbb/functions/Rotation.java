package org.prbb.functions;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.prbb.core.Require;

/** An orthogonal matrix. It holds a scratch array, so it serves one thread. */
final class Rotation {
    /** The matrix takes 8n² bytes and 2n³ operations to make: 32 MB and some seconds at this size. */
    static final int MAX_DIMENSION = 2000;

    private final double[][] columns;
    private final double[] product;

    /**
     * Orthonormalises, by Gram and Schmidt, columns filled one after another from {@code entries}. Independent normal
     * entries give a matrix that is uniform over the orthogonal group (Stewart 1980).
     */
    Rotation(int dimension, DoubleSupplier entries) {
        Require.between("dimension of a rotated function", dimension, 1, MAX_DIMENSION);
        columns = new double[dimension][dimension];
        product = new double[dimension];
        for (int j = 0; j < dimension; j++) {
            double[] column = columns[j];
            Arrays.setAll(column, i -> entries.getAsDouble());
            for (int earlier = 0; earlier < j; earlier++) {
                addMultiple(column, -dot(column, columns[earlier]), columns[earlier]);
            }
            double norm = Math.sqrt(dot(column, column));
            Arrays.setAll(column, i -> column[i] / norm);
        }
    }

    /** Replaces x by the matrix times x. Going column by column lets the JIT vectorise without reordering a sum. */
    void apply(double[] x) {
        Arrays.fill(product, 0);
        for (int j = 0; j < columns.length; j++) {
            addMultiple(product, x[j], columns[j]);
        }
        System.arraycopy(product, 0, x, 0, product.length);
    }

    /** The point that {@link #apply} takes to y. */
    double[] inverse(double[] y) {
        return Arrays.stream(columns).mapToDouble(column -> dot(column, y)).toArray();
    }

    private static void addMultiple(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
