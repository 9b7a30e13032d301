package org.baryform.io;

import static org.baryform.Draws.cells;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.blend.Blending;
import org.baryform.blend.FalkWinther;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.RationalForm;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Poincare;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExpressionsTest {
    private static final Simplex S = Simplex.of(3);
    private static final Form X = S.lambda(1);
    private static final Form Y = S.lambda(2);

    /** The forms that the first column of spellings.tsv names, built without the parser. */
    private static final Map<String, Form> MEANINGS = Map.of(
            "l0", S.lambda(0),
            "x", X,
            "dl0", S.dLambda(0),
            "dx", X.d(),
            "xy", X.wedge(Y),
            "dxdy", X.d().wedge(Y.d()),
            "x10", X.pow(10),
            "-3/4", S.constant(q(-3, 4)),
            "sum",
                    X.pow(2)
                            .wedge(Y.d())
                            .divide(2)
                            .subtract(X.add(Y).wedge(S.dLambda(3)).divide(10)),
            "phi", X.wedge(Y.d()).subtract(Y.wedge(X.d())));

    static Stream<String> spellings() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/spellings.tsv")).stream();
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameForm(String line) {
        assertEquals(MEANINGS.get(line.split("\t")[0]), Expressions.parse(3, line.split("\t")[1]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x0|1|ambiguous: write x, x1 or x[0]
            2*x_0|3|ambiguous
            1/2x|4|write x/2, (1/2)*x or 1/(2*x)
            x/2 y|5|ambiguous
            0,5*x|2|decimal number with a point
            (0,5)*x|1|say which form a vector stands for
            1 000|3|expected an operator
            x(2)|2|ambiguous
            E(x*d(E(sin(y))))|1|write v in its place
            y[0]|2|ambiguous
            1\\frac{1}{2}|2|ambiguous
            dx^2|3|Write d(x^2)
            x^dy|2|wedge only between forms of positive order
            x + dy|3|a 0-form and a 1-form
            x +|4|expected a number, a coordinate, a function or an opening bracket, but found the end
            (x]|3|expected an operator or ')', but found ']'
            x)|2|an operator or the end
            x*z|3|out of range: the dimension is 2
            l3|1|the vertices of a 2-simplex are 0 to 2
            lambda|1|expected an index
            x + erfcx(y)|5|'erfcx'. Coordinates are written x, y, z, x1 or l0, and the functions are d, E,
            lgamma(x)|1|no function or coordinate 'lgamma'
            log1p(x)|1|no function or coordinate 'log1p'
            atan(y, x)|1|atan(x), but has 2 arguments
            x[[2]]|2|ambiguous
            1_000|2|'_'
            x/1//2|4|ambiguous
            x.y|2|only between two vectors
            x \\div y|3|ambiguous
            \\frac x2|7|a brace
            (x^2 + y^2)/(x - y)|12|not a polynomial
            1/(1/x - 1/x)|2|division by zero
            \\alpha|1|unknown LaTeX
            x/0|2|division by zero
            x/dy|2|divide by a 1-form
            0^-1|2|division by zero
            2*sin(x)|3|not a polynomial
            x/(x+y)|2|the remainder is (-l2)/(l1 + l2)
            E(dx^dy)|1|order k below the dimension
            R([0,1], x)|1|R([0,1,2], [2,0], u)
            P([0,1], 5, x)|1|index '5' is out of range
            phi(0,0)|1|repeated
            integral(dx)|1|cannot be integrated
            Q([0,1], sin(x)*dy)|1|needs a polynomial
            \\sqrt[3]{x}|1|as a power
            x^1000000000|2|degree limit
            10^10^10|3|digits limit
            1e999999999|1|digits limit
            x^99999999999|2|degree limit
            """)
    void aFaultGetsItsColumnAndItsCause(String text, int column, String cause) {
        ExpressionException e = assertThrows(ExpressionException.class, () -> Expressions.parse(2, text));
        assertEquals(column, e.column(), e.getMessage());
        assertTrue(
                e.getMessage().startsWith("column " + column + ": ")
                        && e.getMessage().contains(cause),
                e.getMessage());
        assertFalse(e.getMessage().contains(" --"), "a library gives no advice about flags");
    }

    @Test
    void linesAndComments() {
        assertEquals(X.add(Y), Expressions.parse(3, "# a sum\nx  # first\n\n  + y\n"));
        ExpressionException e = assertThrows(ExpressionException.class, () -> Expressions.parse(3, "x*dy\n y*dx"));
        assertEquals(List.of(2, 2), List.of(e.line(), e.column()));
    }

    @Test
    void deepNestingIsRefused() {
        for (String deep : List.of(
                "(".repeat(100_000) + "x",
                "-".repeat(100_000) + "x",
                "d".repeat(100_000) + "x",
                "1^".repeat(100_000) + "1")) {
            assertRefused(() -> Expressions.parse(2, deep), "nesting limit");
        }
    }

    @Test
    void aLongSumIsNoNesting() {
        assertEquals(X.wedge(Y).multiply(100_000), Expressions.parse(3, "0" + "+2*x*y-y*x".repeat(100_000)));
    }

    @Test
    void operatorsAreThoseOfTheLibrary() {
        Form u = Expressions.parse(3, "x^2*y*dz");
        IndexSet I = IndexSet.of(0, 1, 2);
        Map.of(
                        "E(%s)", Blending.extend(u.boundaryTrace()),
                        "P([0,1], 1, %s)", FalkWinther.P(IndexSet.of(0, 1), 1, u),
                        "R([0,1], [3,1], %s)", FalkWinther.R(IndexSet.of(0, 1), IndexSet.of(3, 1), u),
                        "A([0,1,2], [2,1], %s)", FalkWinther.A(I, IndexSet.of(2, 1), u),
                        "Q([0,1,2], %s)", FalkWinther.Q(I, u.boundaryTrace()),
                        "E([0,1,2], %s)", FalkWinther.E(I, u.boundaryTrace()),
                        "poincare([1/3,0,2], %s)", Poincare.Q(Point.cartesian(q(1, 3), q(0), q(2)), u),
                        "integral(%s*dx^dy)", S.constant(q(2, 720)))
                .forEach((text, expected) ->
                        assertEquals(expected, Expressions.parse(3, text.formatted("x^2*y*dz")), text));
        assertEquals(
                u.boundaryTrace(),
                Expressions.parse(3, u.boundaryTrace().toString()).boundaryTrace());
    }

    @Test
    void everySpellingOfAVectorGivesItsForm() {
        Cell cell = Cell.reference(3);
        for (String text : List.of(
                "(x, 0, y)",
                "[x, 0, y]",
                "{x, 0, y}",
                "Matrix([[x], [0], [y]])",
                "as_vector((x[0], 0, x[1]))",
                "\\left[\\begin{matrix}x\\\\0\\\\y\\end{matrix}\\right]")) {
            assertEquals(Expressions.parse(3, "x*dx + y*dz"), Expressions.parse(cell, Proxy.CURL, text), text);
            assertEquals(Expressions.parse(3, "x*dy^dz + y*dx^dy"), Expressions.parse(cell, Proxy.DIV, text), text);
        }
        assertRefused(() -> Expressions.parse(cell, Proxy.DIV, "(x, y)"), "expected 3 entries");
    }

    @Test
    void rationalFormsReadBack() {
        RationalForm primal =
                FalkWinther.primal(X.pow(2).wedge(Y.d()).boundaryTrace()).d();
        assertEquals(primal, Expressions.parseRational(3, primal.toString()));
        assertEquals(X.d().wedge(Y.d()).over(IndexSet.of(1), 1), Expressions.parseRational(3, "dx*(2*dy/(2*x))"));
    }

    @Property(seed = "2", tries = 40)
    void aQuotientUndoesAProduct(@ForAll("oneForms") Form u, @ForAll("divisors") Form a, @ForAll("divisors") Form b) {
        String text = "((%s)*(%s)/(%s) + (%2$s)/(%3$s))*(%3$s)/(%2$s) - 1";
        String scalar = text.formatted("x", a, b);
        assertEquals(u.wedge(Simplex.of(2).lambda(1)), Expressions.parse(2, "(" + scalar + ")*(" + u + ")"));
    }

    @Provide
    Arbitrary<Form> oneForms() {
        return FormArbitraries.forms(2, 1, 2);
    }

    @Provide
    Arbitrary<Form> divisors() {
        return FormArbitraries.forms(2, 0, 3).filter(u -> !u.isZero());
    }

    @Test
    void aQuotientThatIsTooLargeToKeepExactSaysSo() {
        assertRefused(
                () -> Expressions.parse(3, "((1 + x + y + z)/(2 + x))^200"),
                "keeping this quotient exact",
                "terms limit");
    }

    @Provide
    Arbitrary<Tuple2<Form, Cell>> placedForms() {
        return with(inDimensions(1, 4, n -> forms(n, 0, n + 1, 3)), u -> cells(u.dimension()));
    }

    @Property(seed = "1", tries = 80)
    void everyNotationReadsBack(@ForAll("placedForms") Tuple2<Form, Cell> given, @ForAll Notation notation) {
        Form u = given.get1();
        Cell cell = given.get2();
        assertEquals(u, Expressions.parse(cell, notation.format(u)));
        assertEquals(u, Expressions.parse(cell, notation.format(cell, u)));
        for (Proxy proxy : Proxy.values()) {
            if (proxy.order(u.dimension()) == u.order()) {
                assertEquals(u, Expressions.parse(cell, proxy, notation.format(cell, proxy, u)));
            }
        }
    }

    @Test
    void howEachNotationLooks() {
        Form u = Expressions.parse(3, "(x^2/3 - 1/2) dx^dy - 2 z dy^dz");
        assertEquals("(1/3*x^2 - 1/2)*dx^dy - 2*z*dy^dz", Notation.TEXT.format(Cell.reference(3), u));
        assertEquals("(x**2/3 - Rational(1, 2))*dx*dy - 2*z*dy*dz", Notation.SYMPY.format(Cell.reference(3), u));
        assertEquals(
                "\\frac{1}{2} \\lambda_{0}^{2} \\, \\mathrm{d}\\lambda_{1} \\wedge \\mathrm{d}\\lambda_{2}",
                Notation.LATEX.format(Expressions.parse(3, "l0^2/2 dx dy")));
    }
}
