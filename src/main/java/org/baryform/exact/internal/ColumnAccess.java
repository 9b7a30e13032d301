package org.baryform.exact.internal;

import java.util.List;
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
}
