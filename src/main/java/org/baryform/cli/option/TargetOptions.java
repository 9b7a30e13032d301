package org.baryform.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baryform.cli.input.BasisDescription;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.input.CellDescription;
import org.baryform.cli.input.DescribedElement;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.input.SpaceDescription;
import org.baryform.cli.process.Console;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.Mapping;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Proxy;
import org.baryform.space.Element;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that choose a second basis, which gives the rows of a matrix. What they leave out is as for the first. */
public final class TargetOptions {
    private static final String PREFIX = "--target-";

    @Option(
            names = "--target-family",
            paramLabel = "NAME",
            description = "The family of the target, which gives the rows.")
    @Nullable
    String family;

    @Option(names = "--target-r", paramLabel = "R", description = "Its degree.")
    @Nullable
    Integer r;

    @Option(names = "--target-variant", paramLabel = "NAME", description = "Its variant.")
    @Nullable
    String variant;

    @Option(names = "--target-numbering", paramLabel = "ORDER", description = "Its numbering.")
    @Nullable
    String numbering;

    @Option(names = "--target-shape", paramLabel = "SHAPE", description = "Its shape.")
    @Nullable
    String shape;

    @Option(names = "--target-ordering", paramLabel = "ORDER", description = "The order of its components.")
    @Nullable
    String ordering;

    @Option(
            names = "--target-vertices",
            paramLabel = "POINTS",
            description = "Its cell. What these leave out is as for the first space.")
    @Nullable
    String vertices;

    @Option(
            names = "--target-basis",
            paramLabel = "FILE",
            description = "The functions of the target, written as for --basis.")
    @Nullable
    String file;

    @Option(
            names = "--target-mapping",
            paramLabel = "KIND",
            description = "The map that carries those from the reference cell.")
    @Nullable
    String mapping;

    /**
     * The flags of a whole element, which takes nothing from the first but a missing cell. Each has a colon in front, so that it
     * is taken for a value here. This is part of the private protocol with Python.
     */
    @Option(names = "--target-described", hidden = true)
    List<String> described = new ArrayList<>();

    public boolean isGiven() {
        return isNamed()
                || !described.isEmpty()
                || Stream.of(shape, ordering, vertices, file, mapping).anyMatch(Objects::nonNull);
    }

    private boolean isNamed() {
        return Stream.of(family, r, variant, numbering).anyMatch(Objects::nonNull);
    }

    /** Whether the target is another family that has the first one's shape only because none was given for it. */
    public boolean inheritsShape() {
        return shape == null && family != null;
    }

    /** The first element's description. Beside a file of functions, --as is about those, and a family keeps its own vectors. */
    public ElementDescription beside(ElementDescription first) {
        return file != null && first.space().family() != null ? first.withProxy(null) : first;
    }

    /**
     * The target.
     *
     * @param derivatives whether it is to hold the derivatives of the first element, and is by default their usual space
     */
    public DescribedElement make(
            Console console, ElementDescription first, DescribedElement source, boolean derivatives) {
        if (!isGiven() && !derivatives) {
            return source;
        }
        Checks.refuseIf(
                vertices != null && first.cell().isEmbedded(),
                "«--target-vertices» does not go with a cell in a larger space");
        CellDescription cell = first.cell()
                .on(
                        vertices == null
                                ? source.cell()
                                : CellOptions.target(vertices, source.cell().dimension()));
        if (!described.isEmpty()) {
            return Place.named("the target").around(() -> described(cell).make(console));
        }
        Mapping carriedBy = Choices.ifGiven("--target-mapping", mapping, List.of(Mapping.values()));
        if (file != null) {
            Checks.refuseIf(
                    isNamed(),
                    "«--target-basis» takes the place of a space, so it goes only with «--target-vertices», «--target-mapping» and «--target-shape»");
            Proxy proxy = carriedBy == null ? first.proxy() : null;
            BasisDescription basis =
                    new BasisDescription(false, null, null, shape(ValueShape.SCALAR), ordering(null), PREFIX);
            return own(
                    console,
                    new ElementDescription(cell, first.space(), basis, file, carriedBy, proxy),
                    first,
                    source,
                    derivatives);
        }
        Checks.refuseIf(
                first.file() != null && (family == null || r == null),
                "«--basis» needs «--target-basis», or «--target-family» and «--target-r», for the functions of the other side");
        return Place.named("the target")
                .around(() -> named(cell, first, carriedBy, derivatives).make(console));
    }

    private ElementDescription described(CellDescription usual) {
        ElementDescription whole = CommandLine.populateCommand(
                        new SpaceOptions(),
                        described.stream().map(word -> word.substring(1)).toArray(String[]::new))
                .read(true);
        boolean placed = whole.cell().given() != null;
        Checks.count(
                "as the dimension",
                whole.cell().cell().dimension(),
                usual.cell().dimension());
        Checks.refuseIf(
                placed && !whole.cell().embedded().equals(usual.embedded()),
                "in a larger space both elements must be on one cell");
        CellDescription cell =
                placed ? whole.cell() : new CellDescription(usual.n(), usual.given(), usual.embedded(), List.of());
        return new ElementDescription(cell, whole.space(), whole.basis(), whole.file(), whole.mapping(), whole.proxy());
    }

