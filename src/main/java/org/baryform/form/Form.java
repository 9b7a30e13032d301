package org.baryform.form;

import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.Exterior;
import org.baryform.form.internal.Linear;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.Printer;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial differential k-form on an n-simplex, with rational coefficients.
 *
 * <p>Forms are immutable and safe to share between threads. Equality is mathematical: λ_0 + λ_1 + λ_2 equals 1 on the
 * triangle. Forms of different dimensions or orders are never equal, even if both are zero.
 *
 * <p>Any operation throws {@link org.baryform.exact.LimitExceededException} if its result is too large, and a long one
 * throws {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class Form {
    /** Orders above n are zero; this bound only keeps a long product of zeros from overflowing. */
    static final int HIGHEST_ORDER = 1000;

    /** Normal, at the least degree. */
    private final Terms terms;

    Form(Terms least) {
        this.terms = least;
    }

    static Form of(Terms terms) {
        return new Form(NormalForm.of(terms));
    }

    private static Form ofNormal(Terms normal) {
        Checks.range("the order k", normal.order(), 0, HIGHEST_ORDER);
        return new Form(NormalForm.least(normal));
    }

    static Form zero(int n, int k) {
        Checks.range("the order k", k, 0, HIGHEST_ORDER);
        return new Form(Terms.zero(new Shape(n + 1, k, 0)));
    }

    Terms stored() {
        return terms;
    }

    static void checkAddable(int n, int k, int otherN, int otherK) {
        Coordinates.checkDimension("form", otherN, n);
        if (k != otherK) {
            throw new BadInput("a " + k + "-form and a " + otherK + "-form cannot be added: their orders differ");
        }
    }

    /** {@return the simplex that this form lives on} */
    public Simplex simplex() {
        return Simplex.of(dimension());
    }

    /** {@return the dimension n of the simplex} */
    public int dimension() {
        return terms.variables() - 1;
    }

    /** {@return the order k: the number of vectors that this form takes} */
    public int order() {
        return terms.order();
    }

    /** {@return the least r with this form in P_rΛ^k, or −1 for zero} */
    public int degree() {
        return isZero() ? -1 : terms.degree();
    }

    /** {@return whether this form is zero} */
    public boolean isZero() {
        return terms.isZero();
    }

    /**
     * {@return the sum} For many summands use {@link Simplex#builder}.
     *
     * @param other a form of the same dimension and order
     * @throws IllegalArgumentException if they differ
     */
    public Form add(Form other) {
        checkAddable(dimension(), order(), other.dimension(), other.order());
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return new FormBuilder(dimension(), order()).add(this).add(other).build();
    }

    /**
     * {@return the difference}
     *
     * @param other a form of the same dimension and order
     * @throws IllegalArgumentException if they differ
     */
    public Form subtract(Form other) {
        return add(other.negate());
    }

    /** {@return minus this form} */
    public Form negate() {
        return multiply(BigFraction.MINUS_ONE);
    }

    /**
     * {@return this form times a number}
     *
     * @param factor the number
     */
    public Form multiply(BigFraction factor) {
        return isZero() || Numbers.isZero(factor) ? zero(dimension(), order()) : new Form(terms.times(factor));
    }

    /**
     * {@return this form times a whole number}
     *
     * @param factor the number
     */
    public Form multiply(long factor) {
        return isZero() || factor == 1 ? this : multiply(new BigFraction(factor));
    }

    /**
     * {@return this form divided by a whole number}
     *
     * @param divisor the number
     * @throws IllegalArgumentException if it is zero
     */
    public Form divide(long divisor) {
        if (divisor == 0) {
            throw new BadInput("a form cannot be divided by zero");
        }
        return multiply(new BigFraction(1, divisor));
    }

    /**
     * {@return this form over λ_I^power, as a rational form}
     *
     * @param I a face
     * @param power from 0
     * @throws IllegalArgumentException if I is empty or has an index out of range, or the power is negative
     */
    public RationalForm over(IndexSet I, int power) {
        return RationalForm.quotient(this, I, power);
    }

    /**
     * {@return the exterior product this ∧ other} With a 0-form on either side it is the ordinary product.
     *
     * @param other a form on the same simplex
     * @throws IllegalArgumentException if the dimensions differ
     */
    public Form wedge(Form other) {
        Coordinates.checkDimension("form", other.dimension(), dimension());
        if (isZero() || other.isZero()) {
            return zero(dimension(), order() + other.order());
        }
        Terms product = Exterior.wedge(terms, other.terms);
        // A product with a function has the sum of the degrees, since polynomials have no zero divisors.
        return order() == 0 || other.order() == 0 ? new Form(product) : ofNormal(product);
    }

    /**
     * {@return a power of this 0-form} Anything to the power 0 is 1.
     *
     * @param exponent from 0
     * @throws IllegalArgumentException if the order is not 0, or the exponent is negative
     */
    public Form pow(int exponent) {
        if (order() != 0) {
            throw new BadInput("only a 0-form has powers, but this is a " + order() + "-form");
        }
        Checks.atLeast("the exponent", exponent, 0);
        if (exponent == 0) {
            return simplex().constant(1);
        }
        return isZero() ? this : new Form(Exterior.power(terms, exponent));
    }

    /** {@return the exterior derivative} That of an n-form is the zero (n+1)-form. */
    public Form d() {
        return isZero() ? zero(dimension(), order() + 1) : ofNormal(Exterior.d(terms));
    }

    /**
     * {@return the contraction u ⌟ v with a polynomial vector field, which takes the first argument of u}
     *
     * @param field the 0-forms dλ_1(v), …, dλ_n(v): the Cartesian components of v on the reference simplex
     * @throws IllegalArgumentException if this is a 0-form, or the field is not n 0-forms on this simplex
     */
    public Form contract(List<Form> field) {
        Checks.atLeast("the order of a form to be contracted", order(), 1);
        Checks.count("components of the field", field.size(), dimension());
        FormBuilder sum = new FormBuilder(dimension(), order() - 1);
        for (int i = 1; i <= dimension(); i++) {
            Form component = field.get(i - 1);
            if (component.order() != 0) {
                throw new BadInput(
                        "component " + i + " of the field is a " + component.order() + "-form, not a 0-form");
            }
            sum.add(component.wedge(ofNormal(Exterior.contractWithEdge(terms, i))));
        }
        return sum.build();
    }

    /**
     * {@return the contraction u ⌟ v with a constant vector, which takes the first argument of u}
     *
     * @param v the vector
     * @throws IllegalArgumentException if this is a 0-form, or the dimensions differ
     */
    public Form contract(Tangent v) {
        Coordinates.checkDimension("vector", v.dimension(), dimension());
        return contract(v.dLambda().stream().skip(1).map(simplex()::constant).toList());
    }

    /**
     * {@return the Koszul operator u ⌟ (x − a)}
     *
     * @param a the base point
     * @throws IllegalArgumentException if this is a 0-form, or the dimensions differ
     */
    public Form koszul(Point a) {
        Coordinates.checkDimension("point", a.dimension(), dimension());
        Checks.atLeast("the order of a form to be contracted", order(), 1);
        return isZero() ? zero(dimension(), order() - 1) : ofNormal(Exterior.koszul(terms, Linear.of(a.lambda())));
    }

    /**
     * {@return the pullback F^* u, a form on the map's own simplex}
     *
     * @param map F, into the space of this form's simplex
     * @throws IllegalArgumentException if its images have another dimension
     */
    public Form pullback(AffineMap map) {
        Coordinates.checkDimension("point", map.images().get(0).dimension(), dimension());
        return ofNormal(Substitution.pullback(terms, map.matrix()));
    }

    /**
     * {@return this form with each λ_i renamed λ_(π(i))} It is the pullback by the map that sends x_(π(i)) to x_i.
     *
     * @param permutation π(0), …, π(n)
     * @throws IllegalArgumentException if that is not a permutation of the vertices
     */
    public Form relabel(IndexSet permutation) {
        Checks.count(
                "vertices in the permutation", Long.bitCount(Masks.of(permutation, dimension())), dimension() + 1L);
        return new Form(Substitution.rename(terms, permutation.toArray(), dimension() + 1));
    }

    /**
     * {@return the trace on a face, as a form on a simplex whose vertex i is the face's i-th}
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is empty or has an index out of range
     */
    public Form trace(IndexSet face) {
        Masks.of(face, dimension());
        return ofNormal(Substitution.trace(terms, face));
    }

    /**
     * {@return the trace on the whole boundary}
     *
     * @throws IllegalArgumentException if n is 0
     */
    public BoundaryForm boundaryTrace() {
        Checks.atLeast("the dimension of a simplex with a boundary", dimension(), 1);
        return new BoundaryForm(Boundary.trace(terms));
    }

    /**
     * {@return the trace on some faces of the boundary}
     *
     * @param faces faces of any dimensions, each in any order
     * @throws IllegalArgumentException if one is empty or the whole simplex, or has an index out of range
     */
    public PartialBoundaryForm traceOn(Collection<IndexSet> faces) {
        FaceSet set = FaceSet.of(dimension(), faces);
        return new PartialBoundaryForm(set, Boundary.trace(terms, set));
    }

    /**
     * {@return the integral of this n-form over the simplex, oriented by the order of the vertices}
     *
     * @throws IllegalArgumentException if the order is not n
     */
    public BigFraction integral() {
        return integral(simplex().vertices());
    }

    /**
     * {@return the integral over a face, oriented by the order of its vertices} For a vertex it is the value there.
     *
     * @param face k + 1 vertices
     * @throws IllegalArgumentException if there are more or fewer, or one is out of range
     */
    public BigFraction integral(IndexSet face) {
        long mask = Masks.of(face, dimension());
        if (face.size() != order() + 1) {
            throw new BadInput("a " + order() + "-form cannot be integrated over " + face + ", which has dimension "
                    + (face.size() - 1));
        }
        return Exterior.integral(terms, mask).multiply(face.sign());
    }

    /**
     * {@return the mean value of this function over a face} It needs no metric. At a vertex it is the value there.
     *
     * @param face a face in any order, or all the vertices
     * @throws IllegalArgumentException if this is no 0-form, or the face is empty or has an index out of range
     * @since 1.3
     */
    public BigFraction mean(IndexSet face) {
        Checks.count("as the order of a form whose mean is taken", order(), 0);
        Form trace = trace(face);
        return trace.wedge(trace.simplex().volumeForm()).integral();
    }

    /**
     * {@return u_x, as a form with constant coefficients}
     *
     * @param x the point
     * @throws IllegalArgumentException if the dimensions differ
     */
    public Form at(Point x) {
        Coordinates.checkDimension("point", x.dimension(), dimension());
        return new Form(Exterior.at(terms, x.lambda()));
    }

    /**
     * {@return the number u_x(v_1, …, v_k)}
     *
     * @param x the point
     * @param vectors k vectors
     * @throws IllegalArgumentException if there are more or fewer, or a dimension differs
     */
    public BigFraction value(Point x, Tangent... vectors) {
        Checks.count("vectors", vectors.length, order());
        Form value = at(x);
        for (Tangent vector : vectors) {
            value = value.contract(vector);
        }
        return value.isZero() ? BigFraction.ZERO : value.terms.coefficients().get(0);
    }

    /**
     * {@return the nonzero terms, the same list for equal forms}
     *
     * <p>Barycentric and Bernstein terms all have the form's degree, and none has dλ_m for the first m with
     * α_m &gt; 0 (dλ_0 at degree 0). Terms are listed by σ, lexicographically; then by falling degree; then by α,
     * lexicographically with the largest first.
     *
     * @param monomials the monomials to use
     */
    public List<Term> terms(Monomials monomials) {
        return Term.listOf(terms, monomials);
    }

    /**
     * {@return the nonzero terms as in {@link #terms(Monomials)}, but raised to a given degree}
     * Cartesian terms do not depend on it.
     *
     * @param monomials the monomials to use
     * @param degree at least 0, and at least the form's degree
     * @throws IllegalArgumentException if the degree is too low
     */
    public List<Term> terms(Monomials monomials, int degree) {
        Checks.atLeast("the degree", degree, terms.degree());
        return Term.listOf(NormalForm.raise(terms, degree), monomials);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Form form && terms.equals(form.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** {@return the form in barycentric coordinates, as in 3/2*l0^2*l1*dl2, which parses back to an equal form} */
    @Override
    public String toString() {
        return Printer.text(terms);
    }
}
