package org.baryform.io.internal.expression;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.blend.FalkWinther;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.field.internal.Tensor;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.numeric.internal.BlendedForm;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/** One use of a {@link Builtin}: its arguments, read as what the builtin needs, and the making of its result. */
record Call(Builtin builtin, List<Operand> arguments, Scope scope, VectorCalculus vectors, int offset) {
    Cell cell() {
        return scope.cell();
    }

    Operand argument(int i) {
        return arguments.get(i);
    }

    FormValue form(int i) {
        return vectors.form(argument(i));
    }

    /** A 0-form. */
    FormValue function(int i) {
        FormValue value = form(i);
        if (value.order() != 0) {
            throw new BadInput(builtin + " needs a function, not a " + value.order() + "-form");
        }
        return value;
    }

    /** The last argument, which must be a polynomial. */
    Form u() {
        FormValue value = form(arguments.size() - 1).settled();
        Form form = value.form();
        if (form == null) {
            Checks.refuseIf(value instanceof FormValue.Unknown, builtin + " cannot be taken of u or v");
            throw new BadInput(builtin + " needs a polynomial; smooth data is only for E(u), d and vector calculus");
        }
        return form;
    }

    IndexSet set(int i) {
        return set(argument(i).entries());
    }

    IndexSet set(List<Operand> vertices) {
        return IndexSet.of(vertices.stream().mapToInt(this::vertex).toArray());
    }

    int vertex(Operand operand) {
        BigFraction number = number(operand);
        return Numbers.whole(number, scope.n())
                .orElseThrow(() -> new BadInput("the index " + Checks.quote(Rationals.format(number))
                        + " is out of range: the vertices of a " + scope.n() + "-simplex are 0 to " + scope.n()));
    }

    /** From Cartesian coordinates. */
    Point point(int i) {
        return cell().point(argument(i).entries().stream().map(Call::number).toList());
    }

    private static BigFraction number(Operand operand) {
        BigFraction constant =
                operand.single() instanceof Operand.Plain plain ? plain.value().constant() : null;
        if (constant == null) {
            throw new BadInput("expected a number as an index or a coordinate");
        }
        return constant;
    }

    Operand result(Form form) {
        return new Operand.Plain(FormValue.of(cell(), form));
    }

    Operand result(SmoothForm form) {
        return new Operand.Plain(FormValue.of(cell(), form, offset));
    }

    /** Applies an operator that keeps the order to the last argument. A vector stays a vector. */
    Operand onLast(UnaryOperator<FormValue> operator) {
        Operand last = vectors.resolve(argument(arguments.size() - 1));
        return vectors.like(last, operator.apply(vectors.form(last).settled()));
    }

    /** Applies a function of tensor calculus to the one argument. */
    Operand onTensor(UnaryOperator<Tensor<FormValue>> operator) {
        return vectors.apply(builtin.toString(), argument(0), operator);
    }

    Operand identity() {
        BigFraction size = number(argument(0));
        if (!size.equals(new BigFraction(scope.n()))) {
            throw new BadInput("a matrix here has " + scope.n() + " rows, so write Identity(" + scope.n() + ")");
        }
        return vectors.identity();
    }

    /** E(u), of smooth data too, or the block E(I) u. */
    Operand extension() {
        return onLast(u -> {
            Form polynomial = u.form();
            if (arguments.size() == 2) {
                return FormValue.of(cell(), FalkWinther.E(set(0), u().boundaryTrace()));
            }
            return polynomial != null
                    ? FormValue.of(cell(), Blending.extend(polynomial.boundaryTrace()))
                    : FormValue.of(
                            cell(),
                            BlendedForm.of(
                                    cell(), scope.tolerance(), Collections.nCopies(scope.n() + 1, u.smooth()), false),
                            u.origin());
        });
    }

    /** An n-form is integrated with the orientation of the vertices, and a function against the volume. */
    Operand integral() {
        Form u = u();
        if (u.order() == 0) {
            return result(
                    u.simplex().constant(cell().innerProduct(u, u.simplex().constant(1))));
        }
        return result(u.simplex().constant(u.integral()));
    }

    /** The largest argument for the sign 1, and the smallest for −1. Of numbers it is exact. */
    Operand extreme(int sign) {
        FormValue best = function(0);
        for (int i = 1; i < arguments.size(); i++) {
            FormValue next = function(i);
            BigFraction a = best.constant();
            BigFraction b = next.constant();
            best = a != null && b != null
                    ? (sign * a.compareTo(b) >= 0 ? best : next)
                    : FormValue.of(cell(), best.smooth().extreme(sign, next.smooth()), offset);
        }
        return new Operand.Plain(best);
    }

    Operand absoluteValue() {
        BigFraction constant = function(0).constant();
        return constant != null
                ? result(cell().simplex().constant(constant.abs()))
                : result(function(0).smooth().compose(Math::abs, SmoothForm::sign));
    }
}
