package org.baryform.io.internal.expression;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.field.internal.Algebra;
import org.baryform.geometry.Cell;

/**
 * The arithmetic of the scalar values of an expression, as the entries of its tensors.
 *
 * @param cell their cell
 */
record Functions(Cell cell) implements Algebra<FormValue> {
    @Override
    public int dimension() {
        return cell.dimension();
    }

    @Override
    public FormValue constant(BigFraction value) {
        return FormValue.of(cell, value);
    }

    @Override
    public FormValue sum(List<FormValue> terms) {
        RunningSum sum = new RunningSum(cell);
        terms.forEach(term -> sum.add(term, false));
        return sum.total();
    }

    @Override
    public FormValue multiply(FormValue a, FormValue b) {
        return a.times(b);
    }

    @Override
    public FormValue partial(FormValue a, int axis) {
        return a.partial(axis);
    }
}
