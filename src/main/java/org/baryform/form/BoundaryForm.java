package org.baryform.form;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.Exterior;
import org.baryform.form.internal.Facets;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * A piecewise polynomial k-form on the boundary of an n-simplex, with one trace on each shared face: an element of the
 * paper's P_rΛ^k(∂S_n). Get one from {@link Form#boundaryTrace} or {@link #glue}.
 *
 * <p>Immutable, and equality is mathematical.
 */
public final class BoundaryForm {
    /** As {@link Boundary} stores them. */
    private final Terms terms;

    BoundaryForm(Terms terms) {
        this.terms = terms;
    }

    Terms stored() {
        return terms;
    }

    /**
     * {@return the boundary form with this data on each facet}
     *
     * @param facets each of the n + 1 facets, with its vertices in any order, and its form. That is either a form on
     *     the n-simplex, of which the trace is taken, or a form on an (n−1)-simplex whose vertex i is the facet's i-th.
     * @throws IllegalArgumentException if a facet is missing, repeated or no facet; if the orders differ; or if two
     *     facets disagree on their shared face, in which case the message shows the difference
     */
    public static BoundaryForm glue(Map<IndexSet, Form> facets) {
        int n = facets.keySet().stream().mapToInt(IndexSet::size).max().orElse(0);
        Checks.refuseIf(n == 0, "boundary data needs a form on each facet, but no facet is given");
        return new BoundaryForm(PartialBoundaryForm.glued(n, Facets.ordered(facets, n)));
    }

    /** {@return the simplex whose boundary this form lives on} */
    public Simplex simplex() {
        return Simplex.of(dimension());
    }

    /** {@return the dimension n of the simplex, one more than that of its boundary} */
    public int dimension() {
        return terms.variables() - 1;
    }

    /** {@return the order k} */
    public int order() {
        return terms.order();
    }

    /**
     * {@return the highest degree on any facet, or −1 for zero}
     * Data of degree 0 may still need degree 1 inside the simplex.
     */
    public int degree() {
        return new PartialBoundaryForm(FaceSet.of(dimension(), simplex().faces(dimension() - 1)), terms).degree();
    }

    /** {@return whether this form is zero} */
    public boolean isZero() {
        return terms.isZero();
    }

    /**
     * {@return a polynomial form with this trace: the one without interior terms at degree max(1, r)}
     * It does not commute with d; {@link org.baryform.blend.Blending#extend(BoundaryForm)} does.
     */
    public Form representative() {
        return Form.of(terms);
    }

    /**
     * {@return the trace on a face of the boundary, as a form on a simplex whose vertex i is the face's i-th}
     *
     * @param face at most n vertices, in any order
     * @throws IllegalArgumentException if it is empty or the whole simplex, or has an index out of range
     */
    public Form trace(IndexSet face) {
        FaceSet.properFace(face, dimension());
        return Form.of(Substitution.trace(terms, face));
    }

    /**
     * {@return the sum}
     *
     * @param other a boundary form of the same dimension and order
     * @throws IllegalArgumentException if they differ
     */
    public BoundaryForm add(BoundaryForm other) {
        return representative().add(other.representative()).boundaryTrace();
    }

    /**
     * {@return the difference}
     *
     * @param other a boundary form of the same dimension and order
     * @throws IllegalArgumentException if they differ
     */
    public BoundaryForm subtract(BoundaryForm other) {
        return add(other.negate());
    }

    /** {@return minus this form} */
    public BoundaryForm negate() {
        return multiply(BigFraction.MINUS_ONE);
    }

    /**
     * {@return this form times a number}
     *
     * @param factor the number
     */
    public BoundaryForm multiply(BigFraction factor) {
        return representative().multiply(factor).boundaryTrace();
    }

    /**
     * {@return this form times a whole number}
     *
     * @param factor the number
     */
    public BoundaryForm multiply(long factor) {
        return multiply(new BigFraction(factor));
    }

    /** {@return the exterior derivative along the boundary} That of an (n−1)-form is the zero n-form. */
    public BoundaryForm d() {
        return representative().d().boundaryTrace();
    }

    /**
     * {@return ∮u, the integral of this (n−1)-form with the orientation of Stokes' theorem}
     *
     * @throws IllegalArgumentException if the order is not n − 1
     */
    public BigFraction integral() {
        int n = dimension();
        if (order() != n - 1) {
            throw new BadInput("a " + order() + "-form cannot be integrated over the boundary of a " + n
                    + "-simplex, which has dimension " + (n - 1));
        }
        BigFraction sum = BigFraction.ZERO;
        for (int v = 0; v <= n; v++) {
            sum = sum.add(Exterior.integral(terms, Masks.all(n + 1) ^ (1L << v)).multiply(Numbers.sign(v)));
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundaryForm form && terms.equals(form.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** {@return tr(u), where u is the {@link #representative}} */
    @Override
    public String toString() {
        return "tr(" + representative() + ")";
    }
}
