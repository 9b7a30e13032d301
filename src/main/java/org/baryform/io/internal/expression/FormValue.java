package org.baryform.io.internal.expression;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
import org.baryform.field.internal.Jets;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.internal.SmoothForm;
import org.jspecify.annotations.Nullable;

/** The form that part of an expression evaluates to. It stays exact for as long as it can. Immutable. */
sealed interface FormValue {
    Cell cell();

    /** The value in doubles, which every kind has. */
    SmoothForm smooth();

    /** The place in the text where it stopped being a polynomial. */
    int origin();

    /** A value that is still known exactly. */
    sealed interface Exact extends FormValue {
        Quotients quotients();
    }

    record Polynomial(Cell cell, Form form) implements Exact {
        @Override
        public SmoothForm smooth() {
            return SmoothForm.polynomial(cell, form);
        }

        @Override
        public int origin() {
            return 0;
        }

        @Override
        public Quotients quotients() {
            return Quotients.of(form);
        }
    }

    /** What a division leaves. It may yet cancel to a polynomial. */
    record Quotient(Cell cell, SmoothForm smooth, int origin, Quotients quotients) implements Exact {}

    /** A value that is known only in doubles, perhaps because the exact one passed a limit. */
    record Smooth(
            Cell cell,
            SmoothForm smooth,
            int origin,
            @Nullable LimitExceededException limit) implements FormValue {}

    /** Part of an integrand that has u, v or the unit normal in it. */
    record Unknown(Cell cell, Jets jets) implements FormValue {
        /** Whatever is no sum, product or derivative asks for this. */
        @Override
        public SmoothForm smooth() {
            throw new BadInput(
                    "u, v and n can only be added, multiplied and differentiated, so that the integrand is linear or bilinear");
        }

        @Override
        public int origin() {
            return 0;
        }

        @Override
        public int order() {
            return jets.order();
        }

        @Override
        public FormValue d() {
            return new Unknown(cell, jets.d(cell));
        }
    }

    /** The value as part of an integrand. */
    default Jets jets() {
        Form form = settled().form();
        if (form == null) {
            throw new BadInput("the coefficients in an integrand must be polynomials with rational numbers");
        }
        return Jets.of(form);
    }

    static FormValue of(Cell cell, Form form) {
        return new Polynomial(cell, form);
    }

    static FormValue of(Cell cell, Jets jets) {
        return jets.known(cell).map(form -> of(cell, form)).orElseGet(() -> new Unknown(cell, jets));
    }

    static FormValue of(Cell cell, BigFraction number) {
        return of(cell, cell.simplex().constant(number));
    }

    /** A value that is known only in doubles, from this place in the text on. */
    static FormValue of(Cell cell, SmoothForm smooth, int offset) {
        return new Smooth(cell, smooth, offset, null);
    }

    /** The result of an operation on some values, which is exact if they all are and it is not too large. */
    private static FormValue derived(
            List<FormValue> operands, int offset, SmoothForm smooth, Function<List<Quotients>, Quotients> exact) {
        Cell cell = operands.get(0).cell();
        for (FormValue operand : operands) {
            if (operand instanceof Smooth inexact) {
                return new Smooth(cell, smooth, inexact.origin, inexact.limit);
            }
        }
        int origin = operands.stream()
                .filter(Quotient.class::isInstance)
                .mapToInt(FormValue::origin)
                .findFirst()
                .orElse(offset);
        try {
            List<Quotients> given =
                    operands.stream().map(value -> ((Exact) value).quotients()).toList();
            return new Quotient(cell, smooth, origin, exact.apply(given));
        } catch (LimitExceededException e) {
            return new Smooth(cell, smooth, origin, e);
        }
    }

    private FormValue map(
            UnaryOperator<Form> polynomial, UnaryOperator<Quotients> exact, UnaryOperator<SmoothForm> inDoubles) {
        return this instanceof Polynomial plain
                ? of(cell(), polynomial.apply(plain.form))
                : derived(List.of(this), 0, inDoubles.apply(smooth()), given -> exact.apply(given.get(0)));
    }

    /** The sum of a polynomial and other values of its order. */
    static FormValue sum(FormValue polynomial, List<FormValue> others) {
        List<FormValue> terms =
                Stream.concat(Stream.of(polynomial), others.stream()).toList();
        if (others.stream().anyMatch(Unknown.class::isInstance)) {
            return new Unknown(
                    polynomial.cell(),
                    Jets.sum(terms.stream().map(FormValue::jets).toList()));
        }
        return others.isEmpty()
                ? polynomial
                : derived(
                        terms,
                        0,
                        SmoothForm.sum(terms.stream().map(FormValue::smooth).toList()),
                        Quotients::sum);
    }

    /** The polynomial, if it is known to be one. */
    default @Nullable Form form() {
        return null;
    }

    default boolean isPlainZero() {
        return this instanceof Polynomial plain && plain.form.isZero() && order() == 0;
    }

    default int order() {
        return this instanceof Polynomial plain ? plain.form.order() : smooth().order();
    }

    /** The number, if it is an exact one. */
    default @Nullable BigFraction constant() {
        Form form = form();
        if (form == null || form.order() != 0 || form.degree() > 0) {
            return null;
        }
        return form.isZero()
                ? BigFraction.ZERO
                : TermAccess.terms(form).coefficients().get(0);
    }

