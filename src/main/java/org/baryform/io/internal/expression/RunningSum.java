package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.geometry.Cell;
import org.jspecify.annotations.Nullable;

/** The sum of the terms of an expression, in time linear in their number. A plain 0 fits any order. */
final class RunningSum {
    private final Cell cell;
    private final List<FormValue> others = new ArrayList<>();
    private @Nullable FormBuilder polynomial;
    private int order;

    RunningSum(Cell cell) {
        this.cell = cell;
    }

    void add(FormValue term, boolean subtract) {
        if (term.isPlainZero()) {
            return;
        }
        FormBuilder sum = polynomial;
        if (sum == null) {
            order = term.order();
            sum = cell.simplex().builder(order);
            polynomial = sum;
        }
        if (term.order() != order) {
            throw new BadInput(
                    "a " + order + "-form and a " + term.order() + "-form cannot be added: their orders differ");
        }
        Form form = term.form();
        if (form != null) {
            sum.add(subtract ? BigFraction.MINUS_ONE : BigFraction.ONE, form);
        } else {
            others.add(subtract ? term.negate() : term);
        }
    }

    FormValue total() {
        return FormValue.sum(
                FormValue.of(cell, polynomial == null ? cell.simplex().zero(0) : polynomial.build()), others);
    }
}
