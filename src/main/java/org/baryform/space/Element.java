package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.internal.Combinations;
import org.jspecify.annotations.Nullable;

/**
 * A whole {@link Space} with its canonical degrees of freedom, and the basis that is dual to them. Immutable.
 *
 * <p>On a face f of dimension m ≥ k, the degrees of freedom are the moments ∫_f tr u ∧ η, where f is oriented by its
 * increasing vertices. The η run through the basis of P_(r+k−m)^-Λ^(m−k)(f) for a full space, and of
 * P_(r+k−m−1)Λ^(m−k)(f) for a trimmed one. They are listed by the dimension of the face, then by the
 * {@link FaceNumbering}, then by η. None of this needs a metric, so one element serves every cell.
 */
public final class Element {
    private final Space<Form> space;

    private final FaceNumbering faceNumbering;
    private final Lazy<DualBasis> dual = new Lazy<>(() -> new DualBasis(this));

    private Element(Space<Form> space, FaceNumbering faceNumbering) {
        this.space = space;
        this.faceNumbering = faceNumbering;
    }

    /**
     * {@return the element on a space, with its faces in lexicographic order}
     *
     * @param space a whole space with k ≤ n and r ≥ 1, or P_0Λ^n
     * @throws IllegalArgumentException for any other space
     */
    public static Element of(Space<Form> space) {
        return of(space, FaceNumbering.LEXICOGRAPHIC);
    }

    /**
     * {@return the element on a space, with its faces in a chosen order}
     *
     * @param space a whole space with k ≤ n and r ≥ 1, or P_0Λ^n
     * @param numbering the order of the faces
     * @throws IllegalArgumentException for any other space
     */
    public static Element of(Space<Form> space, FaceNumbering numbering) {
        if (!space.isWhole()
                || space.dimension() == 0
                || (space.degree() == 0 && (space.isTrimmed() || space.order() != space.n()))) {
            throw new BadInput(space + " has no canonical degrees of freedom: they need a whole space"
                    + " with k <= n and r >= 1, or the constant n-forms");
        }
        return new Element(space, numbering);
    }

    /** {@return the space, whose own basis is the geometric one and not {@link #basis}} */
    public Space<Form> space() {
        return space;
    }

    /** The number in the space of a degree of freedom's counterpart, and also the other way round. */
    int renumbered(int i) {
        return faceNumbering == FaceNumbering.UFC ? space.numbering().withFacesReversed(i) : i;
    }

    /**
     * {@return the face of a degree of freedom, and so of its basis function}
     *
     * @param i its number
     * @throws IndexOutOfBoundsException if there is none
     */
    public IndexSet face(int i) {
        return space.face(renumbered(i));
    }

    /**
     * {@return the numbers of the degrees of freedom on a face, and so of its basis functions, without its subfaces'}
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is empty or has an index out of range
     */
    public int[] indices(IndexSet face) {
        return Arrays.stream(space.indices(face)).map(this::renumbered).toArray();
    }

    /**
     * {@return the element that d maps this one into, with the same numbering}
     * Its space is the {@link Space#derivativeSpace}. But constant forms below order n have no degrees of freedom, and
     * for those it is the Whitney forms.
     *
     * @throws IllegalArgumentException if the order is n
     */
    public Element derivativeElement() {
        Checks.range("for d, the order k", space.order(), 0, space.n() - 1L);
        Space<Form> target = space.derivativeSpace();
        return of(
                target.degree() == 0 && target.order() < space.n()
                        ? Space.trimmed(space.n(), target.order(), 1)
                        : target,
                faceNumbering);
    }

    /**
     * {@return the space of the η on a face, whose basis gives that face's degrees of freedom}
     *
     * @param m the dimension of the face, from k to n
     * @throws IllegalArgumentException if it is out of range
     */
    public Space<Form> testSpace(int m) {
        Checks.range("the dimension of the face", m, space.order(), space.n());
        int degree = space.degree() + space.order() - m;
        return space.isTrimmed()
                ? Space.full(m, m - space.order(), degree - 1)
                : Space.trimmed(m, m - space.order(), degree);
    }

