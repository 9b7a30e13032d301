package org.baryform.space;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * One of the spaces P_rΛ^k and P_r^-Λ^k on an n-simplex: whole, with zero trace on all or some faces, or on the boundary. Immutable.
 *
 * <p>For r ≥ 1 the basis is grouped by face: by dimension, and then lexicographically. A function has zero trace on
 * every face that does not contain its own. The functions of a face f are:
 *
 * <ul>
 *   <li>in P_rΛ^k, the λ^α dλ_σ with |α| = r and supp α ∪ σ = f, where σ lacks the first index of supp α;
 *   <li>in P_r^-Λ^k, the λ^α φ_J with |α| = r − 1 and supp α ∪ J = f, where J has the first vertex of f.
 * </ul>
 *
 * <p>They are ordered by α, lexicographically with the largest first, and then by σ or J, lexicographically. The space
 * with zero trace has the functions of the whole simplex, and the boundary space the traces of all the others.
 * With zero trace on some faces, the functions of those faces and their subfaces are left out.
 *
 * <p>For r = 0 the basis is the dλ_σ with σ in 1, …, n, in lexicographic order, and their face is the whole simplex.
 * P_0^-Λ^k is the constants for k = 0 and otherwise zero. For r &lt; 0 or k &gt; n every space is zero.
 *
 * @param <T> {@link Form}, or {@link BoundaryForm} for a space on the boundary
 */
public final class Space<T> {
    private final Class<T> type;
    private final int r;
    private final boolean trimmed;
    private final BasisNumbering.Part part;
    private final BasisNumbering numbering;

    /** Null unless the trace is zero on some but not all of the boundary. The numbering is then that of the whole space. */
    private final @Nullable ZeroTraceSubspace subspace;

    private Space(Class<T> type, int n, int k, int r, boolean trimmed, BasisNumbering.Part part) {
        this(type, n, k, r, trimmed, part, null);
    }

    private Space(
            Class<T> type, int n, int k, int r, boolean trimmed, BasisNumbering.Part part, @Nullable FaceSet zeroOn) {
        Checks.dimension(n);
        Checks.atLeast("the order k", k, 0);
        this.type = type;
        this.r = r;
        this.trimmed = trimmed;
        this.part = part;
        this.numbering = new BasisNumbering(n, k, r, trimmed, part);
        subspace =
                zeroOn == null ? null : new ZeroTraceSubspace(new Space<>(Form.class, n, k, r, trimmed, part), zeroOn);
    }

    /**
     * {@return P_rΛ^k, the k-forms of degree at most r}
     *
     * @param n the dimension of the simplex
     * @param k the order
     * @param r the degree
     * @throws IllegalArgumentException if n or k is negative, or the space passes a {@link org.baryform.exact.Limit}
     */
    public static Space<Form> full(int n, int k, int r) {
        return new Space<>(Form.class, n, k, r, false, BasisNumbering.Part.WHOLE);
    }

    /**
     * {@return P_r^-Λ^k, the u in P_rΛ^k for which u ⌟ (x − a) also has degree at most r}
     *
     * @param n the dimension of the simplex
     * @param k the order
     * @param r the degree; r = 1 gives the Whitney forms
     * @throws IllegalArgumentException if n or k is negative, or the space passes a {@link org.baryform.exact.Limit}
     */
    public static Space<Form> trimmed(int n, int k, int r) {
        return new Space<>(Form.class, n, k, r, true, BasisNumbering.Part.WHOLE);
    }

    /** {@return the forms of this degree and family on the simplex that have zero trace} */
    public Space<Form> withZeroTrace() {
        return new Space<>(Form.class, n(), order(), r, trimmed, BasisNumbering.Part.INTERIOR);
    }

    /**
     * {@return the forms of this degree and family on the simplex that have zero trace on some faces}
     * For all the facets it is {@link #withZeroTrace}, and for no face the whole space.
     *
     * @param faces faces of any dimensions, each in any order
     * @throws IllegalArgumentException if one is empty or the whole simplex, or has an index out of range
     */
    public Space<Form> withZeroTraceOn(Collection<IndexSet> faces) {
        FaceSet set = FaceSet.of(n(), faces);
        return set.isBoundary()
                ? withZeroTrace()
                : new Space<>(
                        Form.class, n(), order(), r, trimmed, BasisNumbering.Part.WHOLE, faces.isEmpty() ? null : set);
    }

    /**
     * {@return the faces on which the forms of this space have zero trace, without those that lie in others}
     *
     * @since 1.3
     */
    public List<IndexSet> zeroTraceFaces() {
        if (part == BasisNumbering.Part.INTERIOR && n() > 0) {
            return simplex().faces(n() - 1);
        }
        return subspace == null ? List.of() : subspace.faces().faces();
    }

    /**
     * {@return the traces on the boundary of this space}
     *
     * @throws IllegalArgumentException if n is 0, or this is a space with zero trace
     */
    public Space<BoundaryForm> boundary() {
        Checks.atLeast("the dimension of a simplex with a boundary", n(), 1);
        if (part == BasisNumbering.Part.INTERIOR) {
            throw new BadInput(this + " has no boundary values but zero");
        }
        if (subspace != null) {
            throw new BadInput(this + " has no boundary space: that needs the whole space");
        }
        return new Space<>(BoundaryForm.class, n(), order(), r, trimmed, BasisNumbering.Part.BOUNDARY);
    }

