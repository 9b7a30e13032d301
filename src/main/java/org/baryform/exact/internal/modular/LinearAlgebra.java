package org.baryform.exact.internal.modular;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Echelon;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;

/**
 * Chooses between residues and elimination over the integers, for a matrix that is given by its columns. Both have the
 * same results.
 */
public final class LinearAlgebra {
    /** With fewer rows or columns, elimination is done before its numbers have grown. */
    private static final int SMALLEST = 12;

    private LinearAlgebra() {}

    public static int rank(int rows, List<SparseVector> columns) {
        return choose(
                rows, columns, budget -> new Echelon(columns, budget).rank(), () -> ColumnBasis.rank(rows, columns));
    }

    public static List<SparseVector> nullSpace(int rows, List<SparseVector> columns) {
        return choose(
                rows,
                columns,
                budget -> Echelon.nullSpace(rows, columns, budget),
                () -> ColumnBasis.nullSpace(rows, columns));
    }

    public static Optional<List<SparseVector>> solve(int rows, List<SparseVector> columns, List<SparseVector> right) {
        // Both methods take longer for more right sides.
        long sides = 1 + 4L * right.size() / Math.max(1, columns.size());
        return choose(
                rows,
                columns,
                budget -> Echelon.solve(rows, columns, right, Numbers.times(budget, sides)),
                () -> ColumnBasis.solve(rows, columns, right));
    }

    public static BigFraction determinant(List<SparseVector> columns) {
        Checks.limit(Limit.ENTRIES, (long) columns.size() * columns.size(), "the number of entries in the matrix");
        return columns.size() < SMALLEST ? Echelon.determinant(columns) : Determinant.of(columns);
    }

    /**
     * Residues need the dense matrix. So a sparse one is eliminated, and given up only if it fills in so much that
     * residues would have finished by then.
     */
    private static <T> T choose(int rows, List<SparseVector> columns, LongFunction<T> eliminate, Supplier<T> lift) {
        int side = Math.min(rows, columns.size());
        long entries = (long) rows * columns.size();
        if (side < SMALLEST || entries > Limit.ENTRIES.get()) {
            return eliminate.apply(Long.MAX_VALUE);
        }
        if (4 * columns.stream().mapToLong(SparseVector::size).sum() <= entries) {
            try {
                return eliminate.apply(entries * (16 + side / 64));
            } catch (Echelon.OverBudget filledIn) {
                return liftIfAllowed(eliminate, lift);
            }
        }
        return liftIfAllowed(eliminate, lift);
    }

    /** A limit that stops residues may still leave room for elimination, whose numbers are other ones. */
    private static <T> T liftIfAllowed(LongFunction<T> eliminate, Supplier<T> lift) {
        try {
            return lift.get();
        } catch (LimitExceededException refused) {
            return eliminate.apply(Long.MAX_VALUE);
        }
    }
}
