package org.baryform.space;

import static org.apache.commons.math3.util.CombinatoricsUtils.binomialCoefficient;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.randomNumbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpaceTest {
    static Stream<Space<Form>> spaces() {
        List<Space<Form>> spaces = new ArrayList<>();
        for (int n = 1; n <= 4; n++) {
            for (int k = 0; k <= n; k++) {
                for (int r = 0; r <= 3; r++) {
                    spaces.addAll(List.of(Space.full(n, k, r), Space.trimmed(n, k, r)));
                }
            }
        }
        return spaces.stream();
    }

    private static <T> void assertCoordinatesComeBack(Space<T> space) {
        List<BigFraction> coordinates = randomNumbers(new Random(1), space.dimension());
        assertTrue(space.contains(space.form(coordinates)));
        assertEquals(coordinates, space.coordinates(space.form(coordinates)));
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void dimensionsAndCoordinates(Space<Form> space) {
        int n = space.simplex().dimension();
        int k = space.order();
        int r = space.degree();
        long expected = space.isTrimmed() && k > 0
                ? (r == 0 ? 0 : binomialCoefficient(r + k - 1, k) * binomialCoefficient(n + r, n - k))
                : binomialCoefficient(n + r, n) * binomialCoefficient(n, k);
        assertEquals(expected, space.dimension());
        assertEquals(
                space.boundary().dimension(),
                Operators.trace(space, space.boundary()).rank());
        assertEquals(
                space.dimension(),
                space.boundary().dimension() + space.withZeroTrace().dimension());
        space.withZeroTrace().basis().forEach(u -> assertTrue(u.boundaryTrace().isZero()));
        assertCoordinatesComeBack(space);
        assertCoordinatesComeBack(space.boundary());
        assertCoordinatesComeBack(space.withZeroTrace());
    }

    @Test
    void aFunctionHasATraceExactlyOnTheFacesThatHoldItsOwn() {
        for (Space<Form> space : List.of(Space.full(3, 1, 3), Space.trimmed(3, 1, 3), Space.trimmed(3, 2, 2))) {
            for (int i = 0; i < space.dimension(); i++) {
                for (int m = 0; m <= 3; m++) {
                    for (IndexSet face : space.simplex().faces(m)) {
                        assertEquals(
                                Arrays.stream(space.face(i).toArray()).allMatch(face::contains),
                                !space.basis().get(i).trace(face).isZero());
                    }
                }
            }
        }
    }

    @Test
    void theOrderOfTheBasisIsTheDocumentedOne() {
        assertEquals(
                "[l0^2, l1^2, l2^2, l0*l1, l0*l2, l1*l2]",
                Space.full(2, 0, 2).basis().toString());
        assertEquals(
                "[l0*dl1, l1*dl0, l0*dl2, l2*dl0, l1*dl2, l2*dl1]",
                Space.full(2, 1, 1).basis().toString());
        assertEquals(
                Stream.of(
                                "l0*phi(0,1)",
                                "l1*phi(0,1)",
                                "l0*phi(0,2)",
                                "l2*phi(0,2)",
                                "l1*phi(1,2)",
                                "l2*phi(1,2)",
                                "l1*phi(0,2)",
                                "l2*phi(0,1)")
                        .map(text -> Expressions.parse(2, text))
                        .toList(),
                Space.trimmed(2, 1, 2).basis());
    }

    @Test
    void membership() {
        Form u = Expressions.parse(2, "x^2*dy");
        assertTrue(Space.full(2, 1, 2).contains(u));
        assertFalse(Space.full(2, 1, 1).contains(u));
        assertFalse(Space.full(3, 1, 2).contains(u));
        assertFalse(Space.trimmed(2, 1, 2).contains(u));
        assertTrue(Space.trimmed(2, 1, 3).contains(u));
        assertFalse(Space.full(2, 1, 2).withZeroTrace().contains(u));
        assertFalse(Space.trimmed(2, 1, 2).boundary().contains(u.boundaryTrace()));
        assertFalse(Space.full(2, 1, 0)
                .boundary()
                .contains(Expressions.parse(2, "phi(0,1)").boundaryTrace()));
        assertRefused(() -> Space.trimmed(2, 1, 2).coordinates(u), "is not in P_2^- Lambda^1 on the 2-simplex");
        assertRefused(() -> Space.full(20, 10, 50), "basis functions");
    }

    @ParameterizedTest
    @CsvSource({
        "1,0,3", "2,0,4", "2,1,1", "2,1,4", "3,1,4", "3,2,3", "4,2,3", "4,3,2", "4,2,5", "5,3,4", "3,2,22", "2,1,70"
    })
    void theMatrixOfEBySymmetryHasEachExtensionAsAColumn(int n, int k, int r) {
        Space<Form> space = Space.full(n, k, r);
        assertEquals(
                Operators.matrix(space.boundary(), space, Blending::extend, Runnable::run),
                Operators.extension(space.boundary(), space));
    }

    @Test
    void matricesComposeAsTheOperatorsDo() {
        Space<Form> curl = Space.trimmed(3, 1, 3);
        Space<Form> div = Space.full(3, 2, 2);
        RationalMatrix extension = Operators.extension(curl.boundary(), curl);
        assertEquals(
                RationalMatrix.identity(extension.columnCount()),
                Operators.trace(curl, curl.boundary()).multiply(extension));
        assertEquals(
                Operators.extension(div.boundary(), div).multiply(Operators.d(curl.boundary(), div.boundary())),
                Operators.d(curl, div).multiply(extension));
        Space<Form> full = Space.full(3, 1, 3);
        assertEquals(Operators.d(curl, div), Operators.d(full, div).multiply(Operators.inclusion(curl, full)));
        assertRefused(() -> Operators.inclusion(full, curl), "is not in");
        assertRefused(() -> Operators.d(curl, full), "does not map");
    }
}
