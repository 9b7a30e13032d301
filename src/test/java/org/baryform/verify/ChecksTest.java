package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChecksTest {
    private static final Cell CELL = Cell.of(new long[][] {{0, 0}, {1, 3}, {2, 1}});

    private static List<List<BigFraction>> lattice(int m) {
        List<List<BigFraction>> points = new ArrayList<>();
        MultiIndices.forEach(
                3, m, alpha -> points.add(CELL.coordinates(Point.cartesian(q(alpha[1], m), q(alpha[2], m)))));
        return points;
    }

    private static final List<List<BigFraction>> POINTS = lattice(6);

    private static double[][][][] table(Family family, int r, int derivatives, List<List<BigFraction>> points) {
        Tabulator tabulator =
                Tabulator.of(CELL, Element.of(family.space(2, r)).basis()).withDerivatives(derivatives);
        return family.proxy().map(tabulator::withProxy).orElse(tabulator).rounded(points);
    }

    private static double[][][] table(Family family, int r) {
        return table(family, r, 0, POINTS)[0];
    }

    private static List<IndexSet> faces(Family family, int r) {
        return IntStream.range(0, family.space(2, r).dimension())
                .mapToObj(family.space(2, r)::face)
                .toList();
    }

    private static void assertFails(CheckResult result, String... parts) {
        assertFalse(result.passed());
        Arrays.stream(parts).forEach(part -> assertTrue(result.toString().contains(part), result::toString));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void aRightTablePassesAndOneWrongEntryIsFound(Family family) {
        ElementCheck check = ElementCheck.of(CELL, family, 3).withFaces(faces(family, 3));
        double[][][][] table = table(family, 3, 2, POINTS);
        assertTrue(check.check(POINTS, table).passed());
        table[4][5][1][0] += 1e-4;
        assertFails(check.check(POINTS, table), "function 1", "derivative [1, 1]", "point 5");
        table[0][11][2][0] += 1e-6;
        assertFails(check.check(POINTS, table), "function 2", "point 11");
        assertEquals(List.of(), check.check(POINTS, table).causes());
    }

    @Test
    void theUsualCausesAreNamed() {
        ElementCheck check = ElementCheck.of(CELL, Family.N1CURL, 2);
        assertFails(check.check(POINTS, table(Family.N1CURL, 1)), "degree is off by one", "degree 1");
        assertFails(check.check(POINTS, table(Family.N2CURL, 2)), "another family", "N2curl");
        assertFails(check.check(POINTS, table(Family.RT, 2)), "RT of degree 2", "quarter turn");
        double[][][] good = table(Family.N1CURL, 2);
        double[][][] flipped = new double[good.length][8][];
        double[][][] swapped = new double[good.length][8][];
        double[][][] transposed = new double[8][good.length][];
        for (int p = 0; p < good.length; p++) {
            for (int f = 0; f < 8; f++) {
                flipped[p][f] = new double[] {good[p][f][0], -good[p][f][1]};
                swapped[p][f] = new double[] {good[p][f][1], good[p][f][0]};
                transposed[f][p] = good[p][f];
            }
        }
        assertFails(check.check(POINTS, flipped), "v_y has the wrong sign");
        assertFails(check.check(POINTS, swapped), "swapped");
        assertFails(check.check(POINTS, transposed), "transposed", "[function, point, component]");
        Arrays.stream(good).forEach(row -> row[7] = row[0]);
        assertFails(check.check(POINTS, good), "function 7 is a combination");
    }

    @Test
    void singlePrecisionIsNamedAndAllowedFor() {
        double[][][] table = table(Family.RT, 2);
        Arrays.stream(table).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, i -> (float) row[i]));
        assertFails(ElementCheck.of(CELL, Family.RT, 2).check(POINTS, table), "too few digits");
        assertTrue(ElementCheck.of(CELL, Family.RT, 2)
                .withTolerance(1e-5)
                .check(POINTS, table)
                .passed());
        Arrays.stream(table).forEach(row -> Arrays.setAll(row[7], i -> (float) (row[0][i] / 3 + row[1][i])));
        assertFails(ElementCheck.of(CELL, Family.RT, 2).withTolerance(1e-5).check(POINTS, table), "combination");
    }

    @Test
    void aTraceThatIsOffByRoundingIsNotCalledWrong() {
        double[][][] table = table(Family.LAGRANGE, 3);
        // This keeps function 9, of the interior, in the space, and gives it a trace.
        Arrays.stream(table).forEach(row -> row[9][0] += 3e-9 * row[0][0]);
        ElementCheck check = ElementCheck.of(CELL, Family.LAGRANGE, 3).withFaces(faces(Family.LAGRANGE, 3));
        CheckResult result = check.check(POINTS, table);
        assertFails(result, "only to within rounding", "function 9");
        assertTrue(result.isRoundingFailure());
        assertTrue(check.withTolerance(2 * result.error()).check(POINTS, table).passed());
    }

    @Test
    void derivativesWithFewDigitsAreARoundingFailure() {
        double[][][][] table = table(Family.RT, 2, 1, POINTS);
        Arrays.stream(table[2]).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, i -> (float) row[i]));
        assertTrue(ElementCheck.of(CELL, Family.RT, 2).check(POINTS, table).isRoundingFailure());
    }

    @Test
    void pointsWithFourDigitsAreARoundingFailure() {
        List<List<BigFraction>> shown = POINTS.stream()
                .map(x -> x.stream()
                        .map(c -> q(Math.round(Rationals.toDouble(c) * 1e3), 1000))
                        .toList())
                .toList();
        CheckResult result = ElementCheck.of(CELL, Family.N1CURL, 1).check(shown, table(Family.N1CURL, 1));
        assertTrue(result.error() > 1e-4 && result.isRoundingFailure(), result::toString);
    }

    @Test
    void roundingHidesNoRealFault() {
        double[][][] table = table(Family.BDM, 2);
        Arrays.stream(table).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, i -> (float) row[i]));
        CheckResult result = ElementCheck.of(CELL, Family.N2CURL, 2)
                .withFaces(faces(Family.BDM, 2))
                .check(POINTS, table);
        assertFails(result, "has a trace");
        assertFalse(result.isRoundingFailure());
    }

    @Test
    void aPassCountsItsPoints() {
        assertTrue(ElementCheck.of(CELL, Family.RT, 2)
                .check(POINTS, table(Family.RT, 2))
                .toString()
                .matches("PASS.* 28 points.*"));
    }

    @Test
    void onlyFacesTellN2curlFromBdm() {
        ElementCheck check = ElementCheck.of(CELL, Family.N2CURL, 2);
        assertTrue(check.check(POINTS, table(Family.BDM, 2)).toString().matches("PASS.*cannot be told apart"));
        assertFails(
                check.withFaces(faces(Family.BDM, 2)).check(POINTS, table(Family.BDM, 2)),
                "has a trace",
                "BDM of degree 2");
        assertFails(
                ElementCheck.of(CELL, Family.LAGRANGE, 2)
                        .withFaces(faces(Family.DG, 2))
                        .check(POINTS, table(Family.DG, 2)),
                "has 6 functions",
                "DG");
    }

    @Test
    void whatCannotBeDecidedIsRefused() {
        ElementCheck check = ElementCheck.of(CELL, Family.LAGRANGE, 2);
        assertRefused(() -> check.check(lattice(2), table(Family.LAGRANGE, 2, 0, lattice(2))), "too few points");
        List<List<BigFraction>> line = IntStream.range(0, 40)
                .mapToObj(i -> List.of(q(i, 40), q(i, 40)))
                .toList();
        assertRefused(() -> check.check(line, table(Family.LAGRANGE, 2, 0, line)), "too few points");
        assertRefused(() -> check.check(lattice(5), table(Family.LAGRANGE, 2)), "shape");
        assertRefused(() -> check.check(POINTS, table(Family.RT, 2)), "shape");
        double[][][] table = table(Family.LAGRANGE, 2);
        table[3][1][0] = Double.NaN;
        assertRefused(() -> check.check(POINTS, table), "NaN");
    }

    @Test
    void extensions() {
        ExtensionCheck check = ExtensionCheck.of(
                Cell.reference(2), Expressions.parse(2, "x^2*dy").boundaryTrace());
        List<List<BigFraction>> points =
                List.of(List.of(q(1, 4), q(1, 2)), List.of(q(1, 8), q(1, 4)), List.of(q(1), q(0)));
        double[][] good = points.stream()
                .map(DoubleCell::round)
                .map(x -> new double[] {
                    x[0] * x[1] / 3 - x[1] * x[1] / 6 + x[1] / 6, x[0] * x[0] / 6 - x[0] * x[1] / 3 + 5 * x[0] / 6
                })
                .toArray(double[][]::new);
        assertTrue(check.check(points, good).passed());
        assertFails(check.withProxy(Proxy.DIV).check(points, good), "quarter turn");
        assertFails(
                check.check(points, new double[][] {
                    {good[0][0], good[1][0]}, {good[2][0], good[0][1]}, {good[1][1], good[2][1]}
                }),
                "transposed");
        good[1][1] += 1e-9;
        assertFails(check.check(points, good), "point 1 (0.125, 0.25) in component dy");
        assertEquals(1e-9, check.check(points, good).error(), 1e-15);
        assertTrue(check.withTolerance(1e-8).check(points, good).passed());
        assertRefused(() -> check.check(points.subList(2, 3), new double[][] {good[2]}), "too few points");
    }

    @Test
    void secondDerivativesOfTheReferenceCellAreKnown() {
        List<Form> forms = Element.of(Family.LAGRANGE.space(2, 3)).basis();
        List<List<BigFraction>> reference =
                POINTS.stream().map(x -> CELL.point(x).lambda().subList(1, 3)).toList();
        double[][][][] table =
                Tabulator.of(Cell.reference(2), forms).withDerivatives(2).rounded(reference);
        assertEquals(
                List.of("the derivatives are those of the reference cell: the inverse Jacobian is missing"),
                ElementCheck.of(CELL, Family.LAGRANGE, 3).check(POINTS, table).causes());
    }

    @Test
    void aBasisOfFewFunctionsOfHighDegreeIsComparedAsItIs() {
        Basis own = Basis.of(List.of(CELL.x(1).pow(40), CELL.x(2)));
        BasisCheck check = BasisCheck.of(CELL, own).withTolerance(1e-12);
        assertTrue(check.check(POINTS, Tabulator.of(CELL, own.functions()).rounded(POINTS))
                .passed());
        assertTrue(check.check(own).passed());
        assertFails(check.check(Basis.of(List.of(CELL.x(2)))), "there are 1 functions");
        assertFails(check.check(Basis.of(List.of(CELL.dx(2)))), "another dimension or order");
    }

    @Test
    void badArgumentsAreRefused() {
        ElementCheck check = ElementCheck.of(CELL, Space.full(2, 1, 1));
        assertThrows(IllegalStateException.class, check::family);
        assertRefused(() -> check.check(List.of(), new double[0][][][]), "no points");
        assertRefused(() -> check.check(POINTS, new int[] {2, 2}, new double[3]), "values for the shape (2, 2)");
        assertRefused(() -> check.checkFormulas(List.of(CELL.x(1))), "as the order");
        assertRefused(() -> ElementCheck.of(CELL, Space.full(3, 1, 1)), "dimension of the space");
        assertRefused(() -> check.withTolerance(2), "tolerance");
        assertRefused(() -> BasisCheck.of(CELL, Basis.of(Space.full(3, 1, 1))), "dimension of the basis");
        assertRefused(() -> BasisCheck.of(CELL, Basis.of(Space.full(2, 0, 1).withZeroTrace())), "number of functions");
        assertRefused(() -> ElementCheck.of(CELL, Space.full(2, 0, 1).withZeroTrace()), "number of functions");
        assertRefused(() -> ElementCheck.of(CELL, Family.DG, 1).withProxy(Proxy.CURL), "not a 2-form");
    }
}
