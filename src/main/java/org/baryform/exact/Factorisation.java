package org.baryform.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.modular.LinearAlgebra;

/**
 * The factors of a {@link RationalMatrix} A, of any shape and rank, for solving A x = b with many right sides. Each
 * solution is the one that {@link RationalMatrix#solve(RationalMatrix)} gives. Immutable, and safe for many threads.
 *
 * @since 1.3
 */
public final class Factorisation {
    private final int rows;
    private final int unknowns;
    private final Function<List<SparseVector>, Optional<List<SparseVector>>> solver;

    Factorisation(int rows, List<SparseVector> columns) {
        this.rows = rows;
        unknowns = columns.size();
        solver = LinearAlgebra.factor(rows, columns);
    }

    /**
     * {@return a solution X of A X = B, or nothing if there is none}
     *
     * @param B a matrix with as many rows as A
     * @throws IllegalArgumentException if it has more or fewer
     */
    public Optional<RationalMatrix> solve(RationalMatrix B) {
        Checks.count("rows in the right side", B.rowCount(), rows);
        return solver.apply(ColumnAccess.columns(B)).map(solved -> ColumnAccess.matrix(unknowns, solved));
    }

    /**
     * {@return a solution x of A x = b, or nothing if there is none}
     *
     * @param b one entry for each row of A
     * @throws IllegalArgumentException if it has more or fewer
     */
    public Optional<List<BigFraction>> solve(List<BigFraction> b) {
        return solve(RationalMatrix.ofColumns(List.of(b))).map(x -> x.column(0));
    }

    /** {@return the shape of the matrix} */
    @Override
    public String toString() {
        return "the factors of a " + rows + " by " + unknowns + " matrix";
    }
}
