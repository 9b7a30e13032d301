package org.baryform.cli.command;

import java.util.Arrays;
import java.util.List;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.Operators;
import org.baryform.space.Space;

/**
 * What a matrix is made from, and how each operator makes its own, but for those of {@link Integrals}.
 *
 * @param console for files and notes
 * @param options the operator's options
 * @param chosen the basis of the domain
 */
record MatrixRequest(Console console, OperatorOptions options, Chosen chosen) {

    DescribedMatrix extension() {
        if (options.harmonic.isAsked()) {
            HarmonicExtension H = options.harmonic.of(console, chosen.cell(), chosen.spannedSpace(), List.of());
            return DescribedMatrix.between(H.matrix(chosen.basis()), chosen.description(), boundary())
                    .with("extension: " + options.harmonic.describe(chosen.cell()));
        }
        return DescribedMatrix.between(
                geometric() ? Operators.extension(space().boundary(), space()) : Operators.extension(chosen.basis()),
                chosen.description(),
                boundary());
    }

    DescribedMatrix trace() {
        return DescribedMatrix.between(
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

    Chosen target(boolean derivatives) {
        return options.target.choose(console, options.space, chosen, derivatives);
    }

    private DescribedMatrix between(RationalMatrix matrix, Chosen target) {
        return target.equals(chosen)
                ? DescribedMatrix.within(matrix, chosen.description())
                : DescribedMatrix.between(matrix, target.description(), chosen.description());
    }

    /** The same, with the cells that the matrix depends on. */
    DescribedMatrix onCells(RationalMatrix matrix, Chosen target) {
        DescribedMatrix result = between(matrix, target).with("cell: " + options.space.cell.describe(chosen.cell()));
        return target.cell().equals(chosen.cell()) ? result : result.with("cell of the rows: " + target.cell());
    }

    DescribedMatrix derivative() {
        int k = chosen.basis().order() + 1;
        Checks.range("for d, the order k", k - 1L, 0, chosen.cell().dimension() - 1L);
        if (!options.target.isGiven() && geometric()) {
            Space<Form> next = space().derivativeSpace();
            return DescribedMatrix.between(
                    Operators.d(space(), next), SpaceOptions.describe(next), chosen.description());
        }
        Chosen to = target(true);
        Checks.refuseIf(
                to.basis().order() != k && chosen.basis().size() > 0,
                "the derivatives are " + k + "-forms, but the target has "
                        + to.basis().order() + "-forms");
        RationalMatrix matrix = to.basis()
                .coordinates(chosen.on(to.cell()).stream().map(Form::d).toList());
        return to.cell().equals(chosen.cell()) ? between(matrix, to) : onCells(matrix, to);
    }

    DescribedMatrix transfer() {
        Checks.refuseIf(
                !options.target.isGiven(),
                "transfer needs a target, such as «--target-r R» or «--target-vertices POINTS»");
        Chosen to = target(false);
        return onCells(Operators.interpolation(chosen.on(to.cell(), to), to.basis()), to);
    }

    DescribedMatrix reordering() {
        String face = options.face;
        if (face == null) {
            throw new BadInput("reordering needs «--face», with a face's vertices in the new order, as in 3,1,2");
        }
        IndexSet vertices = SpaceOptions.face("face", face);
        String functions =
                "the functions " + Arrays.toString(chosen.basis().indices(vertices)) + " of " + chosen.description();
        String meaning = "meaning: it takes their coefficients to those in a cell that has these vertices in the order "
                + vertices;
        return DescribedMatrix.within(chosen.basis().reordering(vertices), functions)
                .with(meaning);
    }
}
