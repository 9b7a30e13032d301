package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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

    static double[] vector(int length, IntToDoubleFunction entries) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entries);
        return vector;
    }

    static double[][] matrix(int rows, int columns, Entries entries) {
        return IntStream.range(0, rows)
                .mapToObj(i -> vector(columns, j -> entries.at(i, j)))
                .toArray(double[][]::new);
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

    /** For values in rows of a width. */
    static double[] largestOfEach(double[] values, int width) {
        return vector(
                values.length / width, row -> largest(Arrays.copyOfRange(values, row * width, (row + 1) * width)));
    }

    /** The larger size of an entry of a square matrix and its mirror image. */
    static double link(double[][] matrix, int i, int j) {
        return Math.max(Math.abs(matrix[i][j]), Math.abs(matrix[j][i]));
    }

    /** The rows one after the other. */
    public static double[] flat(double[]... rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The same of a user's rows, which must have one length and be finite. */
    public static double[] checked(double[]... rows) {
        for (int i = 0; i < rows.length; i++) {
            Checks.count("entries in row " + i + " of the values", rows[i].length, rows[0].length);
            int j = worst(rows[i]);
            if (rows[i].length > 0 && !Double.isFinite(rows[i][j])) {
                throw new BadInput("entry " + j + " in row " + i + " of the values is " + rows[i][j]);
            }
        }
        return flat(rows);
    }
}
