package org.baryform.io;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.baryform.exact.Limit;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rare spellings, doubtful readings and rare mistakes. */
class RareExpressionsTest {
    private static final Cell TETRAHEDRON = Cell.reference(3);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atan2(dx, y)         | atan2 needs a function, not a 1-form
            poincare([x, 0], dx) | expected a number as an index or a coordinate
            star(dx^dy^dx)       | for the Hodge star, the order k must be between 0 and 2, but is 3
            x⁻                   | expected digits after the raised minus sign
            l12345678901         | the index or power '12345678901' is too large
            x + \uFFFD           | a character could not be decoded
            \\frac{1,5}{2}       | takes one argument in each bracket
            sin^(-1)(x)          | this power of sin is ambiguous
            div((x, dy))         | entry 2 of the vector is a 1-form
            x/(x + y)            | does not cancel to a polynomial
            x^0.5                | not a polynomial
            """)
    void aMistakeIsNamed(String text, String cause) {
        assertRefused(() -> Expressions.parse(2, text), cause);
    }

    @Test
    void aDivisionPastALimitIsRefusedForThatAndNotAsARemainder() {
        String text = "(1 + 2*x + 3*y)^10 / (1 + 2*x + 3*y)^5";
        assertEquals(Expressions.parse(2, "(1 + 2*x + 3*y)^5"), Expressions.parse(2, text));
        assertRefused(() -> Limit.TERMS.with(1000, () -> Expressions.parse(2, text)), "past the terms limit of 1000");
        assertRefused(
                () -> Expressions.parse(1, "x^-600 * x^-600 * x^600 * x^600"), "the power of the denominator is 1200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\frac x {2}          | x/2
            (1, 0, 0) ∧ (0, y, 0) | y*dx^dy
            curl(x*dy)            | dz
            """)
    void aRareSpellingMeansWhatThePlainOneDoes(String rare, String plain) {
        assertEquals(Expressions.parse(3, plain), Expressions.parse(TETRAHEDRON, Proxy.CURL, rare));
    }

    @Test
    void aFactorThatIsNoSumOfCoordinatesMayCancelFromARationalForm() {
        Simplex triangle = Simplex.of(2);
        assertEquals(
                triangle.lambda(1).over(IndexSet.of(0, 1), 2),
                Expressions.parseRational(2, "l1 * (1 + x)^2 / (1 + x) / (1 + x) / (l0 + l1)^2"));
        assertEquals(
                triangle.lambda(1)
                        .over(IndexSet.of(0, 1), 1)
                        .add(triangle.constant(1).over(IndexSet.of(1, 2), 1)),
                Expressions.parseRational(2, "l1 * (2 + y) / (l0 + l1) / (2 + y) + 1 / (l1 + l2)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(1 + x)", "(1 + x)/(1 + x)^2", "1/(l0 + l1)/(l1 + l2)", "sin(x)"})
    void anyOtherDenominatorIsRefusedInARationalForm(String text) {
        assertRefused(() -> Expressions.parseRational(2, text), "not a sum of polynomials over powers of single sums");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dx · dy               | a dot between forms is read as the wedge
            (1, 0, 0) × dy        | a cross between a vector and a form is read as the wedge
            (1, 0, 0) * (0, 1, 0) | this product of vectors is read as the wedge
            """)
    void aDoubtfulReadingIsLoggedOnceAsAWarning(String text, String warning) {
        List<LogRecord> logged = new ArrayList<>();
        Logger logger = Logger.getLogger(Expressions.class.getName());
        logger.setFilter(entry -> !logged.add(entry));
        try {
            assertEquals(Expressions.parse(3, "dx^dy"), Expressions.parse(TETRAHEDRON, Proxy.CURL, text));
        } finally {
            logger.setFilter(null);
        }
        assertEquals(
                List.of(Level.WARNING), logged.stream().map(LogRecord::getLevel).toList());
        assertTrue(logged.get(0).getMessage().contains(warning), logged.get(0).getMessage());
    }
}
