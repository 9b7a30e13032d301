package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.RationalForm;
import org.jspecify.annotations.Nullable;

/** The sum of the terms of an expression, in time linear in their number. */
final class Sum {
    private final Scope scope;
    private final List<Value> inexact = new ArrayList<>();
    private @Nullable FormBuilder polynomial;
    private int order;

    Sum(Scope scope) {
        this.scope = scope;
    }

    void add(Value term, boolean subtract) {
        if (term.isPlainZero()) {
            return;
        }
        FormBuilder sum = polynomial;
        if (sum == null) {
            order = term.order();
            sum = scope.cell().simplex().builder(order);
            polynomial = sum;
        }
        if (term.order() != order) {
            throw new IllegalArgumentException(
                    "a " + order + "-form and a " + term.order() + "-form cannot be added: their orders differ");
        }
        Form form = term.form();
        if (form != null) {
            sum.add(subtract ? BigFraction.MINUS_ONE : BigFraction.ONE, form);
        } else {
            inexact.add(subtract ? term.negate() : term);
        }
    }

    Value total() {
        Value exact = Value.of(polynomial == null ? scope.cell().simplex().zero(0) : polynomial.build(), scope);
        if (inexact.isEmpty()) {
            return exact;
        }
        RationalForm rational = exact.exact();
        List<Field> fields = new ArrayList<>(List.of(exact.field()));
        int origin = inexact.get(0).origin();
        for (Value term : inexact) {
            RationalForm next = term.exact();
            origin = rational != null && next == null ? term.origin() : origin;
            rational = rational == null || next == null ? null : rational.add(next);
            fields.add(term.field());
        }
        return Value.inexact(rational, Fields.sum(fields), origin, scope);
    }
}
