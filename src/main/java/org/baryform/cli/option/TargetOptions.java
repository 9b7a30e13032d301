package org.baryform.cli.option;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.process.Console;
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
import picocli.CommandLine.Option;

/** The options that choose a second basis, which gives the rows of a matrix. What they leave out is as for the first. */
public final class TargetOptions {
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

    public boolean isGiven() {
        return isNamed() || vertices != null || file != null;
    }

    private boolean isNamed() {
        return Stream.of(family, r, variant, numbering).anyMatch(Objects::nonNull);
    }

    /**
     * The target.
     *
     * @param derivatives whether it is to hold the derivatives of the first basis, and is by default their usual space
     */
    public Chosen choose(Console console, SpaceOptions first, Chosen source, boolean derivatives) {
        if (!isGiven() && !derivatives) {
            return source;
        }
        SpaceOptions second = new SpaceOptions();
        second.cell = first.cell.withVertices(vertices, source.cell());
        second.flag = "--target-";
        second.proxy = first.proxy;
        second.besideForms = first.family == null;
        if (file != null) {
            Checks.refuseIf(
                    isNamed(), "«--target-basis» takes the place of a space, so it goes only with «--target-vertices»");
            int k = source.basis().order() + 1;
            // For d the order says which form a vector stands for, except in the plane.
            Chosen own = second.own(
                    console,
                    file,
                    n -> derivatives && n != 2 ? Optional.of(k == 1 ? Proxy.CURL : Proxy.DIV) : first.vectors(),
                    derivatives && k == source.cell().dimension());
            if (!own.cell().equals(source.cell())
                    && own.on(source.cell()).equals(source.basis().functions())) {
                console.note(
                        "the target has the same functions in space as the first basis, since x, y, z and vectors mean the same on both cells."
                                + " For the same shape functions on each cell, write them in barycentric coordinates");
            }
            return own;
        }
        Checks.refuseIf(
                first.file != null && (family == null || r == null),
                "«--basis» needs «--target-basis», or «--target-family» and «--target-r», for the functions of the other side");
        return Place.named("the target").around(() -> {
            Space<Form> space = first.restricted(space(first, source.cell().dimension(), derivatives));
            second.family = family != null || derivatives ? family : first.family;

            second.dual = first.file == null && !first.isGeometric();
            // Only scalars have variants, and only equispaced nodes have the orders of mesh formats.
            second.variant =
                    variant != null || space.order() % source.cell().dimension() != 0 ? variant : first.variant;
            boolean inherits = second.variant() == Variant.EQUISPACED || first.faceNumbering() == FaceNumbering.UFC;
            second.numbering = numbering != null || !inherits ? numbering : first.numbering;
            return second.choose(console, space);
        });
    }

    private Space<Form> space(SpaceOptions first, int n, boolean derivatives) {
        String name = family != null || derivatives ? family : first.family;
        if (name != null) {
            return Family.parse(name).space(n, r == null ? first.degree() : r);
        }
        Space<Form> usual = first.wholeSpace(n);
        if (derivatives) {
            usual = first.isGeometric()
                    ? usual.derivativeSpace()
                    : Element.of(usual).derivativeElement().space();
        }
        if (r == null) {
            return usual;
        }
        Checks.atLeast("the degree r", r, 0);
        // The degree of an element of top order is counted as for DG.
        return usual.isTrimmed() && (first.isGeometric() || !derivatives || usual.order() < n)
                ? Space.trimmed(n, usual.order(), r)
                : Space.full(n, usual.order(), r);
    }
}
