package org.baryform.io.internal.expression;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Remedy;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.numeric.internal.SmoothForm;
import org.jspecify.annotations.Nullable;

/**
 * The form that part of an expression evaluates to. It is a polynomial for as long as it can be; after a division it is
 * {@link Quotients} and a {@link SmoothForm}; and after anything else only the latter. Immutable.
 */
final class FormValue {
    private final Cell cell;
    private final @Nullable Form form;
    private final @Nullable Quotients quotients;
    private final @Nullable SmoothForm smooth;
    private final Loss loss;

    /** Where in the text a value stopped being a polynomial, and the limit that it passed if that was the cause. */
    private record Loss(int offset, @Nullable LimitExceededException limit) {}

    private FormValue(
            Cell cell, @Nullable Form form, @Nullable Quotients quotients, @Nullable SmoothForm smooth, Loss loss) {
        this.cell = cell;
        this.form = form;
        this.quotients = quotients;
        this.smooth = smooth;
        this.loss = loss;
    }

    static FormValue of(Cell cell, Form form) {
        return new FormValue(cell, form, null, null, new Loss(0, null));
    }

    static FormValue of(Cell cell, BigFraction number) {
        return of(cell, cell.simplex().constant(number));
    }

    /** A value that is known only in doubles, from this place in the text on. */
    static FormValue of(Cell cell, SmoothForm smooth, int offset) {
        return new FormValue(cell, null, null, smooth, new Loss(offset, null));
    }

    /** The result of an operation on some values, which is exact if they all are and it is not too large. */
    private static FormValue derived(
            List<FormValue> operands, int offset, SmoothForm smooth, Function<List<Quotients>, Quotients> exact) {
        Cell cell = operands.get(0).cell;
        Optional<FormValue> inexact = operands.stream()
                .filter(value -> value.form == null && value.quotients == null)
                .findFirst();
        if (inexact.isPresent()) {
            return new FormValue(cell, null, null, smooth, inexact.get().loss);
        }
        Loss loss = operands.stream()
                .filter(value -> value.form == null)
                .map(value -> value.loss)
                .findFirst()
                .orElse(new Loss(offset, null));
        try {
            List<Quotients> given = operands.stream()
                    .map(value ->
                            value.form != null ? Quotients.of(value.form) : Objects.requireNonNull(value.quotients))
                    .toList();
            return new FormValue(cell, null, exact.apply(given), smooth, loss);
        } catch (LimitExceededException e) {
            return new FormValue(cell, null, null, smooth, new Loss(loss.offset, e));
        }
    }

    private FormValue map(
            UnaryOperator<Form> polynomial, UnaryOperator<Quotients> exact, UnaryOperator<SmoothForm> inDoubles) {
        return form != null
                ? of(cell, polynomial.apply(form))
                : derived(List.of(this), 0, inDoubles.apply(smooth()), given -> exact.apply(given.get(0)));
    }

    /** The sum of a polynomial and other values of its order. */
    static FormValue sum(FormValue polynomial, List<FormValue> others) {
        List<FormValue> terms =
                Stream.concat(Stream.of(polynomial), others.stream()).toList();
        return others.isEmpty()
                ? polynomial
                : derived(
                        terms,
                        0,
                        SmoothForm.sum(terms.stream().map(FormValue::smooth).toList()),
                        Quotients::sum);
    }

    /** The polynomial, if it is known to be one. */
    @Nullable
    Form form() {
        return form;
    }

    /** The place in the text where it stopped being a polynomial. */
    int origin() {
        return loss.offset;
    }

    boolean isPlainZero() {
        return form != null && form.isZero() && form.order() == 0;
    }

    int order() {
        return form != null ? form.order() : smooth().order();
    }

    SmoothForm smooth() {
        return form != null ? SmoothForm.polynomial(cell, form) : Objects.requireNonNull(smooth);
    }

    /** The number, if it is an exact one. */
    @Nullable
    BigFraction constant() {
        if (form == null || form.order() != 0 || form.degree() > 0) {
            return null;
        }
        return form.isZero()
                ? BigFraction.ZERO
                : TermAccess.terms(form).coefficients().get(0);
    }

