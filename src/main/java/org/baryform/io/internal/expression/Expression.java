package org.baryform.io.internal.expression;

import java.util.Set;
import java.util.function.Supplier;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.geometry.Cell;

/** An expression that has been read and evaluated as far as it can be exactly. */
public final class Expression {
    private static final Set<String> FREE_OF_VERTICES = Set.of("d", "frac", "Rational", "vector");

    private final String text;
    private final Value value;
    private final boolean cartesian;

    private Expression(String text, Value value, boolean cartesian) {
        this.text = text;
        this.value = value;
        this.cartesian = cartesian;
    }

    public static Expression parse(Scope scope, String text) {
        Cell cell = scope.cell();
        if (!cell.isReference() && isPurelyCartesian(text)) {
            // Monomials in x are sparse only on the reference cell, so a long sum is far cheaper to move as a whole.
            Parser parser = new Parser(Scope.of(Cell.reference(scope.n()), scope.proxy()), text);
            Form form = parser.parse().form();
            if (form != null) {
                return new Expression(text, Value.of(cell.fromCartesian(form), scope), parser.sawCartesian());
            }
        }
        Parser parser = new Parser(scope, text);
        return new Expression(text, parser.parse().settled(), parser.sawCartesian());
    }

    private static boolean isPurelyCartesian(String text) {
        Lexer lexer = new Lexer(text);
        for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
            if (token.kind() == Token.Kind.LAMBDA
                    || (token.kind() == Token.Kind.NAME && !FREE_OF_VERTICES.contains(token.word()))) {
                return false;
            }
        }
        return true;
    }

    /** Whether it has a Cartesian symbol or a vector. */
    public boolean isCartesian() {
        return cartesian;
    }

    public boolean isPolynomial() {
        return value.form() != null;
    }

    /** Whether it is a plain 0, which fits a form of any order. */
    public boolean isPlainZero() {
        return value.isPlainZero();
    }

    public int order() {
        return value.order();
    }

    public Form polynomial() {
        return exactly(value::polynomial);
    }

    public RationalForm rational() {
        return exactly(value::rational);
    }

    private <T> T exactly(Supplier<T> getter) {
        try {
            return getter.get();
        } catch (IllegalArgumentException e) {
            throw SyntaxError.at(text, value.origin(), String.valueOf(e.getMessage()), e);
        }
    }

    public Field field() {
        return value.field();
    }
}
