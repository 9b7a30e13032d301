package org.baryform.element;

import java.util.Collection;
import java.util.List;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The choices that name a basis of a space of forms, on any cell.
 *
 * @param family the family, if the space was named by one
 * @param whole the space, without any zero trace
 * @param zeroOn the faces on which the trace is zero
 * @param variant the kind of basis, or null for the geometric one
 * @param faces the order of the faces
 * @param nodes the order of a mesh format, which takes the place of that of the faces, or null
 * @param proxy the vectors that the forms stand for, or null
 */
record NamedBasis(
        @Nullable Family family,
        Space<Form> whole,
        List<IndexSet> zeroOn,
        @Nullable Variant variant,
        FaceNumbering faces,
        @Nullable NodeNumbering nodes,
        @Nullable Proxy proxy) {
    static NamedBasis of(Family family, int n, int r) {
        return new NamedBasis(
                family,
                family.space(n, r),
                List.of(),
                Variant.MOMENTS,
                FaceNumbering.LEXICOGRAPHIC,
                null,
                family.proxy().orElse(null));
    }

    /** The geometric basis. */
    static NamedBasis of(Space<Form> space) {
        Space<Form> whole = space.withZeroTraceOn(List.of());
        return new NamedBasis(null, whole, space.zeroTraceFaces(), null, FaceNumbering.LEXICOGRAPHIC, null, null);
    }

    NamedBasis withVariant(Variant other) {
        return new NamedBasis(family, whole, zeroOn, other, faces, nodes, proxy);
    }

    NamedBasis withNumbering(FaceNumbering otherFaces, @Nullable NodeNumbering otherNodes) {
        Checks.refuseIf(variant == null, "the geometric basis has one order: choose a variant before a numbering");
        return new NamedBasis(family, whole, zeroOn, variant, otherFaces, otherNodes, proxy);
    }

    NamedBasis withZeroTraceOn(Collection<IndexSet> others) {
        return new NamedBasis(
                family, whole, whole.withZeroTraceOn(others).zeroTraceFaces(), variant, faces, nodes, proxy);
    }

    /** With other vectors than its own, it is no longer its family. */
    NamedBasis withProxy(Proxy other) {
        return new NamedBasis(other == proxy ? family : null, whole, zeroOn, variant, faces, nodes, other);
    }

    Space<Form> space() {
        return whole.withZeroTraceOn(zeroOn);
    }

    /** The highest degree of the functions. That of trimmed n-forms is one less than the r of their space. */
    int degree() {
        return whole.isTrimmed() && whole.order() == whole.simplex().dimension() && family == Family.DG
                ? whole.degree() - 1
                : whole.degree();
    }

    FormFunctions on(Cell cell) {
        Checks.count(
                "as the dimension of the cell",
                cell.dimension(),
                whole.simplex().dimension());
        return new FormFunctions(cell, basis(cell), mapping());
    }

    private Basis basis(Cell cell) {
        if (variant == null) {
            return Basis.of(space());
        }
        if (nodes == null) {
            return Basis.of(cell, space(), variant, faces);
        }
        Checks.refuseIf(
                variant != Variant.EQUISPACED,
                "the numbering " + nodes + " orders nodes, so it needs the equispaced variant");
        return Basis.of(cell, space(), nodes);
    }

    private Mapping mapping() {
        if (proxy != null) {
            return Mapping.of(proxy);
        }
        if (whole.order() == 0 || variant == Variant.EQUISPACED || variant == Variant.BERNSTEIN) {
            return Mapping.IDENTITY;
        }
        return family == Family.DG ? Mapping.DENSITY : Mapping.PULLBACK;
    }

    /** The usual basis of the derivatives. It keeps those choices that it can have. */
    NamedBasis derivatives() {
        int n = whole.simplex().dimension();
        Checks.range("for d, the order k", whole.order(), 0, n - 1L);
        Space<Form> next = variant == null
                ? whole.derivativeSpace()
                : Element.of(whole).derivativeElement().space();
        boolean scalars = next.order() == n;
        Family kin = null;
        if (family != null && scalars) {
            kin = Family.DG;
        } else if (family != null && next.order() == 1) {
            kin = next.isTrimmed() ? Family.N1CURL : Family.N2CURL;
        } else if (family != null && next.order() == n - 1) {
            kin = next.isTrimmed() ? Family.RT : Family.BDM;
        }
        return new NamedBasis(
                kin,
                next,
                zeroOn,
                scalars || variant == null ? variant : Variant.MOMENTS,
                faces,
                scalars ? nodes : null,
                kin == null ? null : kin.proxy().orElse(null));
    }

    /** The basis of DG that holds the partial derivatives of these scalars. */
    NamedBasis partialDerivatives() {
        Space<Form> lower = Family.DG.space(whole.simplex().dimension(), Math.max(0, degree() - 1));
        return new NamedBasis(Family.DG, lower, List.of(), variant, faces, nodes, null);
    }
}
