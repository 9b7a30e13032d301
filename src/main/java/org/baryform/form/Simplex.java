package org.baryform.form;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Coboundary;
import org.baryform.form.internal.OneDegreeSum;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * The n-simplex S_n = [x_0, …, x_n], and the source of its elementary forms.
 *
 * <p>It has a dimension and no position, since everything in the paper is affine invariant. Where this package speaks
 * of Cartesian coordinates it means those of the reference simplex 0, e_1, …, e_n, that is x_i = λ_i for i ≥ 1.
 * For another position use {@link org.baryform.geometry.Cell}. Immutable.
 *
 * <pre>{@code
 * Simplex s = Simplex.of(2);
 * Form u = s.lambda(1).pow(2).wedge(s.dLambda(2));
 * }</pre>
 */
public final class Simplex {
    static {
        TermAccess.install(new TermAccess.Access(Form::stored, BoundaryForm::stored, Form::new));
    }

    private final int n;

    private Simplex(int n) {
        this.n = n;
    }

    /**
     * {@return the simplex of a dimension}
     *
     * @param n the dimension, from 0
     * @throws IllegalArgumentException if it is negative or past {@link org.baryform.exact.Limit#DIMENSION}
     */
    public static Simplex of(int n) {
        Checks.dimension(n);
        return new Simplex(n);
    }

    /** {@return the dimension n} */
    public int dimension() {
        return n;
    }

    /** {@return the set of all vertices, [0, …, n]} */
    public IndexSet vertices() {
        return Masks.toSet(Masks.all(n + 1));
    }

    /**
     * {@return the faces of a dimension, in lexicographic order: the paper's Γ_m}
     *
     * @param m the dimension of the faces; the list is empty if there are none
     */
    public List<IndexSet> faces(int m) {
        return m < 0 ? List.of() : vertices().subsets(m + 1);
    }

    /**
     * {@return the vertex x_i}
     *
     * @param i from 0 to n
     * @throws IllegalArgumentException if i is out of range
     */
    public Point vertex(int i) {
        BigFraction[] coordinates = new BigFraction[n + 1];
        Arrays.fill(coordinates, BigFraction.ZERO);
        coordinates[checked(i)] = BigFraction.ONE;
        return Point.barycentric(coordinates);
    }

    /** {@return the point where every λ_i is 1/(n+1)} */
    public Point barycenter() {
        return Point.barycentric(Collections.nCopies(n + 1, new BigFraction(1, n + 1)));
    }

    /**
     * {@return the zero form of an order}
     *
     * @param k the order, which may exceed n
     * @throws IllegalArgumentException if k is negative
     */
    public Form zero(int k) {
        return Form.zero(n, k);
    }

    /**
     * {@return a constant 0-form}
     *
     * @param value its value
     */
    public Form constant(BigFraction value) {
        return new Form(Terms.single(value, new int[n + 1], 0));
    }

    /**
     * {@return a constant 0-form}
     *
     * @param value its value
     */
    public Form constant(long value) {
        return constant(new BigFraction(value));
    }

    /**
     * {@return the barycentric coordinate λ_i}
     *
     * @param i from 0 to n
     * @throws IllegalArgumentException if i is out of range
     */
    public Form lambda(int i) {
        int[] alpha = new int[n + 1];
        alpha[checked(i)] = 1;
        return Form.of(Terms.single(BigFraction.ONE, alpha, 0));
    }

    /**
     * {@return λ_I, the sum of λ_i over a set}
     *
     * @param I a face
     * @throws IllegalArgumentException if I is empty or has an index out of range
     */
    public Form lambda(IndexSet I) {
        FormBuilder sum = builder(0);
        for (int i : Masks.toArray(Masks.of(I, n))) {
            sum.add(lambda(i));
        }
        return sum.build();
    }

    /**
     * {@return the 1-form dλ_i}
     *
     * @param i from 0 to n
     * @throws IllegalArgumentException if i is out of range
     */
    public Form dLambda(int i) {
        return lambda(i).d();
    }

    /**
     * {@return the Whitney form φ_J = Σ_i (−1)^i λ_(j_i) dλ_(J(î))}
     * As in the paper there is no factor s!, so for s + 1 vertices its integral over [x_J] is 1/s!.
     *
     * @param J a face, in any order
     * @throws IllegalArgumentException if J is empty or has an index out of range
     */
    public Form phi(IndexSet J) {
        long face = Masks.of(J, n);
        OneDegreeSum sum = new OneDegreeSum(n + 1, J.size());
        IntegerVector orientation = IntegerVector.of(BigInteger.valueOf(J.sign()));
        for (int j : J.toArray()) {
            int[] alpha = new int[n + 1];
            alpha[j] = 1;
            sum.add(alpha, face ^ (1L << j), orientation, 0, Masks.sign(face, j));
        }
        return Form.of(sum.toTerms(new Shape(n + 1, J.size() - 1, 1), BigInteger.ONE));
    }

    /**
     * {@return (δφ)_J = Σ_i (−1)^i φ_(J(î))}
     *
     * @param J a face of at least two vertices, in any order
     * @throws IllegalArgumentException if J has fewer, or an index out of range
     */
    public Form deltaPhi(IndexSet J) {
        Checks.atLeast("the size of J", Long.bitCount(Masks.of(J, n)), 2);
        return Coboundary.at(J, this::phi);
    }

    /** {@return ω = n! dλ_1 ∧ … ∧ dλ_n, the constant n-form whose integral is 1} */
    public Form volumeForm() {
        return new Form(Terms.single(new BigFraction(Numbers.factorial(n)), new int[n + 1], Masks.all(n + 1) ^ 1));
    }

    /**
     * {@return an empty sum of k-forms, to add terms and forms to}
     *
     * @param k the order
     * @throws IllegalArgumentException if k is negative
     */
    public FormBuilder builder(int k) {
        Checks.range("the order k", k, 0, Form.HIGHEST_ORDER);
        return new FormBuilder(n, k);
    }

    private int checked(int i) {
        if (i < 0 || i > n) {
            throw new BadInput(
                    "the index " + i + " is out of range: the vertices of a " + n + "-simplex are 0 to " + n);
        }
        return i;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simplex simplex && n == simplex.n;
    }

    @Override
    public int hashCode() {
        return n;
    }

    /** {@return a name such as 2-simplex} */
    @Override
    public String toString() {
        return n + "-simplex";
    }
}
