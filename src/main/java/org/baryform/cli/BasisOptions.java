package org.baryform.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.input.BasisFile;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a cell, a family and degree, and a named or given basis. */
class BasisOptions {
    @Mixin
    CellOptions cell = new CellOptions();

    @Option(
            names = "-r",
            paramLabel = "R",
            order = 4,
            description = "The highest polynomial degree, as Basix and FIAT count it.")
    @Nullable
    Integer r;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            order = 7,
            description = "Lagrange, N1curl, N2curl, RT, BDM or DG, or another library's name for one.")
    @Nullable
    String family;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            order = 8,
            description =
                    "The element's basis: moments (the default), or for Lagrange and DG equispaced (nodal) or bernstein.")
    @Nullable
    String variant;

    @Option(
            names = "--numbering",
            paramLabel = "ORDER",
            order = 9,
            description =
                    "The order of an element's faces: lexicographic (the default), or ufc as in Basix and FIAT. For equispaced nodes also gmsh or vtk.")
    @Nullable
    String numbering;

    @Option(
            names = "--basis",
            paramLabel = "FILE",
            order = 10,
            description = "Your own functions: one expression a line, or the JSON that 'basis' writes.")
    @Nullable
    String file;

    @Option(
            names = "--as",
            paramLabel = "curl|div",
            order = 11,
            description = "Read and show the forms as vectors. A family does so by itself.")
    @Nullable
    Proxy proxy;

    final int degree() {
        if (r == null) {
            throw new BadInput("the degree is missing: give -r R");
        }
        return r;
    }

    final Variant variant() {
        return variant == null ? Variant.MOMENTS : Action.choice("--variant", variant, List.of(Variant.values()));
    }

    /** The order of the faces. Where nodes have one of their own, it is the lexicographic one. */
    final FaceNumbering faceNumbering() {
        return numbering != null && List.of("ufc", "basix", "fiat").contains(numberingName(numbering))
                ? FaceNumbering.UFC
                : FaceNumbering.LEXICOGRAPHIC;
    }

    private static String numberingName(String given) {
        return Action.choice(
                "--numbering", given, "lexicographic", "ufc", "basix", "fiat", "defelement", "gmsh", "vtk");
    }

    /** A variant of a space, in the order that was asked for. */
    final Basis named(Cell on, Space<Form> space, Variant kind) {
        String name = numbering == null ? "" : numberingName(numbering);
        Optional<NodeNumbering> nodes = Arrays.stream(NodeNumbering.values())
                .filter(each -> each.toString().equals(name))
                .findFirst();
        if (nodes.isPresent() && kind != Variant.EQUISPACED) {
            throw new BadInput("--numbering " + name + " orders nodes, so it needs --variant equispaced");
        }
        return nodes.map(order -> Basis.of(on, space, order))
                .orElseGet(() -> Basis.of(on, space, kind, faceNumbering()));
    }

    /** A file's functions, from its text. */
    final BasisFile parse(
            Console console, String name, String text, Function<Integer, Optional<Proxy>> vectors, boolean densities) {
        Cell given = cell.given();
        BasisFile read = console.about(
                name, () -> BasisFile.read(text, given, cell::cell, vectors, densities, console.notesOn(name)));
        cell.checked(read.cell());
        return read;
    }
}
