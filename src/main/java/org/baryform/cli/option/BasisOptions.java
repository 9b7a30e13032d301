package org.baryform.cli.option;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.process.Console;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a cell, a family and degree, and a named or given basis. */
public class BasisOptions {
    @Mixin
    public CellOptions cell = new CellOptions();

    @Option(names = "-r", paramLabel = "R", description = "The highest polynomial degree, as Basix and FIAT count it.")
    @Nullable
    public Integer r;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "Lagrange, N1curl, N2curl, RT, BDM or DG, or another library's name for one.")
    @Nullable
    public String family;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description =
                    "The element's basis: moments (the default), or for Lagrange and DG equispaced (nodal) or bernstein.")
    @Nullable
    public String variant;

    @Option(
            names = "--numbering",
            paramLabel = "ORDER",
            description =
                    "The order of an element's faces: lexicographic (the default), or ufc as in Basix and FIAT. For equispaced nodes also gmsh or vtk.")
    @Nullable
    public String numbering;

    @Option(
            names = "--basis",
            paramLabel = "FILE",
            description = "Your own functions: one expression a line, or the JSON that 'basis' writes.")
    @Nullable
    public String file;

    @Option(
            names = "--as",
            paramLabel = "curl|div",
            description = "Read and show the forms as vectors. A family does so by itself.")
    @Nullable
    public Proxy proxy;

    final int degree() {
        if (r == null) {
            throw new BadInput("the degree is missing: give -r R");
        }
        return r;
    }

    public final Variant variant() {
        return variant == null ? Variant.MOMENTS : Choices.of("--variant", variant, List.of(Variant.values()));
    }

    /** The order of the faces. Where nodes have one of their own, it is the lexicographic one. */
    public final FaceNumbering faceNumbering() {
        return numbering != null && List.of("ufc", "basix", "fiat").contains(numberingName(numbering))
                ? FaceNumbering.UFC
                : FaceNumbering.LEXICOGRAPHIC;
    }

    private static String numberingName(String given) {
        return Choices.of("--numbering", given, "lexicographic", "ufc", "basix", "fiat", "defelement", "gmsh", "vtk");
    }

    /** A variant of a space, in the order that was asked for. */
    public final Basis named(Cell on, Space<Form> space, Variant kind) {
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
    public final BasisFile parse(
            Console console, String name, String text, Function<Integer, Optional<Proxy>> vectors, boolean densities) {
        Cell given = cell.given();
        BasisFile read = console.about(
                name, () -> BasisFile.read(text, given, cell::cell, vectors, densities, console.notesOn(name)));
        cell.checked(read.cell());
        return read;
    }
}
