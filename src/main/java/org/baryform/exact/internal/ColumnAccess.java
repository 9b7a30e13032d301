package org.baryform.exact.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;

/** Lets the other packages reach the columns of a matrix, without that being API. */
public final class ColumnAccess {
    /** What {@link RationalMatrix} supplies when it is initialised. */
    public interface Access {
        RationalMatrix of(int rows, List<SparseVector> columns);

        List<SparseVector> columns(RationalMatrix matrix);
    }

    private static final Hook<Access> HOOK = new Hook<>(() -> RationalMatrix.identity(0));

    private ColumnAccess() {}

    public static void install(Access supplied) {
        HOOK.set(supplied);
    }

    public static RationalMatrix matrix(int rows, List<SparseVector> columns) {
        return HOOK.get().of(rows, columns);
    }

    public static List<SparseVector> columns(RationalMatrix matrix) {
        return HOOK.get().columns(matrix);
    }

    /** The dense rows of a matrix times the root of a number, made one at a time, with each entry correctly rounded. */
    public static Stream<double[]> roundedRows(RationalMatrix matrix, BigFraction squaredScale) {
        Checks.limit(
                Limit.ENTRIES,
                (long) matrix.rowCount() * matrix.columnCount(),
                "the number of entries in the dense matrix");
        return columns(matrix.transpose()).stream().map(row -> {
            double[] dense = new double[matrix.columnCount()];
            for (int i = 0; i < row.size(); i++) {
                dense[row.index(i)] = row.values().round(i, squaredScale);
            }
            return dense;
        });
    }
}
