package org.baryform.geometry;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Simplex;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * The lengths and angles of an n-simplex, without its place. A cell, a face of one, a simplex in a larger space and the
 * regular simplex all have one. Its inner products are rational, even where the volume is not. Immutable.
 *
 * @since 1.2
 */
public final class Metric {
    /** The inner products of the edges x_i − x_0. */
    private final RationalMatrix gram;

    private final BigFraction squaredVolume;

    private Metric(RationalMatrix gram) {
        this.gram = gram;
        squaredVolume = gram.determinant().divide(Numbers.factorial(dimension()).pow(2));
    }

    /**
     * {@return the Euclidean metric of a cell}
     *
     * @param cell the cell
     */
    public static Metric of(Cell cell) {
        return new Metric(cell.jacobian().transpose().multiply(cell.jacobian()));
    }

    /**
     * {@return the Euclidean metric of a simplex in a space of its own dimension or more, such as a triangle in R^3}
     *
     * @param vertices n + 1 lists of equally many coordinates, for n ≥ 1
     * @throws IllegalArgumentException if the counts are wrong, or the simplex is degenerate
     */
    public static Metric of(List<List<BigFraction>> vertices) {
        Checks.atLeast("the number of vertices", vertices.size(), 2);
        Checks.dimension(vertices.size() - 1);
        List<BigFraction> origin = vertices.get(0);
        vertices.forEach(vertex -> Checks.count("coordinates for each vertex", vertex.size(), origin.size()));
        RationalMatrix edges = RationalMatrix.ofColumns(vertices.subList(1, vertices.size()))
                .subtract(RationalMatrix.ofColumns(Collections.nCopies(vertices.size() - 1, origin)));
        Metric metric = new Metric(edges.transpose().multiply(edges));
        if (Numbers.isZero(metric.squaredVolume)) {
            throw new BadInput(
                    "the cell " + vertices.stream().map(Numbers::tuple).toList()
                            + " is degenerate: its edges from vertex 0 are dependent");
        }
        return metric;
    }

    /**
     * {@return the same for vertices in doubles, where each double means exactly the number that it holds}
     *
     * @param vertices n + 1 arrays of equally many finite coordinates, for n ≥ 1
     * @throws IllegalArgumentException if the counts are wrong, a coordinate is not finite, or the simplex is degenerate
     */
    public static Metric of(double[][] vertices) {
        return of(Numbers.exactly(vertices));
    }

    /**
     * {@return the metric in which the edges have these squared lengths, as in Regge calculus}
     *
     * @param squares a symmetric matrix with a row for each vertex and zeros on its diagonal. Entry (i, j) is the square of
     *     the length of the edge between the vertices i and j
     * @throws IllegalArgumentException if it is no such matrix, or no Euclidean simplex has these lengths
     * @since 1.3
     */
    public static Metric ofSquaredLengths(RationalMatrix squares) {
        int n = squares.rowCount() - 1;
        Checks.atLeast("the number of vertices", n + 1L, 2);
        Checks.dimension(n);
        Checks.refuseIf(!squares.equals(squares.transpose()), "the matrix of squared lengths must be symmetric");
        for (int i = 0; i <= n; i++) {
            Checks.refuseIf(
                    !Numbers.isZero(squares.get(i, i)), "the distance of vertex " + i + " from itself must be 0");
        }
        // This is the law of cosines.
        MatrixBuilder products = RationalMatrix.builder(n, n);
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= n; j++) {
                products.set(
                        i - 1,
                        j - 1,
                        squares.get(0, i)
                                .add(squares.get(0, j))
                                .subtract(squares.get(i, j))
                                .divide(2));
            }
        }
        // By Sylvester's criterion the matrix is positive definite if its leading minors are positive.
        RationalMatrix gram = products.build();
        for (int m = 1; m <= n; m++) {
            int[] leading = IntStream.range(0, m).toArray();
            if (gram.submatrix(leading, leading).determinant().getNumerator().signum() <= 0) {
                throw new BadInput("no simplex has these lengths: the face "
                        + Simplex.of(m).vertices() + " would have no positive volume");
            }
        }
        return new Metric(gram);
    }

    /**
     * {@return the metric of the regular simplex, in which every edge has the length 1}
     *
     * @param n the dimension, from 1
     * @throws IllegalArgumentException if it is out of range
     */
    public static Metric regular(int n) {
        Checks.atLeast("the dimension n", n, 1);
        Checks.dimension(n);
        RationalMatrix ones = RationalMatrix.ofRows(Collections.nCopies(n, Collections.nCopies(n, BigFraction.ONE)));
        return new Metric(RationalMatrix.identity(n).add(ones).multiply(BigFraction.ONE_HALF));
    }

    /** {@return the dimension n} */
    public int dimension() {
        return gram.rowCount();
    }

    /** {@return the square of the length, area or volume} For a vertex it is 1. */
    public BigFraction squaredVolume() {
        return squaredVolume;
    }

    /**
     * {@return the metric of a face, as a simplex whose vertex i is the face's i-th}
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is empty or has an index out of range
     */
    public Metric onFace(IndexSet face) {
        Masks.of(face, dimension());
        RationalMatrix edges = ComponentLayout.edges(dimension(), face.toArray());
        return new Metric(edges.transpose().multiply(gram).multiply(edges));
    }

    /**
     * {@return the matrix of the inner products ⟨dλ_σ, dλ_τ⟩} The σ and τ are the sets of k vertices from 1, …, n, in
     * lexicographic order.
     *
     * @param k the order, from 0; above n the matrix is empty
     * @throws IllegalArgumentException if it is negative
     */
    public RationalMatrix onForms(int k) {
        Checks.atLeast("the order k", k, 0);
        return ComponentLayout.compound(gram.inverse(), k);
    }

    /** {@return whether the other has the same length for each edge} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metric metric && gram.equals(metric.gram);
    }

    @Override
    public int hashCode() {
        return gram.hashCode();
    }

    /** {@return the inner products of the edges from vertex 0} */
    @Override
    public String toString() {
        return "the metric " + gram;
    }
}
