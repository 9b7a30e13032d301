package org.baryform.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baryform.cli.input.BasisDescription;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.input.FaceData;
import org.baryform.cli.input.SpaceDescription;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.Mapping;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Family;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose one element: that of a family, of a space of forms, or of the user's own functions. */
public final class SpaceOptions {
    @Mixin
    CellOptions cell = new CellOptions();

    @Option(names = "-r", paramLabel = "R", description = "The highest polynomial degree, as Basix and FIAT count it.")
    @Nullable
    Integer r;

    @Option(names = "-k", paramLabel = "K", description = "The order of the forms.")
    @Nullable
    Integer k;

    @Option(names = "--space", paramLabel = "KIND", description = "full (the default) or trimmed.")
    @Nullable
    String kind;

    @Option(names = "--zero-trace", description = "Only the forms with zero trace.")
    boolean zeroTrace;

    @Option(
            names = "--zero-trace-on",
            paramLabel = "VERTICES",
            description = "Only the forms with zero trace on this face, as in 0,1,2. It may be repeated.")
    List<String> zeroTraceOn = new ArrayList<>();

    @Option(
            names = "--dual",
            description = "Use the basis that is dual to the canonical degrees of freedom, as --family does.")
    boolean dual;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "Lagrange, N1curl, N2curl, RT, BDM or DG, or another library's name for one.")
    @Nullable
    String family;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description =
                    "The element's basis: moments (the default), or for Lagrange and DG equispaced (nodal) or bernstein.")
    @Nullable
    String variant;

    @Option(
            names = "--numbering",
            paramLabel = "ORDER",
            description =
                    "The order of an element's faces: lexicographic (the default), or ufc as in Basix and FIAT. For equispaced nodes also gmsh or vtk.")
    @Nullable
    String numbering;

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "For Lagrange and DG: scalar (the default), vector, matrix or symmetric.")
    @Nullable
    String shape;

    @Option(
            names = "--ordering",
            paramLabel = "ORDER",
            description =
                    "The order of the components of a shape: interleaved (the default), as in DOLFINx, or by-component.")
    @Nullable
    String ordering;

    @Option(
            names = "--basis",
            paramLabel = "FILE",
            description = "Your own functions: one expression a line, or the JSON that 'basis' writes.")
    @Nullable
    String file;

    @Option(
            names = "--mapping",
            paramLabel = "KIND",
            description =
                    "The functions of --basis are shape functions of the reference cell, carried to the cell by this map: identity, covariant, contravariant, density or pullback.")
    @Nullable
    String mapping;

    @Option(
            names = "--as",
            paramLabel = "curl|div",
            description = "Read and show the forms as vectors. A family does so by itself.")
    @Nullable
    Proxy proxy;

    public ElementDescription read() {
        return read(false);
    }

    /**
     * Reads the element.
     *
     * @param larger whether the vertices may be those of a simplex in a larger space
     */
    public ElementDescription read(boolean larger) {
        if (family == null && r != null) {
            Checks.atLeast("the degree r", r, 0);
        }
        SpaceDescription space = new SpaceDescription(
                family == null ? null : Family.parse(family),
                k,
                kind == null ? null : Choices.isTrimmed(kind),
                r,
                zeroTrace,
                zeroTraceOn.stream().map(face -> face("zero-trace-on", face)).toList());
        BasisDescription basis = new BasisDescription(
                dual,
                Choices.ifGiven("--variant", variant, List.of(Variant.values())),
                Choices.ifGiven("--numbering", numbering, BasisDescription.NUMBERINGS),
                Objects.requireNonNullElse(
                        Choices.ifGiven("--shape", shape, List.of(ValueShape.values())), ValueShape.SCALAR),
                Choices.ifGiven("--ordering", ordering, List.of(ComponentOrdering.values())),
                "--");
        return new ElementDescription(
                cell.read(larger),
                space,
                basis,
                file,
                Choices.ifGiven("--mapping", mapping, List.of(Mapping.values())),
                proxy);
    }

    public static IndexSet face(String option, String text) {
        return new Place.Argument(option, Checks.quote(text))
                .around(() -> FaceData.face(text, "a face's vertices, as in 0,1,2"));
    }
}
