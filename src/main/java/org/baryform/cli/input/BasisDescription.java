package org.baryform.cli.input;

import java.util.List;
import java.util.Objects;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.FiniteElement;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.Checks;
import org.baryform.space.FaceNumbering;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about the basis of a space. A part that was not given is null.
 *
 * @param dual whether a space that has no family gets the basis that is dual to its moments
 * @param variant the kind of basis
 * @param numbering one of {@link #NUMBERINGS}
 * @param shape the shape that a scalar element is given
 * @param ordering the order of the components of that shape
 * @param prefix what the flags for these start with, in messages
 */
public record BasisDescription(
        boolean dual,
        @Nullable Variant variant,
        @Nullable String numbering,
        ValueShape shape,
        @Nullable ComponentOrdering ordering,
        String prefix) {
    public static final List<String> NUMBERINGS =
            List.of("lexicographic", "ufc", "basix", "fiat", "defelement", "gmsh", "vtk");

    /** Whether it asks for one basis, and not for any. */
    public boolean isNamed() {
        return dual || variant != null;
    }

    public BasisDescription {
        Checks.refuseIf(
                shape == ValueShape.SCALAR && ordering != null,
                "«" + prefix + "ordering» orders components, so it needs «" + prefix + "shape»");
    }

    public ComponentOrdering orderingOrDefault() {
        return Objects.requireNonNullElse(ordering, ComponentOrdering.INTERLEAVED);
    }

    public Variant variantOrDefault() {
        return Objects.requireNonNullElse(variant, Variant.MOMENTS);
    }

    /** Where nodes have an order of their own, that of the faces is the lexicographic one. */
    public FaceNumbering faceNumbering() {
        return numbering != null && List.of("ufc", "basix", "fiat").contains(numbering)
                ? FaceNumbering.UFC
                : FaceNumbering.LEXICOGRAPHIC;
    }

    String flag(String name) {
        return "«" + prefix + name + "»";
    }

    /** An element, in this variant and numbering. */
    public FiniteElement named(FiniteElement element) {
        FiniteElement named = element.withVariant(variantOrDefault());
        for (NodeNumbering nodes : NodeNumbering.values()) {
            if (nodes.toString().equals(numbering)) {
                Checks.refuseIf(
                        variant != Variant.EQUISPACED,
                        flag("numbering") + " " + numbering + " orders nodes, so it needs "
                                + flag("variant equispaced"));
                return named.withNumbering(nodes);
            }
        }
        return numbering == null ? named : named.withNumbering(faceNumbering());
    }

    /** An element, in this shape. */
    public FiniteElement shaped(FiniteElement element) {
        return shape == ValueShape.SCALAR ? element : element.withShape(shape, orderingOrDefault());
    }
}
