package org.baryform.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.Integrand;
import org.baryform.cli.option.Chosen;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.io.internal.expression.Jets;
import org.baryform.io.internal.expression.Scope;
import org.baryform.simplex.IndexSet;
import org.baryform.space.HarmonicExtension;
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
 *
 */
record MatrixRequest(Console console, OperatorOptions options, Chosen chosen) {
    /**
     * A matrix, and the notes that say what it is.
     *
     * @param rows the functions that the rows stand for
     * @param columns the same for the columns
     * @param notes all that a file says of it
     * @param squaredScale null unless the matrix is to be multiplied by the measure of a face, or of a cell in a larger space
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

        static Result within(RationalMatrix matrix, String both) {
            return new Result(matrix, null, both, both, List.of("rows and columns: " + both));
        }

        Result with(String note) {
            return new Result(
                    matrix,
                    squaredScale,
                    rows,
                    columns,
                    Stream.concat(notes.stream(), Stream.of(note)).toList());
        }

        Result timesRootOf(BigFraction square) {
            return new Result(matrix, square, rows, columns, notes);
        }
    }

    Result extension() {
        if (options.harmonic.isAsked()) {
            HarmonicExtension H = options.harmonic.of(console, chosen.cell(), chosen.spannedSpace(), List.of());
            return Result.between(H.matrix(chosen.basis()), chosen.description(), boundary())
                    .with("extension: " + options.harmonic.describe(chosen.cell()));
        }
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

    private Chosen target(boolean derivatives) {
        return options.target.choose(console, options.space, chosen, derivatives);
    }

    private Result between(RationalMatrix matrix, Chosen target) {
        return target.equals(chosen)
                ? Result.within(matrix, chosen.description())
                : Result.between(matrix, target.description(), chosen.description());
    }

    /** The same, with the cells that the matrix depends on. */
    private Result onCells(RationalMatrix matrix, Chosen target) {
        Result result = between(matrix, target).with("cell: " + options.space.cell.describe(chosen.cell()));
        return target.cell().equals(chosen.cell()) ? result : result.with("cell of the rows: " + target.cell());
    }

    Result derivative() {
        int k = chosen.basis().order() + 1;
        Checks.range("for d, the order k", k - 1L, 0, chosen.cell().dimension() - 1L);
        if (!options.target.isGiven() && geometric()) {
            Space<Form> next = space().derivativeSpace();
            return Result.between(Operators.d(space(), next), SpaceOptions.describe(next), chosen.description());
        }
        Chosen to = target(true);
        Checks.refuseIf(
                to.basis().order() != k,
                "the derivatives are " + k + "-forms, but the target has "
                        + to.basis().order() + "-forms");
        RationalMatrix matrix = to.basis().coordinates(derivatives(chosen.on(to.cell())));
        return to.cell().equals(chosen.cell()) ? between(matrix, to) : onCells(matrix, to);
    }

    private static List<Form> derivatives(List<Form> forms) {
        return forms.stream().map(Form::d).toList();
    }

    Result transfer() {
        Checks.refuseIf(
                !options.target.isGiven(),
                "transfer needs a target, such as «--target-r R» or «--target-vertices POINTS»");
        Chosen to = target(false);
        return onCells(Operators.interpolation(chosen.on(to.cell(), to), to.basis()), to);
    }

    /** The cell on which the functions of both sides live. */
    private Cell common(Chosen target) {
        Checks.refuseIf(
                !chosen.holds(target) && !target.holds(chosen),
                "the integrals are taken over the smaller of the two cells, but neither lies in the other");
        return target.holds(chosen) ? chosen.cell() : target.cell();
    }

    Result bilinear() {
        String integrand = options.integrand;
        if (integrand == null) {
            throw new BadInput("bilinear needs «--integrand», as in 'dot(grad(u), grad(v))'");
        }
        Chosen to = target(false);
        Cell cell = common(to);
        Scope scope = new Scope(
                cell, options.space.cell.variables(), options.space.proxy, Scope.DEFAULT_TOLERANCE, console::note);
        RationalMatrix matrix = new Place.Argument("integrand", "")
                .around(() -> Integrand.matrix(
                        scope.at("«--integrand»"), integrand, unknown(chosen, cell), unknown(to, cell)));
        return onCells(matrix, to).with("integrand: " + integrand.strip().replaceAll("\\s+", " "));
    }

    private static Integrand.Side unknown(Chosen side, Cell cell) {
        return new Integrand.Side(
                side.on(cell), new Jets.Kind(side.isScalar() ? 0 : side.basis().order(), side.vector()));
    }

