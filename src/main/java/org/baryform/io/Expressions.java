package org.baryform.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Note;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Reads forms from text such as {@code x^2*dy}, {@code λ₁² dλ₂}, {@code \frac{1}{2} x \, \mathrm{d}y} or
 * {@code d(E(x^2*dy))}. All numbers are exact: 0.1 is one tenth. docs/expressions.md lists every spelling.
 * Without a proxy, a result that is a vector, such as {@code grad(x*y)}, is given as its 1-form. A reading that is in
 * doubt is logged as a warning, by the {@link System.Logger} of this class's name.
 *
 * <p>Each method throws {@link ExpressionException} if the text is malformed, ambiguous, not a polynomial, or past a
 * {@link org.baryform.exact.Limit}; in the last case the cause is the {@link org.baryform.exact.LimitExceededException}.
 */
public final class Expressions {
    private Expressions() {}

    /**
     * {@return the form that a text denotes, with x, y and z those of the reference simplex}
     *
     * @param n the dimension, from 1
     * @param text the expression
     */
    public static Form parse(int n, String text) {
        return parse(Cell.reference(n), text);
    }

    /**
     * {@return the form that a text denotes}
     *
     * @param cell the cell that x, y and z refer to
     * @param text the expression
     */
    public static Form parse(Cell cell, String text) {
        return read(cell, List.of(), null, text, false, Expression::polynomial);
    }

    /**
     * {@return the form that a text denotes, in which a vector (a, b, c) stands for a form}
     *
     * @param cell the cell that x, y and z refer to
     * @param proxy how to read a vector
     * @param text the expression
     */
    public static Form parse(Cell cell, Proxy proxy, String text) {
        return read(cell, List.of(), proxy, text, false, Expression::polynomial);
    }

    /**
     * {@return the form that a text denotes, with your own names for the coordinates}
     *
     * @param cell the cell
     * @param variables n names for its Cartesian coordinates, such as r and s, or n + 1 for the barycentric ones
     * @param text the expression
     * @throws IllegalArgumentException also if there are more or fewer names, or one is repeated or is no word
     * @since 1.2
     */
    public static Form parse(Cell cell, List<String> variables, String text) {
        return read(cell, List.copyOf(variables), null, text, false, Expression::polynomial);
    }

    /**
     * {@return the scalar, vector, matrix or form that a text denotes} A vector is written as (x, y^2), and a matrix as a
     * list of its rows.
     *
     * @param cell the cell that x, y and z refer to
     * @param text the expression
     * @since 1.3
     */
    public static Field parseField(Cell cell, String text) {
        return read(cell, List.of(), null, text, true, Expression::field);
    }

    /**
     * {@return the rational form that a text denotes, such as phi(0,1)/(l0 + l1)^2}
     *
     * @param n the dimension, from 1
     * @param text an expression that divides only by numbers and by powers of sums λ_I
     */
    public static RationalForm parseRational(int n, String text) {
        return read(Cell.reference(n), List.of(), null, text, false, Expression::rational);
    }

    private static <T> T read(
            Cell cell,
            List<String> variables,
            @Nullable Proxy proxy,
            String text,
            boolean anyField,
            Function<Expression, T> value) {
        Consumer<Note> log = warning ->
                System.getLogger(Expressions.class.getName()).log(System.Logger.Level.WARNING, warning.toString());
        try {
            Scope scope = new Scope(cell, variables, proxy, Scope.DEFAULT_TOLERANCE, log);
            scope.noteCartesianNames();
            return value.apply(anyField ? Expression.parseField(scope, text) : Expression.parse(scope, text));
        } catch (BadInput e) {
            throw e.position().isPresent() ? new ExpressionException(e) : e;
        }
    }
}