    /**
     * {@return the moments of a form on one face, with the face's vertices taken in the order given}
     *
     * @param face a face of dimension at least k
     * @param u a k-form of any degree
     * @throws IllegalArgumentException if the face is too small or out of range, or u has another dimension or order
     */
    public List<BigFraction> moments(IndexSet face, Form u) {
        return moments(face, List.of(u)).column(0);
    }

    private RationalMatrix moments(IndexSet face, List<Form> forms) {
        List<Form> traces = Tasks.map(forms, u -> {
            Checks.count("as the dimension of the form", u.dimension(), space.n());
            Checks.count("as the order of the form", u.order(), space.order());
            return u.trace(face);
        });
        return Moments.of(traces, testSpace(face.size() - 1));
    }

    /**
     * {@return all the degrees of freedom of a form}
     *
     * @param u a k-form of any degree
     * @throws IllegalArgumentException if it has another dimension or order
     */
    public List<BigFraction> degreesOfFreedom(Form u) {
        return degreesOfFreedom(List.of(u)).column(0);
    }

    /** A column for each form. */
    RationalMatrix degreesOfFreedom(List<Form> forms) {
        List<SparseVector> rows = new ArrayList<>();
        while (rows.size() < space.dimension()) {
            rows.addAll(ColumnAccess.columns(moments(face(rows.size()), forms).transpose()));
        }
        return ColumnAccess.matrix(forms.size(), rows).transpose();
    }

    /**
     * {@return the matrix T with moments(face, u) = T · moments(face.sorted(), u) for every u}
     * Two cells that order a shared face differently match their degrees of freedom with it.
     *
     * @param face a face of dimension at least k, in any order
     * @throws IllegalArgumentException if it is too small or out of range
     */
    public RationalMatrix reordering(IndexSet face) {
        Masks.of(face, space.n());
        // A moment changes as its test form does under the inverse relabelling, and with the face's orientation.
        IndexSet inverse = IndexSet.of(
                Arrays.stream(face.sorted().toArray()).map(face::indexOf).toArray());
        return Combinations.reordering(testSpace(face.size() - 1).basis(), inverse)
                .orElseThrow()
                .multiply(new BigFraction(face.sign()))
                .transpose();
    }

    /** {@return the dual basis: function i has degree of freedom i equal to 1, and all the others 0} */
    public List<Form> basis() {
        return dual.get().functions();
    }

    /**
     * {@return the canonical interpolant: the form in the space with the same degrees of freedom}
     * Interpolation is a projection, and commutes with d along any {@link PolynomialComplex}.
     *
     * @param u a k-form of any degree
     * @throws IllegalArgumentException if it has another dimension or order
     */
    public Form interpolate(Form u) {
        return form(degreesOfFreedom(u));
    }

    /**
     * {@return the form in the space with these degrees of freedom} It is that combination of the {@link #basis}, while
     * {@link Space#form} combines the geometric basis.
     *
     * @param degreesOfFreedom one for each basis function
     * @throws IllegalArgumentException if there are more or fewer
     */
    public Form form(List<BigFraction> degreesOfFreedom) {
        Checks.count("degrees of freedom", degreesOfFreedom.size(), space.dimension());
        return dual.get().withDegreesOfFreedom(SparseVector.of(degreesOfFreedom));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element element
                && space.equals(element.space)
                && faceNumbering == element.faceNumbering;
    }

    @Override
    public int hashCode() {
        return 2 * space.hashCode() + (faceNumbering == FaceNumbering.UFC ? 1 : 0);
    }

    /** {@return the space and the numbering} */
    @Override
    public String toString() {
        return "the basis dual to the canonical moments of " + space + ", faces in "
                + (faceNumbering == FaceNumbering.UFC ? "UFC" : "lexicographic") + " order";
    }
}
