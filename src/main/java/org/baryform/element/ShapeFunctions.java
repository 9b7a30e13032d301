package org.baryform.element;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;

/** The functions of an element on its cell. Each way to hold them has a class, and {@link FiniteElement} needs only this of it. */
interface ShapeFunctions {
    Cell cell();

    int size();

    Mapping mapping();

    FieldType type();

    List<Field> fields();

    Optional<IndexSet> face(int i);

    Optional<Point> node(int i);

    /** The functions on another cell of this dimension, carried there by their mapping. */
    ShapeFunctions on(Cell other);

    /**
     * A column of coefficients for each of some fields on this cell.
     *
     * @param interpolate whether a field outside the span gets those of its interpolant, and is not refused
     */
    RationalMatrix coefficients(List<Field> fields, boolean interpolate);

    /** The combination of the functions with these coefficients. */
    default Field combination(List<BigFraction> coefficients) {
        List<FormBuilder> sums = Stream.generate(() -> cell().simplex().builder(0))
                .limit(type().size(cell().dimension()))
                .toList();
        for (int i = 0; i < size(); i++) {
            List<Form> components = fields().get(i).components();
            for (int c = 0; c < sums.size(); c++) {
                sums.get(c).add(coefficients.get(i), components.get(c));
            }
        }
        return type().field(cell(), sums.stream().map(FormBuilder::build).toList());
    }

    default Tabulator tabulator() {
        return Tabulator.of(fields());
    }

    /** The components of a field that must be of this type. A plain 0 fits any, and on an interval each type has one component. */
    default List<Form> componentsOf(Field field) {
        int n = cell().dimension();
        if (FieldType.of(field).equals(FieldType.SCALAR) && field.form().isZero()) {
            return Collections.nCopies(type().size(n), field.form());
        }
        if (!FieldType.of(field).equals(type()) && (n > 1 || field.order() > 0)) {
            throw misfit(field);
        }
        return field.components();
    }

    default BadInput misfit(Field field) {
        return new BadInput("the space has " + type().plural() + ", but this is "
                + FieldType.of(field).singular());
    }
}
