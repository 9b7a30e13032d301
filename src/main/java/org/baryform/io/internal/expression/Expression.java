package org.baryform.io.internal.expression;

import java.util.EnumSet;
import java.util.Set;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.geometry.Cell;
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
        Cell cell = scope.cell();
        noteReferenceNames(scope, text, Set.of());
        if (!cell.isReference() && new Lexer(scope, text, Set.of()).tokens().noneMatch(Expression::needsVertices)) {
            // Monomials in x are sparse only on the reference cell, so a long sum is far cheaper to move as a whole.
            Parser.Result parsed = new Parser(scope.withCell(Cell.reference(scope.n())), text).parse();
            Form form = parsed.value().form();
            if (form != null) {
                return new Expression(scope, text, FormValue.of(cell, cell.fromCartesian(form)), parsed);
            }
        }
        Parser.Result parsed = new Parser(scope, text).parse();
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
        return parsed.vector();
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
        return origin().around(value::polynomial);
    }

    public RationalForm rational() {
        return origin().around(value::rational);
    }

    /** The place where it stopped being a polynomial. */
    private Place origin() {
        return Place.Position.of(text, value.origin());
    }

    public SmoothForm smooth() {
        return value.smooth();
    }
}
