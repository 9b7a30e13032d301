package org.baryform.exact.internal.modular;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

    /** An entry of so many words is long. Shorter ones cost elimination more in overhead than in products. */
    private static final int LONG = 8;

    private LinearAlgebra() {}

    public static int rank(int rows, List<SparseVector> columns) {
        return choose(
                rows, columns, 0, budget -> new Echelon(columns, budget).rank(), () -> ColumnBasis.rank(rows, columns));
    }

    public static List<SparseVector> nullSpace(int rows, List<SparseVector> columns) {
        return choose(
                rows,
                columns,
                Math.max(1, columns.size() - rows),
                budget -> Echelon.nullSpace(rows, columns, budget),
                () -> ColumnBasis.nullSpace(rows, columns));
    }

    public static Optional<List<SparseVector>> solve(int rows, List<SparseVector> columns, List<SparseVector> right) {
        return choose(
                rows,
                columns,
                right.size(),
                budget -> Echelon.solve(rows, columns, right, budget),
                () -> ColumnBasis.factor(rows, columns).apply(right));
    }

    /** The columns that are independent of those before them. */
    public static int[] pivots(int rows, List<SparseVector> columns) {
        return choose(
                rows,
                columns,
                0,
                budget -> new Echelon(SparseVector.transpose(rows, columns), budget).pivots(),
                () -> ColumnBasis.pivots(rows, columns));
    }

    /** Factors a matrix modulo a prime, once, and gives what solves for any right sides from those factors. */
    public static Function<List<SparseVector>, Optional<List<SparseVector>>> factor(
            int rows, List<SparseVector> columns) {
        return ColumnBasis.factor(rows, columns);
    }

    public static BigFraction determinant(List<SparseVector> columns) {
        Checks.limit(Limit.ENTRIES, (long) columns.size() * columns.size(), "the number of entries in the matrix");
        return choose(
                columns.size(),
                columns,
                1,
                budget -> Echelon.determinant(columns, budget),
                () -> Determinant.of(columns));
    }

    /** Elimination starts on its budget, and is given up for residues if its numbers grow or its zeros fill in. */
    private static <T> T choose(
            int rows, List<SparseVector> columns, int solved, LongFunction<T> eliminate, Supplier<T> lift) {
        if (Math.min(rows, columns.size()) < SMALLEST || (long) rows * columns.size() > Limit.ENTRIES.get()) {
            return eliminate.apply(Long.MAX_VALUE);
        }
        long budget = budget(rows, columns, solved);
        if (budget > 0) {
            try {
                return eliminate.apply(budget);
            } catch (Echelon.OverBudget | LimitExceededException grown) {
                return liftIfAllowed(eliminate, lift);
            }
        }
        return liftIfAllowed(eliminate, lift);
    }

    /**
     * The products of words that elimination may spend, where residues would solve for so many vectors. Residues pay for
     * each entry as if it were the longest, and elimination only for the numbers that it meets. So it gets a part of their
     * price if most entries are zero, and a part that grows with the square of the length if some entry is long.
     */
    static long budget(int rows, List<SparseVector> columns, int solved) {
        int side = Math.min(rows, columns.size());
        long entries = (long) rows * columns.size();

        boolean sparse = 4 * columns.stream().mapToLong(SparseVector::size).sum() <= entries;
        long words = columns.stream()
                .mapToLong(column -> column.values().numerators().width())
                .max()
                .orElseThrow();
        long forZeros = sparse ? (16 + side / 64) * (1 + 4L * solved / columns.size()) : 0;
        long forLength = words >= LONG ? Numbers.times(words * words, 1 + 8L * solved) : 0;
        return Numbers.times(entries, Numbers.plus(forZeros, forLength));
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
