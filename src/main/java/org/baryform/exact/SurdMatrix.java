package org.baryform.exact;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A matrix A + √s B with rational A, B and s, such as one of integrals over a facet. The measure of the facet is √s, and
 * a term with one factor of the unit normal loses that root. Exact and immutable.
 *
 * @since 1.3
 */
public final class SurdMatrix {
    private final RationalMatrix withoutRoot;
    private final ScaledMatrix withRoot;

    private SurdMatrix(RationalMatrix withoutRoot, ScaledMatrix withRoot) {
        this.withoutRoot = withoutRoot;
        this.withRoot = withRoot;
    }

    /**
     * {@return the sum of two matrices}
     *
     * @param withoutRoot A
     * @param withRoot √s B
     * @throws IllegalArgumentException if their shapes differ
     */
    public static SurdMatrix of(RationalMatrix withoutRoot, ScaledMatrix withRoot) {
        Checks.count("rows in the term with the root", withRoot.rationalPart().rowCount(), withoutRoot.rowCount());
        Checks.count(
                "columns in the term with the root", withRoot.rationalPart().columnCount(), withoutRoot.columnCount());
        return new SurdMatrix(withoutRoot, withRoot);
    }

    /**
     * {@return the matrix √s B, with A = 0}
     *
     * @param withRoot √s B
     */
    public static SurdMatrix of(ScaledMatrix withRoot) {
        return new SurdMatrix(withRoot.rationalPart().multiply(BigFraction.ZERO), withRoot);
    }

    /** {@return the term A} */
    public RationalMatrix termWithoutRoot() {
        return withoutRoot;
    }

    /** {@return the term √s B} */
    public ScaledMatrix termWithRoot() {
        return withRoot;
    }

    /**
     * {@return the rows, with each entry the double nearest to the exact sum}
     *
     * @throws LimitExceededException if there are more entries than {@link Limit#ENTRIES}
     */
    public double[][] toDoubles() {
        double[][] rows = withRoot.toDoubles();
        RationalMatrix B = withRoot.rationalPart();
        for (int j = 0; j < withoutRoot.columnCount(); j++) {
            for (int i : withoutRoot.nonzeroRows(j)) {
                rows[i][j] = Numbers.roundSurd(withoutRoot.get(i, j), B.get(i, j), withRoot.squaredScale());
            }
        }
        return rows;
    }

    /** The same entries, with a term that has a root only if that is irrational. Such a split is unique. */
    private List<Object> split() {
        RationalMatrix B = withRoot.rationalPart();
        Optional<BigFraction> root = Numbers.root(withRoot.squaredScale());
        return root.isEmpty()
                ? List.of(withoutRoot, withRoot)
                : List.of(
                        withoutRoot.add(B.multiply(root.get())),
                        ScaledMatrix.of(B.multiply(BigFraction.ZERO), BigFraction.ONE));
    }

    /** {@return whether the other has the same entries} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SurdMatrix matrix && split().equals(matrix.split());
    }

    @Override
    public int hashCode() {
        return split().hashCode();
    }

    /** {@return both terms, as in [(1)] + sqrt(2) * [(1/3)]} */
    @Override
    public String toString() {
        return withoutRoot + " + " + withRoot;
    }
}
