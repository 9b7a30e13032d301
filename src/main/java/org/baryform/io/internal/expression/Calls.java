package org.baryform.io.internal.expression;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.blend.FalkWinther;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Poincare;

/** The named operators of expressions, applied to their arguments. */
final class Calls {
    private static final Map<String, String> USAGE = Map.of(
            "phi", "phi(0,1)",
            "E", "E(u) or E([0,1], u)",
            "integral", "integral(u)",
            "P", "P([0,1], 0, u)",
            "R", "R([0,1,2], [2,0], u)",
            "A", "A([0,1,2], [0,1], u)",
            "Q", "Q([0,1,2], u)",
            "poincare", "poincare([1/3,1/3], u)",
            "Rational", "Rational(1, 3)",
            "tr", "tr(u)");

    private final Scope scope;

    Calls(Scope scope) {
        this.scope = scope;
    }

    static String usage(String name) {
        return USAGE.getOrDefault(name, name + "(u)");
    }

    Value apply(String name, List<Value> arguments, int offset) {
        if (name.equals("phi")) {
            Value set = arguments.size() == 1 ? arguments.get(0) : Value.list(arguments, scope);
            return Value.of(scope.cell().simplex().phi(set(set)), scope);
        }
        int expected = switch (name) {
            case "P", "R", "A" -> 3;
            case "Q", "poincare", "Rational" -> 2;
            case "E" -> Math.min(arguments.size(), 2);
            default -> 1;
        };
        if (arguments.size() != expected) {
            throw new IllegalArgumentException(name + " is written " + usage(name) + ", but has " + arguments.size()
                    + (arguments.size() == 1 ? " argument" : " arguments") + " here");
        }
        Value first = arguments.get(0);
        if (name.equals("vector")) {
            return first;
        }
        Value last = arguments.get(expected - 1).asForm().settled();
        if (name.equals("Rational")) {
            return new Arithmetic(scope).divide(first.asForm(), last, offset);
        }
        if (name.equals("E") && expected == 1 && last.form() == null) {
            Field extension = Fields.extension(scope, Collections.nCopies(scope.n() + 1, last.field()), false);
            return Value.inexact(null, extension, last.origin(), scope);
        }
        if (last.form() == null) {
            throw new IllegalArgumentException(name + " needs a polynomial; only E(u) and d(u) take smooth data");
        }
        return Value.of(exact(name, arguments, last.polynomial()), scope);
    }

    private Form exact(String name, List<Value> arguments, Form u) {
        Value first = arguments.get(0);
        return switch (name) {
            case "E" ->
                arguments.size() == 1
                        ? Blending.extend(u.boundaryTrace())
                        : FalkWinther.E(set(first), u.boundaryTrace());
            case "P" -> FalkWinther.P(set(first), index(arguments.get(1)), u);
            case "R" -> FalkWinther.R(set(first), set(arguments.get(1)), u);
            case "A" -> FalkWinther.A(set(first), set(arguments.get(1)), u);
            case "Q" -> FalkWinther.Q(set(first), u.boundaryTrace());
            case "poincare" ->
                Poincare.Q(
                        scope.cell()
                                .point(first.entries().stream()
                                        .map(Calls::number)
                                        .toList()),
                        u);
            case "integral" -> u.simplex().constant(u.integral());
            default -> u.boundaryTrace().representative();
        };
    }

    private static BigFraction number(Value value) {
        BigFraction constant = value.single().constant();
        if (constant == null) {
            throw new IllegalArgumentException("expected a number as an index or a coordinate");
        }
        return constant;
    }

    private int index(Value value) {
        BigFraction number = number(value);
        if (!number.getDenominator().equals(BigInteger.ONE)
                || number.getNumerator().signum() < 0
                || Numbers.saturate(number.getNumerator()) > scope.n()) {
            throw new IllegalArgumentException("the index " + Checks.quote(Rationals.format(number))
                    + " is out of range: the vertices of a " + scope.n() + "-simplex are 0 to " + scope.n());
        }
        return number.getNumerator().intValueExact();
    }

    private IndexSet set(Value value) {
        return IndexSet.of(value.entries().stream().mapToInt(this::index).toArray());
    }
}