    /** Quotients that cancel become their polynomial. */
    FormValue settled() {
        try {
            return quotients == null
                    ? this
                    : quotients
                            .polynomial()
                            .map(cancelled -> of(cell, cancelled))
                            .orElse(this);
        } catch (LimitExceededException e) {
            return new FormValue(cell, null, null, smooth, new Loss(loss.offset, e));
        }
    }

    /** Of a {@link #settled} value. */
    Form polynomial() {
        if (form != null) {
            return form;
        }
        // A rational form can show its remainder.

        return Optional.ofNullable(quotients)
                .filter(Quotients::isRationalForm)
                .flatMap(Quotients::rationalForm)
                .orElseThrow(() -> loss.limit != null
                        ? loss.limit
                        : new BadInput(
                                "this is not a polynomial, so there is no exact formula for the result", Remedy.VALUES))
                .cancel();
    }

    RationalForm rational() {
        if (form != null) {
            return RationalForm.of(form);
        }
        return Optional.ofNullable(quotients)
                .flatMap(Quotients::rationalForm)
                .orElseThrow(() -> new BadInput(
                        "this is not a sum of polynomials over powers of single sums of barycentric coordinates"));
    }

    FormValue negate() {
        return map(
                Form::negate,
                exact -> exact.map(Form::negate),
                inDoubles -> of(cell, BigFraction.MINUS_ONE).smooth().wedge(inDoubles));
    }

    FormValue d() {
        return map(Form::d, Quotients::d, SmoothForm::d);
    }

    FormValue star() {
        Checks.range("for the Hodge star, the order k", order(), 0, cell.dimension());
        return map(cell::hodgeStar, exact -> exact.map(cell::hodgeStar), SmoothForm::star);
    }

    FormValue times(FormValue other) {
        return form != null && other.form != null
                ? of(cell, form.wedge(other.form))
                : derived(
                        List.of(this, other),
                        0,
                        smooth().wedge(other.smooth()),
                        given -> given.get(0).times(given.get(1)));
    }

    /** The pointwise inner product, ⋆(u ∧ ⋆v). */
    FormValue inner(FormValue other) {
        if (order() != other.order()) {
            throw new BadInput("a " + order() + "-form and a " + other.order() + "-form have no inner product");
        }
        return times(other.star()).star();
    }

    /** The offset is that of the sign, where a result that is no polynomial is blamed. */
    FormValue dividedBy(FormValue denominator, int offset) {
        if (denominator.order() != 0) {
            throw new BadInput("cannot divide by a " + denominator.order() + "-form");
        }
        BigFraction constant = denominator.constant();
        if (constant != null && Numbers.isZero(constant)) {
            throw new BadInput("division by zero");
        }
        return times(
                constant != null
                        ? of(cell, constant.reciprocal())
                        : derived(
                                List.of(denominator),
                                offset,
                                denominator.smooth().power(-1),
                                given -> given.get(0).reciprocal()));
    }

    FormValue power(FormValue exponent, int offset) {
        if (order() > 0 || exponent.order() > 0) {
            throw new BadInput(
                    "a power needs functions, and ^ is a wedge only between forms of positive order."
                            + " Write d(x^2) for the derivative of a power, * for a product, and dot(u, u) for the square of a vector");
        }
        BigFraction constant = exponent.settled().constant();
        if (constant == null) {
            return of(cell, Builtin.EXP.of(exponent.smooth().wedge(Builtin.LOG.of(smooth()))), offset);
        }
        long size = Numbers.saturate(constant.getNumerator().abs());
        boolean negative = constant.getNumerator().signum() < 0;
        if (!constant.getDenominator().equals(BigInteger.ONE) || (form == null && size > Integer.MAX_VALUE)) {
            return of(cell, smooth().power(Rationals.toDouble(constant)), form == null ? origin() : offset);
        }
        if (form == null) {
            return derived(
                    List.of(this),
                    offset,
                    smooth().power(Rationals.toDouble(constant)),
                    given -> (negative ? given.get(0).reciprocal() : given.get(0)).power((int) size));
        }
        if (size > Integer.MAX_VALUE) {
            Checks.limit(form.degree() > 0 ? Limit.DEGREE : Limit.DIGITS, size, "the exponent");
        }
        FormValue result = of(cell, form.pow((int) size));
        return negative ? of(cell, BigFraction.ONE).dividedBy(result, offset) : result;
    }
}
