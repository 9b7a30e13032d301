package org.baryform.cli;

import java.util.ArrayList;
import java.util.List;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Element;
import org.baryform.space.InnerProducts;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "matrix",
        description = "Write the matrix of an operator, with one column for each basis function of its domain.",
        footer = {
            "",
            "Examples:",
            "  baryform matrix extension -n 3 -k 1 -r 4 --format mtx",
            "  baryform matrix d -n 2 -k 0 -r 2 --space trimmed --format csv",
            "  baryform matrix mass --family N1curl -r 2 --vertices '0,0; 2,2; 4,0' -o mass.npy"
        })
final class MatrixCommand extends Action {
    @Parameters(index = "0", paramLabel = "OPERATOR", description = "extension, d, trace, mass or stiffness.")
    String operator = "";

    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(
            names = "--coefficient",
            paramLabel = "ROWS",
            order = 20,
            description =
                    "For mass or stiffness: a number, or a matrix as in '2,1; 1,3', which acts on vectors where the order is 1 or n-1.")
    @Nullable
    String coefficient;

    @Option(
            names = "--face",
            paramLabel = "VERTICES",
            order = 20,
            description = "For mass or stiffness: integrate the traces over this face, as in 1,2,3.")
    @Nullable
    String face;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 21,
            description = "One of ${formats.MATRIX}; json is exact. The default is the ending of -o, or else json.")
    @Nullable
    String format;

    @Mixin
    NotesOption notesOption = new NotesOption();

    @Override
    int run(Console console) {
        FileFormat chosen = FileFormat.choose(FileFormat.Content.MATRIX, format, output, FileFormat.JSON);
        String name = choice("the operator", operator, "extension", "d", "trace", "mass", "stiffness");
        List<String> notes = new ArrayList<>(List.of("operator: " + name));
        if (face != null) {
            ScaledMatrix scaled = onFace(name, SpaceOptions.face("--face", face), notes);
            console.writeBytes(output, out -> chosen.writer().matrix(out, scaled, notesOption.of(notes)));
            return 0;
        }
        RationalMatrix matrix =
                name.equals("mass") || name.equals("stiffness") ? innerProducts(name, notes) : operator(name, notes);
        console.writeBytes(output, out -> chosen.writer().matrix(out, matrix, notesOption.of(notes)));
        return 0;
    }

    private RationalMatrix operator(String name, List<String> notes) {
        if (coefficient != null) {
            throw new IllegalArgumentException("--coefficient goes only with mass and stiffness");
        }
        Space<Form> space = options.space();
        Element element = options.element(space);
        if (name.equals("d")) {
            return derivative(space, element, notes);
        }
        if (element != null) {
            throw new IllegalArgumentException(
                    "the matrix of " + name + " is given in the geometric bases: use -k and --space");
        }
        Space<BoundaryForm> boundary = space.boundary();
        boolean trace = name.equals("trace");
        notes.add("rows: " + SpaceOptions.describe(trace ? boundary : space));
        notes.add("columns: " + SpaceOptions.describe(trace ? space : boundary));
        return trace ? Operators.trace(space, boundary) : Operators.extension(boundary, space);
    }

    private RationalMatrix derivative(Space<Form> space, @Nullable Element element, List<String> notes) {
        if (element != null) {
            notes.addAll(List.of("rows: " + element.derivativeElement(), "columns: " + element));
            return Operators.d(element, element.derivativeElement());
        }
        Checks.range("for d, the order k", space.order(), 0, space.simplex().dimension() - 1L);
        notes.addAll(List.of(
                "rows: " + SpaceOptions.describe(space.derivativeSpace()), "columns: " + SpaceOptions.describe(space)));
        return Operators.d(space, space.derivativeSpace());
    }

    private RationalMatrix innerProducts(String name, List<String> notes) {
        Cell cell = options.cell.cell();
        SpaceOptions.Chosen basis = options.basis();
        notes.addAll(List.of("rows and columns: " + basis.description(), "cell: " + cell));
        boolean mass = name.equals("mass");
        if (coefficient == null) {
            return mass
                    ? InnerProducts.mass(cell, basis.functions())
                    : InnerProducts.stiffness(cell, basis.functions());
        }
        RationalMatrix K = RationalMatrix.ofRows(CellOptions.rows("--coefficient", coefficient));
        notes.add("coefficient: " + K);
        int n = cell.dimension();
        int order = options.space().order() + (mass ? 0 : 1);
        if (K.rowCount() > 1 && order == n - 1 && (n > 2 || (mass && options.proxy() == Proxy.DIV))) {
            K = Proxy.DIV.onComponents(K);
        }
        return mass
                ? InnerProducts.mass(cell, basis.functions(), K)
                : InnerProducts.stiffness(cell, basis.functions(), K);
    }

    private ScaledMatrix onFace(String name, IndexSet vertices, List<String> notes) {
        if (!(name.equals("mass") || name.equals("stiffness")) || coefficient != null) {
            throw new IllegalArgumentException("--face goes only with mass and stiffness, without --coefficient");
        }
        Cell cell = options.cell.cell();
        SpaceOptions.Chosen basis = options.basis();
        List<Form> forms = name.equals("mass")
                ? basis.functions()
                : basis.functions().stream().map(Form::d).toList();
        ScaledMatrix matrix = InnerProducts.massOnFace(cell, vertices, forms);
        notes.addAll(List.of(
                "rows and columns: " + basis.description(),
                "cell: " + cell,
                "face: " + vertices + ", whose measure is the root of " + Rationals.format(matrix.squaredScale())));
        return matrix;
    }
}
