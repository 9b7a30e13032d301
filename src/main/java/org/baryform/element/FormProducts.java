package org.baryform.element;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.element.internal.Coefficients;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.InnerProducts;

/** The mass and stiffness matrices between two elements whose functions are forms. They need only a metric. */
final class FormProducts {
    private final Integrand integrand;
    private final boolean mass;
    private final FormFunctions rows;
    private final FormFunctions columns;

    FormProducts(Integrand integrand, FormFunctions rows, FormFunctions columns) {
        this.integrand = integrand;
        this.rows = rows;
        this.columns = columns;
        mass = integrand.kind() == Integrand.Kind.MASS;
        Checks.refuseIf(!mass && !rows.isLike(columns), Integrals.UNLIKE_DERIVATIVES);
    }

    private List<Form> factors(List<Form> forms) {
        return mass ? forms : Tasks.map(forms, Form::d);
    }

    /** The order of the forms that are multiplied. */
    private int order() {
        return columns.basis().order() + (mass ? 0 : 1);
    }

    RationalMatrix overCell(Cell cell) {
        RationalMatrix K = Coefficients.onComponents(integrand.coefficient(), columns.basis(), columns.mapping(), mass);
        return InnerProducts.mass(cell, factors(rows.formsOn(cell, columns)), factors(columns.formsOn(cell)), K);
    }

    /**
     * Over a face, which may be the whole simplex.
     *
     * @param metric that of the elements' cell, or of a simplex in a larger space for which that cell stands in
     */
    ScaledMatrix overFace(Metric metric, IndexSet face) {
        Cell cell = columns.cell();
        BigFraction K = Integrals.number(integrand.coefficient());
        Metric onFace = metric.onFace(face);
        if (mass && hasValues(rows, face) && hasValues(columns, face)) {
            // The value of a density is inversely proportional to the volume, which is a root in a larger space.
            int densities =
                    (rows.mapping() == Mapping.IDENTITY ? 0 : 1) + (columns.mapping() == Mapping.IDENTITY ? 0 : 1);
            BigFraction squaredRatio =
                    metric.squaredVolume().divide(cell.volume().pow(2));
            RationalMatrix means = InnerProducts.mass(onFace, traces(values(rows), face), traces(values(columns), face))
                    .rationalPart();
            return ScaledMatrix.of(
                    means.multiply(densities == 0 ? K : K.divide(squaredRatio)),
                    densities == 1 ? onFace.squaredVolume().multiply(squaredRatio) : onFace.squaredVolume());
        }
        Checks.refuseIf(!rows.isLike(columns), Integrals.UNLIKE_TRACES);
        int m = face.size() - 1;
        if (order() > m && order() <= cell.dimension()) {
            Note.warn("the " + (mass ? "functions" : "derivatives") + " are " + order()
                    + "-forms, which have no trace on a face of dimension " + m
                    + ", so this matrix is zero. The operator bilinear integrates their full values");
        }
        ScaledMatrix matrix = InnerProducts.mass(
                onFace,
                traces(factors(rows.formsOn(cell, columns)), face),
                traces(factors(columns.formsOn(cell)), face));
        return ScaledMatrix.of(matrix.rationalPart().multiply(K), matrix.squaredScale());
    }

    /** Whether the functions count on a face as scalar values. Plain n-forms do so only on the whole simplex. */
    private static boolean hasValues(FormFunctions functions, IndexSet face) {
        return functions.type().equals(FieldType.SCALAR)
                && (functions.mapping() != Mapping.PULLBACK
                        || face.size() > functions.cell().dimension());
    }

    private static List<Form> values(FormFunctions functions) {
        return functions.fields().stream().map(Field::form).toList();
    }

    private static List<Form> traces(List<Form> forms, IndexSet face) {
        return Tasks.map(forms, form -> form.trace(face));
    }
}