    /** The mass matrix, or else the stiffness matrix, which is the mass matrix of the derivatives. */
    Result innerProducts(boolean mass) {
        Chosen to = target(false);
        Cell cell = common(to);
        Checks.refuseIf(
                !mass && !to.isLike(chosen),
                "stiffness needs two spaces of one kind, which have the same d. For any others there is the operator bilinear");
        List<Form> rows = mass ? to.on(cell, chosen) : derivatives(to.on(cell));
        List<Form> columns = mass ? chosen.on(cell) : derivatives(chosen.on(cell));
        RationalMatrix K = coefficient(mass);
        Result result =
                isOnCell() ? onCells(InnerProducts.mass(cell, rows, columns, K), to) : inMetric(to, rows, columns, K);
        return options.coefficient == null ? result : result.with("coefficient: " + options.givenCoefficient());
    }

    private boolean isOnCell() {
        return options.face == null && options.space.cell.embedded == null;
    }

    /** Over a face, or over a cell in a larger space. */
    private Result inMetric(Chosen to, List<Form> rows, List<Form> columns, RationalMatrix K) {
        Checks.refuseIf(
                K.rowCount() > 1 || K.columnCount() > 1,
                "«--coefficient» must be a number on a face, and on a cell in a larger space");
        Checks.refuseIf(!to.cell().equals(chosen.cell()), "«--face» does not go with «--target-vertices»");
        Checks.refuseIf(
                !to.isLike(chosen) && (options.face != null || !to.isScalar()),
                "on a face, and for vectors on a cell in a larger space, both spaces must be of one kind");
        Metric embedded = options.space.cell.embedded;
        IndexSet face =
                options.face == null ? chosen.cell().simplex().vertices() : SpaceOptions.face("face", options.face);
        Metric metric = (embedded == null ? Metric.of(chosen.cell()) : embedded).onFace(face);
        RationalMatrix means = InnerProducts.mass(metric, traces(rows, face), traces(columns, face))
                .rationalPart();
        // The reference cell has stood in for one in a larger space. So each scalar that has been made a density lacks
        // a
        // factor |det J|, and a density that has been made a scalar has one too many.
        int lacking = onNodes(chosen)
                + onNodes(to)
                + Integer.signum(chosen.basis().order() - to.basis().order());
        BigFraction square = embedded == null
                ? BigFraction.ONE
                : embedded.squaredVolume()
                        .multiply(Numbers.factorial(embedded.dimension()).pow(2));
        return onCells(means.multiply(K.get(0, 0).multiply(square.pow(Math.floorDiv(lacking, 2)))), to)
                .timesRootOf(metric.squaredVolume().multiply(square.pow(Math.floorMod(lacking, 2))))
                .with((options.face == null ? "measure:" : "face: " + face + ", whose measure is") + " the root of "
                        + Rationals.format(metric.squaredVolume()));
    }

    /** One for a nodal or Bernstein basis of DG, whose functions are scalars made densities, and otherwise zero. */
    private static int onNodes(Chosen side) {
        return side.basis().order() > 0
                        && side.basis().size() > 0
                        && side.basis().node(0).isPresent()
                ? 1
                : 0;
    }

    private static List<Form> traces(List<Form> forms, IndexSet face) {
        return forms.stream().map(u -> u.trace(face)).toList();
    }

    /** The check of the matrix. That of one basis's mass or stiffness on its cell knows the most causes. */
    MatrixCheck check(MatrixOperator operator) {
        if (operator.isInnerProduct() && isOnCell() && !options.target.isGiven()) {
            boolean mass = operator == MatrixOperator.MASS;
            return (mass
                            ? MatrixCheck.mass(chosen.cell(), chosen.basis())
                            : MatrixCheck.stiffness(chosen.cell(), chosen.basis()))
                    .withCoefficient(coefficient(mass));
        }
        Result result = operator.matrix.apply(this);
        return MatrixCheck.of(
                ScaledMatrix.of(result.matrix, Objects.requireNonNullElse(result.squaredScale, BigFraction.ONE)));
    }

    private RationalMatrix coefficient(boolean mass) {
        if (!mass) {
            options.space.noteZeroStiffness(console, chosen);
        }
        return options.coefficientOnComponents(chosen, mass);
    }

    Result reordering() {
        String face = options.face;
        if (face == null) {
            throw new BadInput("reordering needs «--face», with a face's vertices in the new order, as in 3,1,2");
        }
        IndexSet vertices = SpaceOptions.face("face", face);
        String functions =
                "the functions " + Arrays.toString(chosen.basis().indices(vertices)) + " of " + chosen.description();
        String meaning = "meaning: it takes their coefficients to those in a cell that has these vertices in the order "
                + vertices;
        return Result.within(chosen.basis().reordering(vertices), functions).with(meaning);
    }
}
