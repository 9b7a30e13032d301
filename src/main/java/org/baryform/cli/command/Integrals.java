package org.baryform.cli.command;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.input.Integrand;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.io.internal.expression.Jets;
import org.baryform.io.internal.expression.Scope;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.InnerProducts;
import org.baryform.verify.MatrixCheck;

/** The matrices of integrals over a cell or a face: mass, stiffness, and that of any integrand. */
final class Integrals {
    private final MatrixRequest request;
    private final OperatorOptions options;
    private final Chosen columns;
    private final Chosen rows;
    /** The smaller of their cells, on which the functions of both live. */
    private final Cell cell;

    Integrals(MatrixRequest request) {
        this.request = request;
        options = request.options();
        columns = request.chosen();
        rows = request.target(false);
        Checks.refuseIf(
                !columns.holds(rows) && !rows.holds(columns),
                "the integrals are taken over the smaller of the two cells, but neither lies in the other");
        cell = rows.holds(columns) ? columns.cell() : rows.cell();
    }

    DescribedMatrix bilinear() {
        String integrand = options.integrand;
        if (integrand == null) {
            throw new BadInput("bilinear needs «--integrand», as in 'dot(grad(u), grad(v))'");
        }
        Scope scope = options.space
                .cell
                .scope(request.console(), cell, options.space.proxy)
                .at(new Place.Argument("integrand", ""));
        RationalMatrix matrix = new Place.Argument("integrand", "").around(() -> {
            Checks.refuseIf(
                    !rows.cell().equals(columns.cell()) && Jets.needsVertices(scope, integrand),
                    "there are two cells, so barycentric coordinates are ambiguous: write the coefficients in x, y and z");
            return Integrand.matrix(scope, integrand, side(columns), side(rows));
        });
        return request.onCells(matrix, rows).with("integrand: " + integrand.strip());
    }

    private Integrand.Side side(Chosen side) {
        return new Integrand.Side(
                side.on(cell), new Jets.Kind(side.isScalar() ? 0 : side.basis().order(), side.vector()));
    }

    /** The mass matrix, or else the stiffness matrix, which is the mass matrix of the derivatives. */
    DescribedMatrix innerProducts(boolean mass) {
        Checks.refuseIf(
                !mass && !rows.isLike(columns),
                "stiffness needs two spaces of one kind, which have the same d. For any others there is the operator bilinear");
        UnaryOperator<List<Form>> factors =
                forms -> mass ? forms : forms.stream().map(Form::d).toList();
        List<Form> v = factors.apply(rows.on(cell, columns));
        List<Form> u = factors.apply(columns.on(cell));
        RationalMatrix K = coefficient(mass);
        DescribedMatrix result =
                isOverCell() ? request.onCells(InnerProducts.mass(cell, v, u, K), rows) : inMetric(v, u, K);
        return options.coefficient == null ? result : result.with("coefficient: " + options.givenCoefficient());
    }

    /** The check that knows the causes of an element's own matrix, if this is one. */
    Optional<MatrixCheck> check(boolean mass) {
        if (!isOverCell() || options.target.isGiven()) {
            return Optional.empty();
        }
        Basis basis = columns.notEmpty().basis();
        return Optional.of((mass ? MatrixCheck.mass(cell, basis) : MatrixCheck.stiffness(cell, basis))
                .withCoefficient(coefficient(mass)));
    }

    private boolean isOverCell() {
        return options.face == null && options.space.cell.embedded == null;
    }

    private RationalMatrix coefficient(boolean mass) {
        if (!mass) {
            options.space.noteZeroStiffness(request.console(), columns);
        }
        return options.coefficientOnComponents(columns, mass);
    }

    /** Over a face, or over a cell in a larger space. */
    private DescribedMatrix inMetric(List<Form> v, List<Form> u, RationalMatrix K) {
        Checks.refuseIf(
                K.rowCount() > 1 || K.columnCount() > 1,
                "«--coefficient» must be a number on a face, and on a cell in a larger space");
        Checks.refuseIf(!rows.cell().equals(columns.cell()), "«--face» does not go with «--target-vertices»");
        Checks.refuseIf(
                !rows.isLike(columns) && (options.face != null || !rows.isScalar()),
                "on a face, and for vectors on a cell in a larger space, both spaces must be of one kind. N1curl does not go with RT there, nor Lagrange with DG on a face");
        Metric whole = Objects.requireNonNullElse(options.space.cell.embedded, Metric.of(cell));
        IndexSet face = options.face == null ? cell.simplex().vertices() : SpaceOptions.face("face", options.face);
        UnaryOperator<List<Form>> traces =
                forms -> forms.stream().map(form -> form.trace(face)).toList();
        ScaledMatrix matrix = InnerProducts.mass(whole.onFace(face), traces.apply(v), traces.apply(u));
        // The reference cell stands in for one in a larger space. So a scalar that was made a density there lacks
        // the ratio of the two volumes, and a density that was made a scalar has it once too often.
        BigFraction squaredRatio = whole.squaredVolume().divide(cell.volume().pow(2));
        int lacking = madeDensities(columns)
                + madeDensities(rows)
                + Integer.signum(columns.basis().order() - rows.basis().order());
        BigFraction factor = K.get(0, 0).multiply(squaredRatio.pow(Math.floorDiv(lacking, 2)));
        String measure = options.face == null ? "measure:" : "face: " + face + ", whose measure is";
        return request.onCells(matrix.rationalPart().multiply(factor), rows)
                .timesRootOf(matrix.squaredScale().multiply(squaredRatio.pow(Math.floorMod(lacking, 2))))
                .with(measure + " the root of " + Rationals.format(matrix.squaredScale()));
    }

    /** One for a nodal or Bernstein basis of DG, whose functions are scalars that were made densities, and otherwise zero. */
    private static int madeDensities(Chosen side) {
        Basis basis = side.basis();
        return basis.order() > 0 && basis.size() > 0 && basis.node(0).isPresent() ? 1 : 0;
    }
}