    private static DescribedElement own(
            Console console,
            ElementDescription target,
            ElementDescription first,
            DescribedElement source,
            boolean derivatives) {
        int k = source.element().basis().map(basis -> basis.order() + 1).orElse(0);
        // For d the order says which form a vector stands for, except in the plane.
        DescribedElement own = target.own(
                console,
                new BasisFile.Reading(
                        n -> derivatives && n != 2 ? Optional.of(k == 1 ? Proxy.CURL : Proxy.DIV) : first.vectors(),
                        first.proxy() != null,
                        derivatives && k == source.cell().dimension()));
        if (!own.cell().equals(source.cell())
                && own.element().functions().stream()
                        .map(u -> u.restrictTo(source.cell()))
                        .toList()
                        .equals(source.element().functions())) {
            console.note(
                    "the target has the same functions in space as the first basis, since x, y, z and vectors mean the same on both cells."
                            + " For the same shape functions on each cell, give «--target-mapping», or write them in barycentric coordinates");
        }
        return own;
    }

    private ValueShape shape(ValueShape usual) {
        return Objects.requireNonNullElse(
                Choices.ifGiven("--target-shape", shape, List.of(ValueShape.values())), usual);
    }

    private @Nullable ComponentOrdering ordering(@Nullable ComponentOrdering usual) {
        return ordering == null
                ? usual
                : Choices.ifGiven("--target-ordering", ordering, List.of(ComponentOrdering.values()));
    }

    /** The first description, with the parts replaced that these options give, and those that the target cannot have. */
    private ElementDescription named(
            CellDescription cell, ElementDescription first, @Nullable Mapping carriedBy, boolean derivatives) {
        int n = cell.cell().dimension();
        BasisDescription before = first.basis();
        boolean gradients =
                derivatives && (before.shape() != ValueShape.SCALAR || shape(ValueShape.SCALAR) != ValueShape.SCALAR);
        SpaceDescription space = space(first, n, derivatives, gradients);
        // Only scalars have variants and shapes, and only equispaced nodes have the orders of mesh formats.
        boolean scalars = space.whole(n).order() % n == 0;
        boolean vectors = space.family() != null && space.family().proxy().isPresent();
        Variant newVariant = variant != null || !scalars
                ? Choices.ifGiven("--target-variant", variant, List.of(Variant.values()))
                : before.variant();
        boolean keepsNumbering =
                numbering == null && (newVariant == Variant.EQUISPACED || before.faceNumbering() == FaceNumbering.UFC);
        ValueShape inherited = derivatives && before.shape() != ValueShape.SCALAR ? ValueShape.MATRIX : before.shape();
        ValueShape newShape = shape(scalars && !vectors ? inherited : ValueShape.SCALAR);
        BasisDescription basis = new BasisDescription(
                first.file() == null && !first.isGeometric(),
                newVariant,
                keepsNumbering
                        ? before.numbering()
                        : Choices.ifGiven("--target-numbering", numbering, BasisDescription.NUMBERINGS),
                newShape,
                ordering(newShape == ValueShape.SCALAR ? null : before.ordering()),
                PREFIX);
        // Beside a space without a family, --as is about that space, and a family here keeps its own vectors.
        Proxy proxy = space.family() != null && (derivatives || first.space().family() == null) ? null : first.proxy();
        return new ElementDescription(cell, space, basis, null, carriedBy, proxy);
    }

    /**
     * The space of the target.
     *
     * @param gradients whether it is to hold derivatives component by component, as DG with a shape does
     */
    private SpaceDescription space(ElementDescription first, int n, boolean derivatives, boolean gradients) {
        SpaceDescription before = first.space();
        if (family != null) {
            return before.withFamily(Family.parse(family), r == null ? before.degree() : r);
        }
        if (gradients) {
            return before.withFamily(Family.DG, r == null ? Math.max(0, before.degree() - 1) : r);
        }
        if (!derivatives && before.family() != null) {
            return before.withFamily(before.family(), r == null ? before.degree() : r);
        }
        Space<Form> usual = before.whole(n);
        if (derivatives) {
            usual = first.isGeometric()
                    ? usual.derivativeSpace()
                    : Element.of(usual).derivativeElement().space();
        }
        if (r == null) {
            return before.withForms(usual.order(), usual.isTrimmed(), usual.degree());
        }
        Checks.atLeast("the degree r", r, 0);
        // The degree of an element of top order is counted as for DG.
        return before.withForms(
                usual.order(), usual.isTrimmed() && (first.isGeometric() || !derivatives || usual.order() < n), r);
    }
}
