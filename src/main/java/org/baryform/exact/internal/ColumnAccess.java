package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.baryform.exact.RationalMatrix;
import org.jspecify.annotations.Nullable;

/** Lets the other packages reach the columns of a matrix, without that being API. */
public final class ColumnAccess {
    /** What {@link RationalMatrix} supplies when it is initialised. */
    public interface Access {
        RationalMatrix of(int rows, List<SparseVector> columns);

        List<SparseVector> columns(RationalMatrix matrix);
    }

    private static volatile @Nullable Access access;

    private ColumnAccess() {}

    public static void install(Access supplied) {
        access = supplied;
    }

    private static Access access() {
        if (access == null) {
            RationalMatrix.identity(0);
        }
        return Objects.requireNonNull(access);
    }

    public static RationalMatrix of(int rows, List<SparseVector> columns) {
        return access().of(rows, columns);
    }

    public static List<SparseVector> columns(RationalMatrix matrix) {
        return access().columns(matrix);
    }

    /** The rows of the matrix with these columns. */
    public static List<SparseVector> transpose(int rows, List<SparseVector> columns) {
        int[] counts = new int[rows];
        BigInteger common = BigInteger.ONE;
        for (SparseVector column : columns) {
            common = Numbers.lcm(common, column.values().denominator());
            for (int i = 0; i < column.size(); i++) {
                counts[column.index(i)]++;
            }
        }
        int[][] indices = new int[rows][];
        IntegerVector[] values = new IntegerVector[rows];
        Arrays.setAll(indices, row -> new int[counts[row]]);
        Arrays.setAll(values, row -> new IntegerVector(counts[row]));
        for (int j = columns.size() - 1; j >= 0; j--) {
            SparseVector column = columns.get(j);
            IntegerVector scale = IntegerVector.of(common.divide(column.values().denominator()));
            for (int i = 0; i < column.size(); i++) {
                int row = column.index(i);
                indices[row][--counts[row]] = j;
                values[row].addProduct(counts[row], column.values().numerators(), i, scale, 0, 1);
            }
        }
        List<SparseVector> result = new ArrayList<>(rows);
        for (int row = 0; row < rows; row++) {
            result.add(new SparseVector(indices[row], new Fractions(values[row], common).reduced()));
        }
        return result;
    }
}
