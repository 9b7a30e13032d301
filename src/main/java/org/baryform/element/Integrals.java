package org.baryform.element;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldAccess;
import org.baryform.field.internal.FieldType;
import org.baryform.field.internal.Jets;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;

/** The matrix of an {@link Integrand} between two elements: it finds the cell, and the way to integrate. */
final class Integrals {
    static final String UNLIKE_DERIVATIVES =
            "stiffness needs two spaces of one kind, which have the same d. For any others there is the operator bilinear";

    static final String UNLIKE_TRACES =
            "on a face, and for vectors on a cell in a larger space, both spaces must be of one kind,"
                    + " so that their traces are. On a face the operator bilinear takes any two";

    private final Integrand integrand;
    private final ShapeFunctions rows;
    private final ShapeFunctions columns;

    Integrals(Integrand integrand, ShapeFunctions rows, ShapeFunctions columns) {
        Checks.count(
                "as the dimension of the target",
                rows.cell().dimension(),
                columns.cell().dimension());
        Checks.refuseIf(
                integrand.kind() == Integrand.Kind.LINEAR && !rows.equals(columns),
                "a linear integrand has only v, so it takes no target");
        this.integrand = integrand;
        this.rows = rows;
        this.columns = columns;
    }

    /** A coefficient that must be a number. */
    static BigFraction number(RationalMatrix K) {
        Checks.refuseIf(
                K.rowCount() != 1 || K.columnCount() != 1,
                "the coefficient must be a number on a face, on a cell in a larger space, and for the mass of matrices");
        return K.get(0, 0);
    }

    private boolean isInnerProduct() {
        return integrand.kind() == Integrand.Kind.MASS || integrand.kind() == Integrand.Kind.STIFFNESS;
    }

    private Optional<FormProducts> ofForms() {
        return isInnerProduct() && rows instanceof FormFunctions v && columns instanceof FormFunctions u
                ? Optional.of(new FormProducts(integrand, v, u))
                : Optional.empty();
    }

    RationalMatrix overCell() {
        Cell cell = Overlap.of(columns.cell(), rows.cell());
        Optional<FormProducts> products = ofForms();
        if (products.isPresent()) {
            return products.get().overCell(cell);
        }
        IndexSet whole = cell.simplex().vertices();
        Jets terms = terms(cell, whole);
        Checks.refuseIf(
                terms.terms().keySet().stream().anyMatch(Jets.Factors::hasRoot),
                "a normal belongs in an integral over its facet, and not over the cell");
        return means(cell, whole).of(terms, false, cell.volume());
    }

    SurdMatrix overFace(IndexSet face) {
        Cell cell = columns.cell();
        Checks.refuseIf(!rows.cell().equals(cell), "an integral over a face needs both spaces on one cell");
        Optional<FormProducts> products = ofForms();
        if (products.isPresent()) {
            return SurdMatrix.of(products.get().overFace(Metric.of(cell), face));
        }
        // The integral is the mean times the measure √s. A term that has the root of the normal already becomes
        // rational.
        BigFraction s = cell.squaredVolume(face);
        Jets terms = terms(cell, face);
        for (Jets.Factors factors : terms.terms().keySet()) {
            Checks.refuseIf(
                    factors.hasRoot() && !factors.radicand().equals(s),
                    "the integrand has the normal of another facet than " + face);
        }
        Means means = means(cell, face);
        return SurdMatrix.of(means.of(terms, true, s), ScaledMatrix.of(means.of(terms, false, BigFraction.ONE), s));
    }

    /** For elements on the reference cell, which stands in for a simplex with this metric. */
    ScaledMatrix inMetric(Metric metric, IndexSet face) {
        return ofForms()
                .orElseThrow(() -> new BadInput(
                        "a cell in a larger space has only mass and stiffness matrices, and no elements with a shape"))
                .overFace(metric, face);
    }

    private Means means(Cell cell, IndexSet face) {
        return new Means(cell, face, rows, integrand.kind() == Integrand.Kind.LINEAR ? null : columns);
    }

