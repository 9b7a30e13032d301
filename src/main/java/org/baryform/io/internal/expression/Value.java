package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.NotPolynomialException;
import org.baryform.form.RationalForm;
import org.baryform.form.Simplex;
import org.baryform.form.internal.Bridge;
import org.baryform.geometry.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * What part of an expression evaluates to. It is a polynomial form for as long as it can be; after a division by some
 * λ_I it is a rational form and a {@link Field}; and after anything else only a field.
 */
final class Value {
    private final Scope scope;
    private final @Nullable Form form;
    private final @Nullable RationalForm rational;
    private final @Nullable Field field;
    /** The entries of a list, which is nothing else until {@link #asForm} reads it as a vector. */
    private final List<Value> entries;
    /** Where in the text it stopped being a polynomial. */
    private final int origin;

    private Value(
            Scope scope,
            @Nullable Form form,
            @Nullable RationalForm rational,
            @Nullable Field field,
            List<Value> entries,
            int origin) {
        this.scope = scope;
        this.form = form;
        this.rational = rational;
        this.field = field;
        this.entries = entries;
        this.origin = origin;
    }

    static Value of(Form form, Scope scope) {
        return new Value(scope, form, null, null, List.of(), 0);
    }

    static Value inexact(@Nullable RationalForm rational, Field field, int origin, Scope scope) {
        return new Value(scope, null, rational, field, List.of(), origin);
    }

    static Value list(List<Value> entries, Scope scope) {
        return new Value(scope, null, null, null, entries, 0);
    }

    @Nullable
    Form form() {
        return form;
    }

    int origin() {
        return origin;
    }

    /** The entries of a list; anything else is a list of itself. */
    List<Value> entries() {
        return entries.isEmpty() ? List.of(this) : entries;
    }

    boolean isList() {
        return !entries.isEmpty();
    }

    boolean isPlainZero() {
        return form != null && form.isZero() && form.order() == 0;
    }

    int order() {
        return form != null ? form.order() : field().order();
    }

    Field field() {
        return form != null ? Fields.polynomial(scope.cell(), form) : Objects.requireNonNull(field);
    }

    /** The rational form, if it is one. */
    @Nullable
    RationalForm exact() {
        return form != null ? RationalForm.of(form) : rational;
    }

    RationalForm rational() {
        RationalForm exact = exact();
        if (exact == null) {
            throw new IllegalArgumentException("this is not a polynomial, so there is no exact formula for the result."
                    + " Ask for its values with --at FILE, or for a picture with plot");
        }
        return exact;
    }

    Form polynomial() {
        if (form != null) {
            return form;
        }
        RationalForm exact = rational();
        try {
            return exact.cancel();
        } catch (NotPolynomialException e) {
            throw new IllegalArgumentException(
                    e.getMessage() + ". Ask for values with --at FILE, or for a picture with plot", e);
        }
    }

    /** A rational form that cancels becomes its polynomial. */
    Value settled() {
        return rational != null && rational.isPolynomial() ? of(rational.cancel(), scope) : this;
    }

    /** The number, if it is an exact one. */
    @Nullable
    BigFraction constant() {
        if (form == null || form.order() != 0 || form.degree() > 0) {
            return null;
        }
        return form.isZero()
                ? BigFraction.ZERO
                : Bridge.terms(form).coefficients().get(0);
    }

    /** A list becomes the form that it stands for as a vector; one of a single entry is otherwise that entry. */
    Value asForm() {
        Proxy proxy = scope.proxy();
        if (entries.isEmpty()) {
            return this;
        }
        if (entries.size() == 1
                && (proxy == null || scope.n() > 1 || entries.get(0).asForm().order() > 0)) {
            return entries.get(0).asForm();
        }
        if (proxy == null) {
            throw new IllegalArgumentException(
                    "a list in brackets is ambiguous: for a vector give --as curl or --as div,"
                            + " and write a decimal number with a point, as in 0.5");
        }
        Checks.count("entries in the vector", entries.size(), scope.n());
        Sum sum = new Sum(scope);
        Simplex simplex = scope.cell().simplex();
        for (int i = 0; i < entries.size(); i++) {
            Value entry = entries.get(i).single().asForm();
            if (entry.order() != 0) {
                throw new IllegalArgumentException(
                        "entry " + (i + 1) + " of the vector is a " + entry.order() + "-form, not a function");
            }
            List<Form> unit = new ArrayList<>(Collections.nCopies(scope.n(), simplex.zero(0)));
            unit.set(i, simplex.constant(1));
            sum.add(entry.times(of(scope.cell().form(proxy, unit), scope)), false);
        }
        return sum.total();
    }

    /** A row of a column matrix, such as [a], is its entry. */
    Value single() {
        return entries.size() == 1 ? entries.get(0).single() : this;
    }

    Value negate() {
        return form != null
                ? of(form.negate(), scope)
                : of(scope.cell().simplex().constant(-1), scope).times(this);
    }

    Value times(Value other) {
        if (form != null && other.form != null) {
            return of(form.wedge(other.form), scope);
        }
        RationalForm product = null;
        if (rational != null && other.form != null) {
            product = rational.wedge(other.form);
        } else if (form != null && other.rational != null) {
            product = other.rational.wedge(form).multiply(Numbers.sign(order() * other.order()));
        }
        return inexact(
                product, Fields.wedge(scope.n(), field(), other.field()), form == null ? origin : other.origin, scope);
    }

    Value d() {
        return form != null
                ? of(form.d(), scope)
                : inexact(rational == null ? null : rational.d(), field().d(), origin, scope);
    }
}
