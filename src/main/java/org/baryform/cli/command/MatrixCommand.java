package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.CoefficientOption;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.export.ArrayWriter;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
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
            "  baryform matrix stiffness --family Lagrange -n 2 -r 2 --variant equispaced --format csv",
            "  baryform matrix mass --family N1curl -r 2 --vertices '0,0; 2,2; 4,0' -o mass.npy",
            "  baryform matrix d -n 2 --basis scalars.txt --target-basis fields.txt --as curl",
            "  baryform matrix reordering --family RT -n 3 -r 2 --face 3,1,2"
        })
public final class MatrixCommand extends Action {
    enum Operator {
        EXTENSION,
        D,
        TRACE,
        MASS,
        STIFFNESS,
        REORDERING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "OPERATOR",
            description = "extension, d, trace, mass, stiffness or reordering.")
    String operator = "";

    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Mixin
    CoefficientOption coefficient = new CoefficientOption();

    @Option(
            names = "--face",
            paramLabel = "VERTICES",
            order = 20,
            description =
                    "For mass or stiffness: the face to integrate the traces over, as in 1,2,3. For reordering: a face's vertices in another order.")
    @Nullable
    String face;

    @Option(
            names = "--target-basis",
            paramLabel = "FILE",
            order = 20,
            description = "For d: the functions of the target, written as for --basis.")
    @Nullable
    String target;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 21,
            description = "One of ${formats.MATRIX}; json is exact. The default is the ending of -o, or else json.")
    @Nullable
    String format;

    @Mixin
    NotesOption notesOption = new NotesOption();

    private final List<String> notes = new ArrayList<>();

    @Override
    int run(Console console) {
        ArrayWriter writer = FileFormat.choose(FileFormat.Content.MATRIX, format, output, FileFormat.JSON)
                .writer();
        Operator name = Choices.of("the operator", operator, List.of(Operator.values()));
        boolean integral = name == Operator.MASS || name == Operator.STIFFNESS;
        Checks.refuseIf(
                coefficient.text != null && (!integral || face != null),
                "--coefficient goes only with mass and stiffness, on the whole cell");
        Checks.refuseIf(
                face != null && !integral && name != Operator.REORDERING,
                "--face goes only with mass, stiffness and reordering");
        Checks.refuseIf(target != null && name != Operator.D, "--target-basis goes only with d");
        SpaceOptions.Chosen chosen = options.choose(console);
        if (name == Operator.STIFFNESS) {
            options.noteZeroStiffness(console, chosen);
        }
        notes.add("operator: " + name);
        if (integral && face != null) {
            ScaledMatrix scaled = onFace(chosen, name == Operator.MASS, SpaceOptions.face("face", face));
            console.writeBytes(output, out -> writer.matrix(out, scaled, notesOption.of(notes)));
            return 0;
        }
        RationalMatrix matrix = switch (name) {
            case EXTENSION, TRACE -> onBoundary(chosen, name == Operator.TRACE);
            case D -> derivative(console, chosen);
            case MASS, STIFFNESS -> innerProducts(chosen, name == Operator.MASS);
            case REORDERING -> reordering(chosen);
        };
        console.writeBytes(output, out -> writer.matrix(out, matrix, notesOption.of(notes)));
        return 0;
    }

    private RationalMatrix onBoundary(SpaceOptions.Chosen chosen, boolean trace) {
        String boundary = options.isGeometric()
                ? SpaceOptions.describe(options.space().boundary())
                : "the traces of those of its functions that have one, in their order";
        notes.addAll(List.of(
                "rows: " + (trace ? boundary : chosen.description()),
                "columns: " + (trace ? chosen.description() : boundary)));
        if (!options.isGeometric()) {
            return trace ? Operators.trace(chosen.basis()) : Operators.extension(chosen.basis());
        }
        Space<Form> space = options.space();
        return trace ? Operators.trace(space, space.boundary()) : Operators.extension(space.boundary(), space);
    }

    private RationalMatrix derivative(Console console, SpaceOptions.Chosen chosen) {
        int n = chosen.cell().dimension();
        int k = chosen.basis().order() + 1;
        Checks.range("for d, the order k", k - 1L, 0, n - 1L);
        if (target == null && options.isGeometric()) {
            Space<Form> space = options.space();
            notes.addAll(List.of(
                    "rows: " + SpaceOptions.describe(space.derivativeSpace()), "columns: " + chosen.description()));
            return Operators.d(space, space.derivativeSpace());
        }
        Basis to;
        if (target != null) {
            // The order says which form a vector stands for, except in the plane.
            Optional<Proxy> vectors =
                    n == 2 ? Optional.ofNullable(options.proxy) : Optional.of(k == 1 ? Proxy.CURL : Proxy.DIV);
            String file = target;
            String text = console.read(file, TextInput::decode);
            to = console.about(
                            file,
                            () -> BasisFile.read(
                                    text,
                                    chosen.cell(),
                                    chosen::cell,
                                    dimension -> vectors,
                                    k == n,
                                    console.notesOn(file)))
                    .basis();
        } else {
            Checks.refuseIf(
                    options.file != null, "d from --basis needs --target-basis, with the functions of the other side");
            Element next = Element.of(options.space(), options.faceNumbering()).derivativeElement();
            to = k == n ? options.named(chosen.cell(), next.space(), options.variant()) : Basis.of(next);
        }
        notes.addAll(List.of(
                "rows: " + to + (target == null ? "" : ", from " + Console.name(target)),
                "columns: " + chosen.description()));
        return Operators.d(chosen.basis(), to);
    }

    private RationalMatrix innerProducts(SpaceOptions.Chosen chosen, boolean mass) {
        notes.addAll(List.of("rows and columns: " + chosen.description(), "cell: " + chosen.cell()));
        if (coefficient.text != null) {
            notes.add("coefficient: " + coefficient.given());
        }
        RationalMatrix K = coefficient.onComponents(options, chosen, mass);
        List<Form> functions = chosen.basis().functions();
        return mass
                ? InnerProducts.mass(chosen.cell(), functions, K)
                : InnerProducts.stiffness(chosen.cell(), functions, K);
    }

    private ScaledMatrix onFace(SpaceOptions.Chosen chosen, boolean mass, IndexSet vertices) {
        List<Form> functions = chosen.basis().functions();
        ScaledMatrix matrix = InnerProducts.massOnFace(
                chosen.cell(),
                vertices,
                mass ? functions : functions.stream().map(Form::d).toList());
        notes.addAll(List.of(
                "rows and columns: " + chosen.description(),
                "cell: " + chosen.cell(),
                "face: " + vertices + ", whose measure is the root of " + Rationals.format(matrix.squaredScale())));
        return matrix;
    }

    private RationalMatrix reordering(SpaceOptions.Chosen chosen) {
        if (face == null) {
            throw new BadInput("reordering needs --face, with a face's vertices in the new order, as in 3,1,2");
        }
        IndexSet vertices = SpaceOptions.face("face", face);
        notes.addAll(List.of(
                "rows and columns: the functions "
                        + Arrays.toString(chosen.basis().indices(vertices)) + " of " + chosen.description(),
                "meaning: it takes their coefficients to those in a cell that has these vertices in the order "
                        + vertices));
        return chosen.basis().reordering(vertices);
    }
}
