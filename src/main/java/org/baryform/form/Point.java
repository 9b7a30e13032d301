package org.baryform.form;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** A rational point in the affine space of a simplex, inside it or not. Immutable. */
public final class Point {
    private final List<BigFraction> lambda;

    private Point(List<BigFraction> lambda) {
        this.lambda = lambda;
    }

    /**
     * {@return the point with these barycentric coordinates}
     *
     * @param lambda λ_0, …, λ_n
     * @throws IllegalArgumentException if they do not sum to 1
     */
    public static Point barycentric(List<BigFraction> lambda) {
        return new Point(Coordinates.checked(lambda, BigFraction.ONE, "point"));
    }

    /**
     * {@return the point with these barycentric coordinates}
     *
     * @param lambda λ_0, …, λ_n
     * @throws IllegalArgumentException if they do not sum to 1
     */
    public static Point barycentric(BigFraction... lambda) {
        return barycentric(List.of(lambda));
    }

    /**
     * {@return the point with these Cartesian coordinates on the reference simplex 0, e_1, …, e_n}
     * For any other cell there is {@code Cell.point}.
     *
     * @param x x_1, …, x_n
     * @since 1.3
     */
    public static Point onReferenceCell(List<BigFraction> x) {
        return new Point(Coordinates.completed(x, BigFraction.ONE));
    }

    /**
     * {@return the point with these Cartesian coordinates on the reference simplex 0, e_1, …, e_n}
     * For any other cell there is {@code Cell.point}.
     *
     * @param x x_1, …, x_n
     * @since 1.3
     */
    public static Point onReferenceCell(BigFraction... x) {
        return onReferenceCell(List.of(x));
    }

    /**
     * {@return the point with these Cartesian coordinates on the reference simplex 0, e_1, …, e_n}
     * It is the same as {@code onReferenceCell}, whose name says which cell is meant.
     *
     * @param x x_1, …, x_n
     */
    public static Point cartesian(List<BigFraction> x) {
        return onReferenceCell(x);
    }

    /**
     * {@return the point with these Cartesian coordinates on the reference simplex 0, e_1, …, e_n}
     * It is the same as {@code onReferenceCell}, whose name says which cell is meant.
     *
     * @param x x_1, …, x_n
     */
    public static Point cartesian(BigFraction... x) {
        return cartesian(List.of(x));
    }

    /** {@return the dimension n of the simplex} */
    public int dimension() {
        return lambda.size() - 1;
    }

    /** {@return λ_0, …, λ_n at this point} */
    public List<BigFraction> lambda() {
        return lambda;
    }

    /**
     * {@return the vector from another point to this one}
     *
     * @param other the point at its tail
     * @throws IllegalArgumentException if the dimensions differ
     */
    public Tangent subtract(Point other) {
        Coordinates.checkDimension("point", other.dimension(), dimension());
        List<BigFraction> difference = new ArrayList<>();
        for (int i = 1; i < lambda.size(); i++) {
            difference.add(lambda.get(i).subtract(other.lambda.get(i)));
        }
        return Tangent.onReferenceCell(difference);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && lambda.equals(point.lambda);
    }

    @Override
    public int hashCode() {
        return lambda.hashCode();
    }

    /** {@return the barycentric coordinates, as in l = (1/2, 1/2, 0)} */
    @Override
    public String toString() {
        return "l = " + Numbers.tuple(lambda);
    }
}
