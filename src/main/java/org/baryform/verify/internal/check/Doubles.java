package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;

/** Vectors and matrices of doubles. */
public final class Doubles {
    private Doubles() {}

    /** A matrix, entry by entry. */
    interface Entries {
        double at(int row, int column);
    }

    static double[][] matrix(int rows, int columns, Entries entries) {
        double[][] matrix = new double[rows][columns];
        IntStream.range(0, rows).forEach(i -> Arrays.setAll(matrix[i], j -> entries.at(i, j)));
        return matrix;
    }

    /** The first place of the largest size. NaN counts as larger than any number. */
    static int worst(double[] values) {
        int worst = 0;
        for (int i = 1; i < values.length; i++) {
            worst = Double.compare(Math.abs(values[i]), Math.abs(values[worst])) > 0 ? i : worst;
        }
        return worst;
    }

    static double largest(double[] values) {
        return values.length == 0 ? 0 : Math.abs(values[worst(values)]);
    }

    static double largest(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Doubles::largest).max().orElse(0);
    }

    /** The rows one after the other. They must have one length and be finite. */
    public static double[] flat(double[]... rows) {
        int length = rows.length == 0 ? 0 : rows[0].length;
        double[] flat = new double[Math.multiplyExact(rows.length, length)];
        for (int i = 0; i < rows.length; i++) {
            Checks.count("entries in row " + i + " of the values", rows[i].length, length);
            for (int j = 0; j < length; j++) {
                flat[i * length + j] = rows[i][j];
                if (!Double.isFinite(rows[i][j])) {
                    throw new BadInput("entry " + j + " in row " + i + " of the values is " + rows[i][j]);
                }
            }
        }
        return flat;
    }
}
