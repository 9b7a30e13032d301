package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.internal.MultiIndices;

/** Tables of doubles as flat arrays, with the last axis running fastest. */
public final class FlatTable {
    private FlatTable() {}

    /** The rows one after the other. They must have one length and be finite. */
    public static double[] of(List<double[]> rows) {
        int length = rows.isEmpty() ? 0 : rows.get(0).length;
        double[] flat = new double[Math.multiplyExact(rows.size(), length)];
        for (int i = 0; i < rows.size(); i++) {
            Checks.count("entries in row " + i + " of the values", rows.get(i).length, length);
            for (int j = 0; j < length; j++) {
                flat[i * length + j] = rows.get(i)[j];
                if (!Double.isFinite(rows.get(i)[j])) {
                    throw new BadInput("entry " + j + " in row " + i + " of the values is " + rows.get(i)[j]);
                }
            }
        }
        return flat;
    }

    /** The slices of a table with the axes (derivative, point, function, component), each flat. It must not be ragged. */
    public static List<double[]> slices(double[][][][] table) {
        List<double[]> slices = new ArrayList<>();
        for (double[][][] slice : table) {
            Checks.count("points in each derivative of the table", slice.length, table[0].length);
            Arrays.stream(slice)
                    .forEach(row -> Checks.count("functions at each point", row.length, table[0][0].length));
            slices.add(of(Arrays.stream(slice).flatMap(Arrays::stream).toList()));
            Checks.count(
                    "entries in each derivative of the table",
                    slices.get(slices.size() - 1).length,
                    slices.get(0).length);
        }
        if (slices.isEmpty() || slices.get(0).length == 0) {
            throw new BadInput("too few points to decide: there are no points, or no values");
        }
        return slices;
    }

    /** The least order of derivatives that has at least so many slices in n dimensions. */
    public static int derivativeOrder(int n, int slices) {
        int order = 0;
        while (MultiIndices.count(n + 1, order) < slices) {
            order++;
        }
        return order;
    }

    public static String shape(double[][][][] table) {
        return "(" + table.length + ", " + table[0].length + ", " + table[0][0].length + ", " + table[0][0][0].length
                + ")";
    }

    /** The table with three axes of these lengths, from values that were stored with the axes in another order. */
    public static double[] reorder(double[] values, int[] lengths, int[] stored) {
        int[] strides = new int[3];
        strides[stored[2]] = 1;
        strides[stored[1]] = lengths[stored[2]];
        strides[stored[0]] = lengths[stored[2]] * lengths[stored[1]];
        double[] result = new double[values.length];
        Arrays.setAll(
                result,
                i -> values[
                        i / (lengths[1] * lengths[2]) * strides[0]
                                + i / lengths[2] % lengths[1] * strides[1]
                                + i % lengths[2] * strides[2]]);
        return result;
    }

    /** Cartesian coordinates for a message. */
    public static String place(List<List<BigFraction>> points, int p) {
        return "point " + p + " " + DoubleCell.text(DoubleCell.round(points.get(p)));
    }
}