    /**
     * {@return the space that d maps this one into} It is P_(r−1)Λ^(k+1) for a full space and P_r^-Λ^(k+1) for a trimmed
     * one, with the same condition on the boundary.
     */
    public Space<T> derivativeSpace() {
        return new Space<>(type, n(), order() + 1, trimmed ? r : r - 1, trimmed, part, zeroOn());
    }

    private @Nullable FaceSet zeroOn() {
        return subspace == null ? null : subspace.faces();
    }

    int n() {
        return numbering.shape().variables() - 1;
    }

    BasisNumbering numbering() {
        return numbering;
    }

    boolean isWhole() {
        return part == BasisNumbering.Part.WHOLE && subspace == null;
    }

    /** The space of this degree and family without any condition on the boundary. */
    Space<Form> whole() {
        return new Space<>(Form.class, n(), order(), r, trimmed, BasisNumbering.Part.WHOLE);
    }

    /** {@return the simplex} */
    public Simplex simplex() {
        return Simplex.of(n());
    }

    /** {@return the order k} */
    public int order() {
        return numbering.shape().order();
    }

    /** {@return the degree r} */
    public int degree() {
        return r;
    }

    /** {@return whether this is of the family P_r^-} */
    public boolean isTrimmed() {
        return trimmed;
    }

    /** {@return the dimension as a vector space: the number of basis functions} */
    public int dimension() {
        return subspace == null ? numbering.size() : subspace.dimension();
    }

    /** {@return the basis, as an unmodifiable list that makes each function when it is asked for} */
    public List<T> basis() {
        return new AbstractList<>() {
            @Override
            public T get(int i) {
                return form(SparseVector.unit(i));
            }

            @Override
            public int size() {
                return dimension();
            }
        };
    }

    /**
     * {@return the face of a basis function}
     *
     * @param i its number
     * @throws IndexOutOfBoundsException if there is no such function
     */
    public IndexSet face(int i) {
        return numbering.face(subspace == null ? i : subspace.inWhole(i));
    }

    /**
     * {@return the numbers of the basis functions that belong to a face, without those of its subfaces}
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is empty or has an index out of range
     */
    public int[] indices(IndexSet face) {
        int start = numbering.start(Masks.of(face, n()));
        IntStream whole = IntStream.range(start, start + numbering.perFace(face.size() - 1));
        return (subspace == null ? whole : whole.map(subspace::fromWhole).filter(i -> i >= 0)).toArray();
    }

    /**
     * {@return whether a form is in this space}
     *
     * @param u a form of any dimension and order
     */
    public boolean contains(T u) {
        if (u instanceof Form form && isWhole() && r > 0) {
            // The definition needs no basis.
            return form.dimension() == n()
                    && form.order() == order()
                    && form.degree() <= r
                    && (!trimmed
                            || order() == 0
                            || form.degree() < r
                            || form.koszul(simplex().vertex(0)).degree() <= r);
        }
        return find(u) != null;
    }

    /**
     * {@return the coordinates of a form in the basis}
     *
     * @param u a form in this space
     * @throws IllegalArgumentException if it is not in it
     */
    public List<BigFraction> coordinates(T u) {
        return sparseCoordinates(u).toList(dimension());
    }

    /**
     * {@return the form with these coordinates in the basis}
     * For the one with given degrees of freedom, see {@link Element#form}.
     *
     * @param coordinates one for each basis function
     * @throws IllegalArgumentException if there are more or fewer
     */
    public T form(List<BigFraction> coordinates) {
        Checks.count("coordinates", coordinates.size(), dimension());
        return form(SparseVector.of(coordinates));
    }

    T form(SparseVector coordinates) {
        Form form =
                TermAccess.form(numbering.combination(subspace == null ? coordinates : subspace.inWhole(coordinates)));
        return type.cast(part == BasisNumbering.Part.BOUNDARY ? form.boundaryTrace() : form);
    }

    /** Refuses a form outside this space. */
    T member(T u) {
        if (!contains(u)) {
            throw outside(u);
        }
        return u;
    }

    SparseVector sparseCoordinates(T u) {
        return Optional.ofNullable(find(u)).orElseThrow(() -> outside(u));
    }

    private BadInput outside(T u) {
        return new BadInput(Checks.brief(u) + " is not in " + this);
    }

    /** The coordinates, or null for a form outside this space. */
    @Nullable
    SparseVector find(T u) {
        Terms terms = TermAccess.terms(u instanceof BoundaryForm data ? data.representative() : (Form) u);
        SparseVector whole =
                terms.variables() == n() + 1 && terms.order() == order() ? numbering.coordinates(terms) : null;
        return whole == null || subspace == null ? whole : subspace.fromWhole(whole);
    }

    /** {@return whether the other has the same n, k, r, family and boundary condition} P_rΛ^0 is not P_r^-Λ^0 here. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Space<?> space
                && numbering.shape().equals(space.numbering.shape())
                && r == space.r
                && trimmed == space.trimmed
                && part == space.part
                && Objects.equals(zeroOn(), space.zeroOn());
    }

    @Override
    public int hashCode() {
        return Objects.hash(numbering.shape(), r, trimmed, part.name(), zeroOn());
    }

    /** {@return a name such as P_2^- Lambda^1 on the 3-simplex} */
    @Override
    public String toString() {
        return "P_" + r + (trimmed ? "^-" : "") + " Lambda^" + order()
                + (part == BasisNumbering.Part.INTERIOR ? " with zero trace" : "")
                + (subspace == null ? "" : " with zero trace on " + subspace.faces() + ",")
                + (part == BasisNumbering.Part.BOUNDARY ? " on the boundary of the " : " on the ") + simplex();
    }
}
