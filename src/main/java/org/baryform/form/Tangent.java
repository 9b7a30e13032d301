package org.baryform.form;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** A rational tangent vector of a simplex, such as {@code s.vertex(1).subtract(s.vertex(0))}. Immutable. */
public final class Tangent {
    private final List<BigFraction> dLambda;

    private Tangent(List<BigFraction> dLambda) {
        this.dLambda = dLambda;
    }

    /**
     * {@return the vector on which dλ_0, …, dλ_n have these values}
     *
     * @param dLambda the n + 1 values
     * @throws IllegalArgumentException if they do not sum to 0
     */
    public static Tangent barycentric(List<BigFraction> dLambda) {
        return new Tangent(Coordinates.checked(dLambda, BigFraction.ZERO, "vector"));
    }

    /**
     * {@return the vector with these Cartesian components on the reference simplex 0, e_1, …, e_n}
     * For any other cell there is {@code Cell.tangent}.
     *
     * @param components the n components
     * @since 1.3
     */
    public static Tangent onReferenceCell(List<BigFraction> components) {
        return new Tangent(Coordinates.completed(components, BigFraction.ZERO));
    }

    /**
     * {@return the vector with these Cartesian components on the reference simplex 0, e_1, …, e_n}
     * For any other cell there is {@code Cell.tangent}.
     *
     * @param components the n components
     * @since 1.3
     */
    public static Tangent onReferenceCell(BigFraction... components) {
        return onReferenceCell(List.of(components));
    }

    /**
     * {@return the vector with these Cartesian components on the reference simplex 0, e_1, …, e_n}
     * It is the same as {@code onReferenceCell}, whose name says which cell is meant.
     *
     * @param components the n components
     */
    public static Tangent cartesian(List<BigFraction> components) {
        return onReferenceCell(components);
    }

    /**
     * {@return the vector with these Cartesian components on the reference simplex 0, e_1, …, e_n}
     * It is the same as {@code onReferenceCell}, whose name says which cell is meant.
     *
     * @param components the n components
     */
    public static Tangent cartesian(BigFraction... components) {
        return cartesian(List.of(components));
    }

    /** {@return the dimension n of the simplex} */
    public int dimension() {
        return dLambda.size() - 1;
    }

    /** {@return dλ_0, …, dλ_n on this vector} */
    public List<BigFraction> dLambda() {
        return dLambda;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tangent tangent && dLambda.equals(tangent.dLambda);
    }

    @Override
    public int hashCode() {
        return dLambda.hashCode();
    }

    /** {@return the barycentric components, as in dl = (-1, 1, 0)} */
    @Override
    public String toString() {
        return "dl = " + Numbers.tuple(dLambda);
    }
}
