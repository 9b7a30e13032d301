package org.baryform.io.internal.expression;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Limits;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.form.internal.Bridge;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;

/** Quotients, powers and elementary functions of values. An offset is where a result that is not exact is blamed. */
final class Arithmetic {
    private final Scope scope;

    Arithmetic(Scope scope) {
        this.scope = scope;
    }

    Value number(BigFraction value) {
        return Value.of(scope.cell().simplex().constant(value), scope);
    }

    Value irrational(double value, int offset) {
        return Value.inexact(null, Fields.constant(scope.n(), value), offset, scope);
    }

    Value divide(Value numerator, Value denominator, int offset) {
        if (denominator.order() != 0) {
            throw new IllegalArgumentException("cannot divide by a " + denominator.order() + "-form");
        }
        BigFraction constant = denominator.constant();
        if (constant != null) {
            if (Numbers.isZero(constant)) {
                throw new IllegalArgumentException("division by zero");
            }
            return numerator.times(number(constant.reciprocal()));
        }
        Form form = denominator.form();
        Field reciprocal = Fields.power(scope.n(), denominator.field(), -1);
        return numerator.times(Value.inexact(form == null ? null : reciprocal(form), reciprocal, offset, scope));
    }

    /** One over a form, if that is c λ_I^p. Then I is its support, c its first coefficient, and p its degree. */
    private @Nullable RationalForm reciprocal(Form form) {
        Terms terms = Bridge.terms(form);
        IndexSet I = Masks.toSet(terms.support());
        BigFraction c = terms.coefficients().get(0);
        boolean matches = terms.size() == MultiIndices.count(I.size(), form.degree())
                && form.equals(form.simplex().lambda(I).pow(form.degree()).multiply(c));
        return matches ? form.simplex().constant(c.reciprocal()).over(I, form.degree()) : null;
    }

    Value power(Value base, Value exponent, int offset) {
        if (base.order() > 0 || exponent.order() > 0) {
            throw new IllegalArgumentException(
                    "a power needs functions, and ^ is a wedge only between forms of positive order."
                            + " Write d(x^2) for the derivative of a power, and * for a product");
        }
        BigFraction constant = exponent.constant();
        Form form = base.form();
        if (constant == null) {
            return function("exp", exponent.times(function("log", base, offset)), offset);
        }
        if (form == null || !constant.getDenominator().equals(BigInteger.ONE)) {
            Field field = Fields.power(scope.n(), base.field(), Rationals.toDouble(constant));
            return Value.inexact(null, field, form == null ? base.origin() : offset, scope);
        }
        long size = Numbers.saturate(constant.getNumerator().abs());
        if (size > Integer.MAX_VALUE) {
            Limits.check(form.degree() > 0 ? Limit.DEGREE : Limit.DIGITS, size, "the exponent");
        }
        Value result = Value.of(form.pow((int) size), scope);
        return constant.getNumerator().signum() >= 0 ? result : divide(number(BigFraction.ONE), result, offset);
    }

    Value function(String name, Value argument, int offset) {
        if (argument.order() != 0) {
            throw new IllegalArgumentException(name + " needs a function, not a " + argument.order() + "-form");
        }
        return Value.inexact(null, Fields.function(scope.n(), name, argument.field()), offset, scope);
    }
}