    /** The integrand as a scalar, each of whose terms has the unknowns that it should. */
    private Jets terms(Cell cell, IndexSet face) {
        Field u = columns.type().unknown(cell, true);
        Field v = rows.type().unknown(cell, false);
        if (isInnerProduct()) {
            return scalar(integrand.kind() == Integrand.Kind.MASS ? mass(u, v, face) : stiffness(u, v, face));
        }
        return Integrand.PLACE.around(() -> {
            Field value = integrand.at(
                    new Integrand.Arguments(u, v, face, !rows.cell().equals(columns.cell())));
            Checks.refuseIf(!value.cell().equals(cell), "the integrand is a field on another cell than u and v");
            Jets terms = scalar(value);
            boolean linear = integrand.kind() == Integrand.Kind.LINEAR;
            for (Jets.Factors factors : terms.terms().keySet()) {
                Checks.refuseIf(
                        linear && factors.u() != null,
                        "a linear integrand is an expression in v alone, but this one has u");
                if (factors.v() == null || (!linear && factors.u() == null)) {
                    throw new BadInput("the integrand is not " + (linear ? "linear" : "bilinear")
                            + ": one of its terms has no " + (!linear && factors.u() == null ? "u" : "v"));
                }
            }
            return terms;
        });
    }

    private static Jets scalar(Field value) {
        Cell cell = value.cell();
        if (!value.shape().isEmpty() || (value.order() != 0 && value.order() != cell.dimension())) {
            throw new BadInput("an integrand must be a function or a " + cell.dimension() + "-form, but this is "
                    + FieldType.of(value).singular() + ". Write dot or inner for a product, and no dx for the measure");
        }
        Jets terms = FieldAccess.entries(value).entries().get(0);
        return value.order() == 0 ? terms : terms.star(cell);
    }

    /** Where one element has several components. */
    private Field mass(Field u, Field v, IndexSet face) {
        Checks.refuseIf(!rows.type().equals(columns.type()), Maps.differentKinds(rows, columns));
        boolean whole = face.size() > u.cell().dimension();
        Checks.refuseIf(!whole && (rows instanceof FormFunctions || columns instanceof FormFunctions), UNLIKE_TRACES);
        return v.inner(coefficient(u.cell(), whole && u.shape().size() == 1).multiply(u));
    }

    /** Where both have several components. The derivative is that of each component, as for a scalar element. */
    private Field stiffness(Field u, Field v, IndexSet face) {
        Checks.refuseIf(
                !rows.type().equals(columns.type())
                        || rows instanceof FormFunctions
                        || columns instanceof FormFunctions
                        || isDg(rows) != isDg(columns),
                UNLIKE_DERIVATIVES);
        Cell cell = u.cell();
        boolean whole = face.size() > cell.dimension();
        Field K = coefficient(cell, whole);
        Field flux = K.shape().isEmpty() ? u.grad().multiply(K) : u.grad().dot(K.transpose());
        return v.grad().inner(whole ? flux : flux.dot(alongFace(cell, face))).multiply(isDg(columns) ? 0 : 1);
    }

    /** DG is a space of n-forms, whose d is zero. */
    private static boolean isDg(ShapeFunctions functions) {
        return functions instanceof BlockedFunctions blocked
                ? blocked.scalar().basis().order() > 0
                : functions.mapping() == Mapping.DENSITY;
    }

    private Field coefficient(Cell cell, boolean mayBeMatrix) {
        RationalMatrix K = integrand.coefficient();
        if (!mayBeMatrix || (K.rowCount() == 1 && K.columnCount() == 1)) {
            return Field.of(cell, cell.simplex().constant(number(K)));
        }
        Checks.count("rows in the coefficient", K.rowCount(), cell.dimension());
        Checks.count("columns in the coefficient", K.columnCount(), cell.dimension());
        return constant(cell, K);
    }

    /** The orthogonal projection T (TᵀT)⁻¹ Tᵀ on the directions of a face, whose edges are the columns of T. */
    private static Field alongFace(Cell cell, IndexSet face) {
        RationalMatrix T = cell.jacobian().multiply(ComponentLayout.edges(cell.dimension(), face.toArray()));
        return constant(cell, T.multiply(T.transpose().multiply(T).inverse()).multiply(T.transpose()));
    }

    private static Field constant(Cell cell, RationalMatrix matrix) {
        RationalMatrix byRows = matrix.transpose();
        return Field.matrix(
                cell,
                IntStream.range(0, cell.dimension())
                        .mapToObj(i -> byRows.column(i).stream()
                                .map(cell.simplex()::constant)
                                .toList())
                        .toList());
    }
}
