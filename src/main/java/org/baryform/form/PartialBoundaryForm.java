package org.baryform.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.Facets;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * A piecewise polynomial k-form on some faces of an n-simplex, of any dimensions, with one trace on each shared face.
 * Get one from {@link Form#traceOn} or {@link #glue}. On a face of dimension below k it is zero.
 *
 * <p>Immutable, and equality is mathematical: two are equal if they cover the same faces and agree there.
 */
public final class PartialBoundaryForm {
    private final FaceSet faces;
    /** As {@link Boundary} stores them, and none outside the faces. */
    private final Terms terms;

    PartialBoundaryForm(FaceSet faces, Terms terms) {
        this.faces = faces;
        this.terms = terms;
    }

    /**
     * {@return the data that is this on each of some faces}
     *
     * @param simplex the n-simplex
     * @param faces at least one face of the boundary, with its vertices in any order, and its form. That is either a
     *     form on the n-simplex, of which the trace is taken, or a form on a simplex whose vertex i is the face's i-th.
     * @throws IllegalArgumentException if a face is repeated, out of range or the whole simplex; if the orders differ;
     *     or if two faces disagree where they meet, in which case the message shows the difference
     */
    public static PartialBoundaryForm glue(Simplex simplex, Map<IndexSet, Form> faces) {
        Checks.atLeast("the number of faces with data", faces.size(), 1);
        int n = simplex.dimension();
        FaceSet set = FaceSet.of(n, faces.keySet());
        return new PartialBoundaryForm(set, glued(n, Facets.sorted(faces, n)));
    }

    static Terms glued(int n, Map<IndexSet, Form> faces) {
        Map.Entry<IndexSet, Form> first = faces.entrySet().iterator().next();
        int order = first.getValue().order();
        Map<IndexSet, Terms> traces = new LinkedHashMap<>();
        faces.forEach((face, form) -> {
            if (form.order() != order) {
                throw new BadInput("the orders differ: " + Facets.name(face, n) + " has a " + form.order()
                        + "-form, but " + Facets.name(first.getKey(), n) + " has a " + order + "-form");
            }
            IndexSet increasing = face.sorted();
            if (form.dimension() != n) {
                Coordinates.checkDimension("form", form.dimension(), face.size() - 1);
                increasing = IndexSet.of(
                        Arrays.stream(increasing.toArray()).map(face::indexOf).toArray());
            }
            traces.put(face.sorted(), form.trace(increasing).stored());
        });
        return Boundary.glue(n + 1, order, traces);
    }

    /** {@return the simplex whose faces this form lives on} */
    public Simplex simplex() {
        return Simplex.of(dimension());
    }

    /** {@return the dimension n of the simplex} */
    public int dimension() {
        return faces.dimension();
    }

    /** {@return the order k} */
    public int order() {
        return terms.order();
    }

    /**
     * {@return the highest degree on any of the faces, or −1 for zero}
     *
     * @since 1.2
     */
    public int degree() {
        // Above degree 1 the terms already have their least degree.
        return terms.degree() > 1
                ? terms.degree()
                : faces().stream().mapToInt(face -> trace(face).degree()).max().orElse(-1);
    }

    /** {@return the faces with data that lie in no other, each increasing: by size, and then lexicographically} */
    public List<IndexSet> faces() {
        return faces.faces();
    }

    /** {@return whether this form is zero} */
    public boolean isZero() {
        return terms.isZero();
    }

    /**
     * {@return a polynomial form with these traces: the one whose terms at degree max(1, r) all belong to the faces}
     * It does not commute with d; {@link org.baryform.blend.Blending#extend(PartialBoundaryForm)} does.
     */
    public Form representative() {
        return Form.of(terms);
    }

    /**
     * {@return the trace on a face, as a form on a simplex whose vertex i is the face's i-th}
     *
     * @param face one of the faces or of their subfaces, in any order
     * @throws IllegalArgumentException if it is not
     */
    public Form trace(IndexSet face) {
        if (!faces.contains(Masks.of(face, dimension()))) {
            throw new BadInput("there is no data on " + face + ", but only on " + faces());
        }
        return Form.of(Substitution.trace(terms, face));
    }

    /**
     * {@return the sum}
     *
     * @param other data of the same dimension and order, on the same faces
     * @throws IllegalArgumentException if they differ
     * @since 1.2
     */
    public PartialBoundaryForm add(PartialBoundaryForm other) {
        Form sum = representative().add(other.representative());
        if (!faces.equals(other.faces)) {
            throw new BadInput("data on " + faces() + " and data on " + other.faces() + " cannot be added");
        }
        return sum.traceOn(faces());
    }

    /**
     * {@return the difference}
     *
     * @param other data of the same dimension and order, on the same faces
     * @throws IllegalArgumentException if they differ
     * @since 1.3
     */
    public PartialBoundaryForm subtract(PartialBoundaryForm other) {
        return add(other.multiply(-1));
    }

    /**
     * {@return this form times a number}
     *
     * @param factor the number
     * @since 1.2
     */
    public PartialBoundaryForm multiply(BigFraction factor) {
        return representative().multiply(factor).traceOn(faces());
    }

    /**
     * {@return this form times a whole number}
     *
     * @param factor the number
     * @since 1.2
     */
    public PartialBoundaryForm multiply(long factor) {
        return multiply(new BigFraction(factor));
    }

    /** {@return the exterior derivative along the faces} */
    public PartialBoundaryForm d() {
        return representative().d().traceOn(faces());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartialBoundaryForm form && faces.equals(form.faces) && terms.equals(form.terms);
    }

    @Override
    public int hashCode() {
        return 31 * faces.hashCode() + terms.hashCode();
    }

    /** {@return the {@link #representative} and the faces, as in l1^2 on [[0,1]]} */
    @Override
    public String toString() {
        return representative() + " on " + faces();
    }
}
