package org.baryform.io.internal.expression;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.RationalForm;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothForm;

/** An expression that has been read and evaluated as far as it can be exactly. */
public final class Expression {
    /** These give the same Cartesian terms on every cell. One that is not listed is only slower. */
    private static final Set<Builtin> FREE_OF_VERTICES =
            EnumSet.of(Builtin.D, Builtin.FRAC, Builtin.RATIONAL, Builtin.POW, Builtin.VECTOR);

    /** These give the same barycentric terms on every cell. */
    private static final Set<Builtin> FREE_OF_CELL =
            EnumSet.of(Builtin.D, Builtin.E, Builtin.PHI, Builtin.FRAC, Builtin.RATIONAL, Builtin.POW);

    private static final String GREEK_NAMES = "xi, eta and zeta are read as x, y and z, the coordinates of space."
            + " The coordinates of the reference cell are l1, l2 and l3";

    private final Scope scope;
    private final String text;
    private final FormValue value;
    private final Parser.Result parsed;

    private Expression(Scope scope, String text, FormValue value, Parser.Result parsed) {
        this.scope = scope;
        this.text = text;
        this.value = value;
        this.parsed = parsed;
        parsed.warnings().forEach(scope.warnings());
    }

    public static Expression parse(Scope scope, String text) {
        return parse(scope, text, false);
    }

    /** For a text that may well be a vector, so that (0,5) is one even without a proxy. */
    public static Expression parseField(Scope scope, String text) {
        return parse(scope, text, true);
    }

    private static Expression parse(Scope scope, String text, boolean anyField) {
        Cell cell = scope.cell();
        noteReferenceNames(scope, text, Set.of());
        if (!cell.isReference() && new Lexer(scope, text, Set.of()).tokens().noneMatch(Expression::needsVertices)) {
            // Monomials in x are sparse only on the reference cell, so a long sum is far cheaper to move as a whole.
            Parser.Result parsed = new Parser(scope.withCell(Cell.reference(scope.n())), text).parse(anyField);
            Form form = parsed.value().form();
            if (form != null && parsed.rank() < 2) {
                return new Expression(scope, text, FormValue.of(cell, cell.fromCartesian(form)), parsed);
            }
        }
        Parser.Result parsed = new Parser(scope, text).parse(anyField);
        return new Expression(scope, text, parsed.value(), parsed);
    }

    /** Here xi, eta and zeta are other names for x, y and z. That is what books mean by them only on the reference cell. */
    static void noteReferenceNames(Scope scope, String text, Set<String> unknowns) {
        if (!scope.cell().isReference()) {
            new Lexer(scope, text, unknowns)
                    .tokens()
                    .filter(token -> token.word().equals(Lexer.GREEK))
                    .findFirst()
                    .ifPresent(token ->
                            scope.warnings().accept(new Note(GREEK_NAMES).at(Place.Position.of(text, token.start()))));
        }
    }

    static boolean needsVertices(Token token) {
        return token.kind() == Token.Kind.LAMBDA
                || (token.kind() == Token.Kind.NAME && !FREE_OF_VERTICES.contains(token.builtin()));
    }

    /** Whether it could be another form, in barycentric terms, on another cell. */
    public boolean needsCell() {
        return isCartesian()
                || new Lexer(scope, text, Set.of())
                        .tokens()
                        .anyMatch(token -> token.kind() == Token.Kind.NAME && !FREE_OF_CELL.contains(token.builtin()));
    }

    /** Whether it has a Cartesian symbol or a vector. */
    public boolean isCartesian() {
        return parsed.cartesian();
    }

    /** Whether it is a vector. Its form is then that of the scope's proxy, or without one the 1-form. */
    public boolean isVector() {
        return parsed.rank() == 1;
    }

    /** Whether it is a tensor with so many axes. On an interval any has one component, and will do. */
    public boolean hasRank(int rank) {
        return type().order() == 0 && (parsed.rank() == rank || scope.n() == 1);
    }

    private FieldType type() {
        return new FieldType(parsed.rank(), parsed.rank() > 0 ? 0 : value.order());
    }

    /** The polynomial of any shape. */
    public Field field() {
        Cell cell = scope.cell();
        Form first = origin().around(value::polynomial);
        if (!isVector()) {
            return parsed.rank() == 0
                    ? Field.of(cell, first)
                    : type().field(
                                    cell,
                                    parsed.entries().get().stream()
                                            .map(FormValue::polynomial)
                                            .toList());
        }
        Proxy proxy = Objects.requireNonNullElse(scope.proxy(), Proxy.CURL);
        return Field.vector(
                cell,
                first.isZero() ? Collections.nCopies(scope.n(), cell.simplex().zero(0)) : cell.vector(proxy, first));
    }

    /** The components at a point, in doubles, in the order of {@link Field#components}. */
    public double[] valuesAt(Point point) {
        List<double[]> lambda = List.of(DoubleCell.round(point.lambda()));
        if (parsed.rank() < 2) {
            Proxy proxy = isVector() ? Objects.requireNonNullElse(scope.proxy(), Proxy.CURL) : null;
            return scope.withProxy(proxy).sample(smooth(), lambda).get(0);
        }
        return parsed.entries().get().stream()
                .mapToDouble(entry ->
                        scope.withProxy(null).sample(entry.smooth(), lambda).get(0)[0])
                .toArray();
    }

    /** The one form that it is, or that holds its vector. */
    private FormValue single() {
        if (parsed.rank() > 1) {
            throw new BadInput(
                            "a scalar, a vector or a form is needed here, but this is " + type().singular()
                                    + ". A vector is one row or column; for a row or an entry of a matrix write A[0] or A[0, 1]")
                    .at(origin());
        }
        return value;
    }

    public boolean isPolynomial() {
        return value.form() != null;
    }

    /** Whether it is a plain 0, which fits a form of any order. */
    public boolean isPlainZero() {
        return parsed.rank() < 2 && value.isPlainZero();
    }

    public int order() {
        return value.order();
    }

    public Form polynomial() {
        return origin().around(single()::polynomial);
    }

    public RationalForm rational() {
        return origin().around(single()::rational);
    }

    /** The place where it stopped being a polynomial. */
    private Place origin() {
        return Place.Position.of(text, value.origin());
    }

    public SmoothForm smooth() {
        return single().smooth();
    }
}
