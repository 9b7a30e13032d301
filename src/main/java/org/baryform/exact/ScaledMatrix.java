package org.baryform.exact;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** A rational matrix times the square root of a rational, such as a mass matrix on a face. Exact and immutable. */
public final class ScaledMatrix {
    private final RationalMatrix rationalPart;
    private final BigFraction squaredScale;

    private ScaledMatrix(RationalMatrix rationalPart, BigFraction squaredScale) {
        this.rationalPart = rationalPart;
        this.squaredScale = squaredScale;
    }

    /**
     * {@return a matrix times the square root of a number}
     *
     * @param rationalPart the matrix
     * @param squaredScale a positive number
     * @throws IllegalArgumentException if it is not positive
     */
    public static ScaledMatrix of(RationalMatrix rationalPart, BigFraction squaredScale) {
        Checks.atLeast(
                "the sign of the squared scale", squaredScale.getNumerator().signum(), 1);
        return new ScaledMatrix(rationalPart, squaredScale);
    }

    /** {@return the matrix without its scale} */
    public RationalMatrix rationalPart() {
        return rationalPart;
    }

    /** {@return the square of the scale} */
    public BigFraction squaredScale() {
        return squaredScale;
    }

    /**
     * {@return the rows, with each entry the double nearest to it, scale and all}
     *
     * @throws LimitExceededException if there are more entries than {@link Limit#ENTRIES}
     */
    public double[][] toDoubles() {
        return ColumnAccess.roundedRows(rationalPart, squaredScale).toArray(double[][]::new);
    }

    /**
     * {@return whether the other has the same entries} It does not matter how they are split into a matrix and a scale.
     *
     * @since 1.3
     */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ScaledMatrix matrix)) {
            return false;
        }
        // If the ratio of the scales is irrational, only matrices of zeros can be equal.
        Optional<BigFraction> ratio = Numbers.root(squaredScale.divide(matrix.squaredScale));
        return ratio.isPresent()
                ? rationalPart.multiply(ratio.get()).equals(matrix.rationalPart)
                : rationalPart.nonzeroCount() == 0 && rationalPart.equals(matrix.rationalPart);
    }

    /**
     * {@return a code that is made from the places of the nonzero entries, since those do not depend on the scale}
     *
     * @since 1.3
     */
    @Override
    public int hashCode() {
        int code = rationalPart.rowCount();
        for (int j = 0; j < rationalPart.columnCount(); j++) {
            code = 31 * code + Arrays.hashCode(rationalPart.nonzeroRows(j));
        }
        return code;
    }

    /** {@return the scale and the matrix, as in sqrt(2) * [(1/3, 1/6), (1/6, 1/3)]} */
    @Override
    public String toString() {
        return "sqrt(" + Rationals.format(squaredScale) + ") * " + rationalPart;
    }
}
