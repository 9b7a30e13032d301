package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.option.OperatorOptions;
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
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.InnerProducts;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.baryform.verify.MatrixCheck;
import org.jspecify.annotations.Nullable;

/**
 * What a matrix is made from, and how each operator makes its own.
 *
 * @param console for files and notes
 * @param options the operator's options
 * @param chosen the basis of the domain
 * @param face the text of --face
 * @param target the file of --target-basis
 */
record MatrixRequest(
        Console console,
        OperatorOptions options,
        SpaceOptions.Chosen chosen,
        @Nullable String face,
        @Nullable String target) {
    /**
     * A matrix, and the notes that say what it is.
     *
     * @param rows the functions that the rows stand for
     * @param columns the same for the columns
     * @param notes all that a file says of it
     * @param squaredScale null unless the matrix is to be multiplied by the measure of a face
     */
    record Result(
            RationalMatrix matrix,
            @Nullable BigFraction squaredScale,
            String rows,
            String columns,
            List<String> notes) {
        static Result between(RationalMatrix matrix, String rows, String columns) {
            return new Result(matrix, null, rows, columns, List.of("rows: " + rows, "columns: " + columns));
        }

        static Result within(
                RationalMatrix matrix, @Nullable BigFraction squaredScale, String both, List<String> more) {
            return new Result(
                    matrix,
                    squaredScale,
                    both,
                    both,
                    Stream.concat(Stream.of("rows and columns: " + both), more.stream())
                            .toList());
        }
    }

    Result extension() {
        return Result.between(
                geometric() ? Operators.extension(space().boundary(), space()) : Operators.extension(chosen.basis()),
                chosen.description(),
                boundary());
    }

    Result trace() {
        return Result.between(
                geometric() ? Operators.trace(space(), space().boundary()) : Operators.trace(chosen.basis()),
                boundary(),
                chosen.description());
    }

    private boolean geometric() {
        return options.space.isGeometric();
    }

    private Space<Form> space() {
        return options.space.space();
    }

    private String boundary() {
        return geometric()
                ? SpaceOptions.describe(space().boundary())
                : "the traces of those of its functions that have one, in their order";
    }

    Result derivative() {
        int n = chosen.cell().dimension();
        int k = chosen.basis().order() + 1;
        Checks.range("for d, the order k", k - 1L, 0, n - 1L);
        if (target == null && geometric()) {
            Space<Form> next = space().derivativeSpace();
            return Result.between(Operators.d(space(), next), SpaceOptions.describe(next), chosen.description());
        }
        Basis to;
        if (target != null) { // The order says which form a vector stands for, except in the plane.
            Optional<Proxy> vectors =
                    n == 2 ? Optional.ofNullable(options.space.proxy) : Optional.of(k == 1 ? Proxy.CURL : Proxy.DIV);
            Consumer<String> notes = console.notesOn(target);
            to = console.read(
                    target,
                    bytes -> BasisFile.read(
                                    TextInput.decode(bytes),
                                    chosen.cell(),
                                    chosen::cell,
                                    options.space.cell.variables(),
                                    dimension -> vectors,
                                    k == n,
                                    notes)
                            .basis());
        } else {
            Checks.refuseIf(
                    options.space.file != null,
                    "d from «--basis» needs «--target-basis», with the functions of the other side");
            Element next = Element.of(space(), options.space.faceNumbering()).derivativeElement();
            to = k == n ? options.space.named(chosen.cell(), next.space(), options.space.variant()) : Basis.of(next);
        }
        String rows = to + (target == null ? "" : ", from " + Console.name(target));
        return Result.between(Operators.d(chosen.basis(), to), rows, chosen.description());
    }

    /** The mass matrix, or else the stiffness matrix, which is the mass matrix of the derivatives. */
    Result innerProducts(boolean mass) {
        Checks.refuseIf(
                face != null && options.coefficient != null,
                "«--coefficient» goes only with mass and stiffness, on the whole cell");
        List<Form> forms =
                chosen.basis().functions().stream().map(u -> mass ? u : u.d()).toList();
        List<String> notes = new ArrayList<>(List.of("cell: " + chosen.cell()));
        RationalMatrix K = coefficient(mass);
        if (face != null) {
            IndexSet vertices = SpaceOptions.face("face", face);
            ScaledMatrix matrix = InnerProducts.massOnFace(chosen.cell(), vertices, forms);
            notes.add(
                    "face: " + vertices + ", whose measure is the root of " + Rationals.format(matrix.squaredScale()));
            return Result.within(matrix.rationalPart(), matrix.squaredScale(), chosen.description(), notes);
        }
        if (options.coefficient != null) {
            notes.add("coefficient: " + options.givenCoefficient());
        }
        return Result.within(InnerProducts.mass(chosen.cell(), forms, K), null, chosen.description(), notes);
    }

    MatrixCheck checkOfInnerProducts(boolean mass) {
        return (mass
                        ? MatrixCheck.mass(chosen.cell(), chosen.basis())
                        : MatrixCheck.stiffness(chosen.cell(), chosen.basis()))
                .withCoefficient(coefficient(mass));
    }

    private RationalMatrix coefficient(boolean mass) {
        if (!mass) {
            options.space.noteZeroStiffness(console, chosen);
        }
        return options.coefficientOnComponents(chosen, mass);
    }

    Result reordering() {
        if (face == null) {
            throw new BadInput("reordering needs «--face», with a face's vertices in the new order, as in 3,1,2");
        }
        IndexSet vertices = SpaceOptions.face("face", face);
        String functions =
                "the functions " + Arrays.toString(chosen.basis().indices(vertices)) + " of " + chosen.description();
        String meaning = "meaning: it takes their coefficients to those in a cell that has these vertices in the order "
                + vertices;
        return Result.within(chosen.basis().reordering(vertices), null, functions, List.of(meaning));
    }
}