    /** Quotients that cancel become their polynomial. */
    default FormValue settled() {
        try {
            return this instanceof Quotient sum
                    ? sum.quotients
                            .polynomial()
                            .map(cancelled -> of(cell(), cancelled))
                            .orElse(this)
                    : this;
        } catch (LimitExceededException e) {
            return new Smooth(cell(), smooth(), origin(), e);
        }
    }

    /** Of a {@link #settled} value. */
    default Form polynomial() {
        if (this instanceof Polynomial plain) {
            return plain.form;
        }
        if (this instanceof Quotient sum && sum.quotients.isRationalForm()) {
            // It does not cancel, and the refusal shows its remainder.
            return rational().cancel();
        }
        throw this instanceof Smooth inexact && inexact.limit != null
                ? inexact.limit
                : new BadInput("this is not a polynomial, so there is no exact formula for the result", Remedy.VALUES);
    }

    default RationalForm rational() {
        Optional<RationalForm> sum =
                this instanceof Exact exact ? exact.quotients().rationalForm() : Optional.empty();
        return sum.orElseThrow(() ->
                new BadInput("this is not a sum of polynomials over powers of single sums of barycentric coordinates"));
    }

    default FormValue negate() {
        return of(cell(), BigFraction.MINUS_ONE).times(this);
    }

    default FormValue d() {
        return map(Form::d, Quotients::d, SmoothForm::d);
    }

    default FormValue star() {
        Checks.range("for the Hodge star, the order k", order(), 0, cell().dimension());
        return this instanceof Unknown
                ? new Unknown(cell(), jets().star(cell()))
                : map(cell()::hodgeStar, exact -> exact.map(cell()::hodgeStar), SmoothForm::star);
    }

    default FormValue times(FormValue other) {
        if (this instanceof Unknown || other instanceof Unknown) {
            return new Unknown(cell(), jets().times(other.jets()));
        }
        return this instanceof Polynomial a && other instanceof Polynomial b
                ? of(cell(), a.form.wedge(b.form))
                : derived(
                        List.of(this, other),
                        0,
                        smooth().wedge(other.smooth()),
                        given -> given.get(0).times(given.get(1)));
    }

    /** The Cartesian component of a form at this place among them. */
    default FormValue component(int i) {
        Cell cell = cell();
        if (this instanceof Polynomial || this instanceof Unknown) {
            return of(cell, jets().map(0, form -> cell.components(form).get(i)));
        }
        long sigma = ComponentLayout.differentials(cell.dimension(), order())[i];
        return inner(of(cell, cell.fromCartesian(ComponentLayout.differential(cell.dimension(), sigma))));
    }

    /** The derivative of a function along an axis, counted from 0. */
    default FormValue partial(int axis) {
        return this instanceof Unknown ? of(cell(), jets().partial(cell(), axis)) : d().component(axis);
    }

    /** The pointwise inner product, ⋆(u ∧ ⋆v). */
    default FormValue inner(FormValue other) {
        if (order() != other.order()) {
            throw new BadInput("a " + order() + "-form and a " + other.order() + "-form have no inner product");
        }
        return times(other.star()).star();
    }

    /** The offset is that of the sign, where a result that is no polynomial is blamed. */
    default FormValue dividedBy(FormValue denominator, int offset) {
        if (denominator.order() != 0) {
            throw new BadInput("cannot divide by a " + denominator.order() + "-form");
        }
        BigFraction constant = denominator.constant();
        if (constant != null && Numbers.isZero(constant)) {
            throw new BadInput("division by zero");
        }
        return times(
                constant != null
                        ? of(cell(), constant.reciprocal())
                        : derived(
                                List.of(denominator),
                                offset,
                                denominator.smooth().power(-1),
                                given -> given.get(0).reciprocal()));
    }

    default FormValue power(FormValue exponent, int offset) {
        if (order() > 0 || exponent.order() > 0) {
            throw new BadInput(
                    "a power needs functions, and ^ is a wedge only between forms of positive order."
                            + " Write d(x^2) for the derivative of a power, * for a product, and dot(u, u) for the square of a vector");
        }
        Form form = form();
        BigFraction constant = exponent.settled().constant();
        OptionalInt whole = constant == null ? OptionalInt.empty() : Numbers.whole(constant, (int) Limit.DEGREE.get());
        if (this instanceof Unknown && whole.isPresent()) {
            return Collections.nCopies(whole.getAsInt(), this).stream()
                    .reduce(of(cell(), BigFraction.ONE), FormValue::times);
        }
        if (constant == null) {
            return of(cell(), Builtin.EXP.of(exponent.smooth().wedge(Builtin.LOG.of(smooth()))), offset);
        }
        long size = Numbers.saturate(constant.getNumerator().abs());
        boolean negative = constant.getNumerator().signum() < 0;
        if (!constant.getDenominator().equals(BigInteger.ONE) || (form == null && size > Integer.MAX_VALUE)) {
            return of(cell(), smooth().power(Rationals.toDouble(constant)), form == null ? origin() : offset);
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
        FormValue result = of(cell(), form.pow((int) size));
        return negative ? of(cell(), BigFraction.ONE).dividedBy(result, offset) : result;
    }
}
