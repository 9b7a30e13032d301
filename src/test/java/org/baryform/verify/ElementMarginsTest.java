package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.baryform.verify.MatrixMarginsTest.causes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.baryform.space.internal.Nodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where one verdict or cause for an element ends and the next begins, on examples that are small enough to work by hand. */
class ElementMarginsTest {
    private static final Cell LINE = Cell.reference(1);
    private static final Cell SKEW = Cell.of(new long[][] {{0, 0}, {2, 1}, {0, 3}});
    private static final double[] FIFTHS = {0, 0.2, 0.4, 0.6, 0.8, 1};

    private static List<List<BigFraction>> points(double... xs) {
        return Arrays.stream(xs)
                .mapToObj(x -> List.of(Rationals.parse(String.valueOf(x))))
                .toList();
    }

    private static List<List<BigFraction>> lattice(Cell cell, int steps) {
        return Nodes.of(cell.dimension(), steps, FaceNumbering.UFC).stream()
                .map(alpha -> cell.coordinates(Nodes.point(alpha)))
                .toList();
    }

    /** The functions 1 − x and x, and their derivatives. */
    private static double[][][][] hats(double... xs) {
        return new double[][][][] {
            Arrays.stream(xs).mapToObj(x -> new double[][] {{1 - x}, {x}}).toArray(double[][][]::new),
            Arrays.stream(xs).mapToObj(x -> new double[][] {{-1}, {1}}).toArray(double[][][]::new)
        };
    }

    private static List<Form> forms(int n, String list) {
        return Arrays.stream(list.split("; "))
                .map(text -> Expressions.parse(n, text))
                .toList();
    }

    private static BasisCheck of(String list) {
        return BasisCheck.of(LINE, Basis.of(forms(1, list)));
    }

    private static double[][][][] table(String list, double... xs) {
        return Tabulator.of(LINE, forms(1, list)).rounded(points(xs));
    }

    /** A line through 0, 1/16 and 1 leaves the share 1/482 of an error at 1, so the error shows from 22 times the tolerance. */
    @Test
    void aToleranceThatThePointsCannotBearIsAdvisedWithAWarning() {
        ElementCheck check = ElementCheck.of(LINE, Family.DG, 1);
        List<List<BigFraction>> points = points(0, 0.0625, 1);
        double[][][] table = hats(0, 0.0625, 1)[0];
        assertTrue(check.check(points, table).summary().contains("would show from 2.20e-09"));
        table[1][0][0] = 0.9377;
        CheckResult result = check.check(points, table);
        assertTrue(result.isRoundingFailure() && result.summary().contains("allows for this there are too few points"));
        assertRefused(() -> check.withTolerance(1e-3).check(points, table), "the lattice with 5 on an edge");
        table[1][0][0] = 0.937502;
        assertFalse(check.check(points, table).summary().contains("too few"));
        assertTrue(check.withTolerance(1e-5).check(points, table).passed());
    }

    @Test
    void aPointThatTheFitFollowsTooCloselyDecidesNothing() {
        ElementCheck check = ElementCheck.of(LINE, Family.DG, 1);
        assertRefused(() -> check.check(points(0, 0.001, 1), hats(0, 0.001, 1)), "too few points");
        assertTrue(check.withTolerance(0.01).check(points(FIFTHS), hats(FIFTHS)).passed());
    }

    /** Whitney's forms are determined by two points, but other linear fields agree with them on a line. */
    @Test
    void pointsOnALineDecideNoTrimmedSpace() {
        List<List<BigFraction>> line =
                IntStream.range(0, 9).mapToObj(i -> List.of(q(i, 9), q(0))).toList();
        Space<Form> space = Space.trimmed(2, 1, 1);
        assertRefused(
                () -> ElementCheck.of(SKEW, space)
                        .check(line, Tabulator.of(SKEW, space.basis()).rounded(line)),
                "too few points");
    }

    /** Of an error at the middle of three points a fit leaves 2/3, which is divided by its root. */
    @Test
    void aMisfitIsScaledByWhatTheFitLeaves() {
        double[][][] table = {{{2}, {0}}, {{1.3}, {0.5}}, {{0}, {1}}};
        CheckResult result = ElementCheck.of(LINE, Family.DG, 1).check(points(0, 0.5, 1), table);
        assertEquals(0.3 * Math.sqrt(2.0 / 3) / 2, result.error(), 1e-14);
        assertTrue(result.summary().startsWith("function 0 is not in DG of degree 1: its relative misfit is 0.122"));
    }

    /** On a line of length 1/4 a linear function may be four times as steep as it is large. */
    @Test
    void aDerivativeIsMeasuredByHowSteepItsFunctionCouldBe() {
        Cell cell = Cell.of(new double[][] {{0}, {0.25}});
        List<List<BigFraction>> points = points(0, 0.125, 0.25);
        double[][][][] table =
                Tabulator.of(cell, forms(1, "3; x")).withDerivatives(2).rounded(points);
        table[1][2][0][0] = 0.6;
        ElementCheck check = ElementCheck.of(cell, Space.full(1, 0, 1));
        assertEquals(
                "function 0 has a wrong derivative [1]: its relative misfit is 0.0500 (tolerance 1.00e-10), largest at point 2 (0.25) in component u",
                check.check(points, table).summary());
        table[2][1][0][0] = 0.9;
        assertEquals(0.3, check.check(points, table).error(), 1e-14);
    }

    /** The values are off by about 1e-9, which may grow a hundredfold in what is worked out from them. */
    @ParameterizedTest
    @CsvSource({"5e-8, true", "5e-7, false"})
    void noiseInTheValuesExcusesSomeInTheDerivatives(double error, boolean rounding) {
        double[][][][] table = hats(FIFTHS);
        table[0][2][0][0] += 1e-9;
        table[1][3][0][0] += error;
        assertEquals(
                rounding,
                ElementCheck.of(LINE, Family.DG, 1).check(points(FIFTHS), table).isRoundingFailure());
    }

    @ParameterizedTest
    @CsvSource({"1e-9, true", "1e-11, false"})
    void functionsAreIndependentIfMoreThanRoundingTellsThemApart(String share, boolean passes) {
        CheckResult result = ElementCheck.of(LINE, Family.DG, 1)
                .check(points(FIFTHS), table("1000; 1000 + 1000*x*" + share, FIFTHS));
        assertEquals(passes, result.passed(), result::toString);
    }

    @Test
    void aRepeatedFunctionDoesNotCountOnItsFace() {
        ElementCheck check =
                ElementCheck.of(LINE, Family.LAGRANGE, 1).withFaces(List.of(IndexSet.of(1), IndexSet.of(1)));
        assertEquals(
                "function 1 is a combination of the ones before it, to within 1.00e-10",
                causes(check.check(points(FIFTHS), table("x; x", FIFTHS))));
        assertRefused(() -> check.check(points(FIFTHS), table("1; x; x^2", FIFTHS)), "faces (one for each function)");
        assertRefused(() -> check.checkFormulas(forms(1, "x")), "faces (one for each function)");
        assertRefused(() -> check.check(lattice(SKEW, 2), table("1; x", FIFTHS)), "coordinates");
        assertRefused(() -> check.checkFormulas(forms(2, "x; y")), "dimension of the functions");
    }

    /** Any three values at three points are those of a quadratic. */
    @Test
    void anElementThatThePointsCannotDecideIsNoCause() {
        double[][][][] table = table("1; x; x^5", 0, 0.5, 1);
        assertEquals("", causes(ElementCheck.of(LINE, Family.DG, 1).check(points(0, 0.5, 1), table)));
        assertRefused(
                () -> ElementCheck.of(LINE, Family.DG, 2).check(points(0, 0.5, 1), table), "lattice with 8 on an edge");
    }

    @Test
    void aFieldOfDegreeOneNeedsAFaceAndAConstantOneDoesNot() {
        assertTrue(ElementCheck.of(SKEW, Space.full(2, 1, 0))
                .checkFormulas(forms(2, "dx; dy"))
                .passed());
        assertTrue(ElementCheck.of(SKEW, Space.trimmed(2, 1, 1))
                .checkFormulas(forms(2, "dx; dy; x*dy - y*dx"))
                .summary()
                .contains("belongs to no face"));
    }

    @Test
    void aShapeGivesTheNumberOfFunctionsBesideItsDerivatives() {
        assertEquals(
                "[Lagrange of degree 2, DG of degree 2]",
                ElementCheck.candidates(LINE, 6, new int[] {4, 6, 3}).stream()
                        .filter(check -> check.family().proxy().isEmpty())
                        .toList()
                        .toString());
        assertRefused(
                () -> ElementCheck.of(LINE, Family.DG, 1)
                        .check(
                                points(FIFTHS),
                                new int[] {4, 3},
                                new Random(1).doubles(12).toArray()),
                "the shape (4, 3)");
        assertRefused(
                () -> ElementCheck.of(LINE, Family.DG, 1).check(points(FIFTHS), new int[] {0}, new double[0]),
                "no values");
    }

    @Test
    void aPassSpeaksOfTracesOnlyIfItHadFaces() {
        ElementCheck check = ElementCheck.of(LINE, Family.LAGRANGE, 1);
        assertFalse(check.check(points(FIFTHS), hats(FIFTHS)).summary().contains("traces"));
        CheckResult traced =
                check.withFaces(List.of(IndexSet.of(0), IndexSet.of(1))).check(points(FIFTHS), hats(FIFTHS));
        assertTrue(traced.summary().endsWith(", and its traces are right"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-20", "1e20"})
    void theUnitOfTheFunctionsDoesNotMatter(String unit) {
        String scaled = unit + "*(1 - x); " + unit + "*x";
        double[][][][] table = table(scaled, 0.25, 0.5);
        table[0][0][1][0] *= 1.5;
        assertEquals(0.25, of(scaled).check(points(0.25, 0.5), table).error(), 1e-14);
        assertRefused(() -> of(scaled).check(points(1e-15), table(scaled, 1e-15)), "is zero at all of them");
        ElementCheck misnumbered =
                ElementCheck.of(LINE, Space.full(1, 0, 1)).withFaces(List.of(IndexSet.of(1), IndexSet.of(0)));
        assertTrue(causes(misnumbered.check(points(FIFTHS), table(scaled, FIFTHS)))
                .startsWith("each function belongs to a face"));
    }

    @Test
    void theWorstFunctionIsNamedWithItsPlace() {
        double[][][][] table = hats(FIFTHS);
        table[1][2][1][0] = 1.5;
        String worst =
                "function 1 is wrong. It stands for function 1 of the basis, of the face [1], and its relative error is 0.500"
                        + " (tolerance 1.00e-10), largest at point 2 (0.4) in component u of the derivative [1]: the table has 1.5 and the exact value is 1.0";
        assertEquals(worst, of("1 - x; x").check(points(FIFTHS), table).summary());
        table[0][0][0][0] = 1.25;
        assertEquals(
                worst + ". In all, 2 of the 2 functions differ",
                of("1 - x; x").check(points(FIFTHS), table).summary());
        table[1][2][1][0] = 1;
        table[0][0][0][0] = 1 + 1e-9;
        assertTrue(of("1 - x; x")
                .check(points(FIFTHS), table)
                .summary()
                .matches("function 0 differs from .* in component u: .* is 1.0"));
    }

    /** A constant has no derivative to measure by, so its value over the width of the cell does. */
    @Test
    void aDerivativeThatIsZeroIsMeasuredByTheOrderBelow() {
        Cell cell = Cell.of(new long[][] {{0}, {4}});
        BasisCheck check = BasisCheck.of(cell, Basis.of(forms(1, "8")));
        assertEquals(
                0.25,
                check.check(points(1), new double[][][][] {{{{8}}}, {{{0.5}}}, {{{0}}}})
                        .error());
        assertEquals(
                0.5,
                check.check(points(1), new double[][][][] {{{{8}}}, {{{0}}}, {{{0.25}}}})
                        .error());
    }

    @Test
    void aFunctionThatOnlyItsDerivativeShowsIsDecided() {
        String summary = of("1 - x; x").check(points(0), hats(0)).summary();
        assertTrue(summary.contains("checked at 1 point;") && !summary.contains("too few"), summary);
        assertTrue(of("1; x^2")
                .check(points(0.5, 1), table("1; x^2", 0.5, 1))
                .summary()
                .contains("too few to fix"));
        assertTrue(of("1; x^2")
                .check(points(0.5, 1, 1), table("1; x^2", 0.5, 1, 1))
                .summary()
                .contains("too few to fix"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
1; x; x^2~1; x^2; x^2~function 1 repeats function 2
1; x; x^2~x; 1; 1~the functions stand in the order 1, 0, 2 + function 2 repeats function 1
1; x; x^2~-x; 1; x^2~the functions stand in the order 1, 0, 2 + function 0 has the wrong sign
1; x; x^2~3*x; 1; x^2~the functions stand in the order 1, 0, 2 + function 0 is 3.00 times what it should be
1; x; x^2~-1; 1; x^2~the functions stand in the order 1, 0, 2 + function 0 repeats function 1
1; x; x^2~1; x + x^2; x^2~the functions lie in the right span, but are not those of this basis
1; x; x^2~1; x + 1/3001; x^2~the functions lie in the right span, but are not those of this basis
1; x; x^2~1; x~the degree is off by one: the table is P_1 Lambda^0 on the 1-simplex
x; x^3~x + x^3; x^3~the functions lie in the right span, but are not those of this basis
x; x^3~1; x~''
""")
    void aBasisOfOnesOwnGetsItsCauses(String ours, String theirs, String expected) {
        assertEquals(expected, causes(of(ours).inOrder().check(points(FIFTHS), table(theirs, FIFTHS))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
1; x; x^2~1.01*x^2 + 0.01; x; 1~function 0 is wrong. It stands for function 2
1; x; x^2~x; 1; 1 - x~function 2 is wrong. It stands for function 2
1; x; x^2~x^2; x; 1 - x~function 2 is wrong. It stands for function 0
1; x; x^2~1 - x; 1; x^2~function 0 is wrong. It stands for function 1
""")
    void aWrongFunctionStandsForTheNearestOrElseForOneThatIsLeft(String ours, String theirs, String expected) {
        String summary =
                of(ours).inOrder().check(points(FIFTHS), table(theirs, FIFTHS)).summary();
        assertTrue(summary.startsWith(expected), summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
2~l0; l1; l1~function 2 is a combination of the ones before it, so the functions do not span Lagrange of degree 1
2~l0; l1~there are 2 functions, but Lagrange of degree 1 has 3
2~l0; l1; l2^2~function 2 is not in Lagrange of degree 1: it has degree 2
2~l0; l1; l1 + l2~the functions span Lagrange of degree 1, but their traces are wrong: function 2 has traces on [[1], [2]], and so belongs to no face
1~l1; l0~the functions are exactly a basis of Lagrange of degree 1, and their traces are right. Their faces are [[1], [0]]
""")
    void formulasGetTheirExactVerdict(int n, String list, String expected) {
        assertEquals(
                expected,
                ElementCheck.of(Cell.reference(n), Family.LAGRANGE, 1)
                        .checkFormulas(forms(n, list))
                        .summary());
    }

    @Test
    void formulasAreHeldToTheirFacesAndOrder() {
        String bubbles = "; l1; l2; l0*l1; l0*l2; l1*l2";
        assertTrue(ElementCheck.of(Cell.reference(2), Family.LAGRANGE, 2)
                .checkFormulas(forms(2, "l0 + l1*l2" + bubbles))
                .summary()
                .contains("function 0 has traces on [[0], [1,2]], and"));
        assertTrue(ElementCheck.of(LINE, Space.full(1, 0, 0))
                .checkFormulas(forms(1, "1"))
                .summary()
                .contains("no face"));
        Basis swapped = Basis.of(forms(1, "x; 1"));
        assertTrue(of("1; x").check(swapped).summary().endsWith("the order 1, 0, exactly"));
        assertFalse(of("1; x").inOrder().check(swapped).passed());
        ElementCheck named =
                ElementCheck.of(LINE, Family.LAGRANGE, 1).withBasis((cell, space) -> Basis.of(space), false);
        assertEquals(
                "function 1 is wrong: it is function 0 again",
                named.checkFormulas(forms(1, "x; x")).summary());
        assertTrue(named.checkFormulas(forms(1, "1 - x; x")).summary().contains("the same order (lexicographic, ufc)"));
    }

    @Test
    void eachFormulaIsHeldToItsOwnFace() {
        ElementCheck span = ElementCheck.of(LINE, Family.LAGRANGE, 1);
        ElementCheck named = span.withBasis((cell, space) -> Basis.of(space), false);
        List<Form> hats = forms(1, "1 - x; x");
        assertTrue(named.withFaces(List.of(IndexSet.of(0), IndexSet.of(1)))
                .checkFormulas(hats)
                .passed());
        for (ElementCheck check : List.of(span, named)) {
            CheckResult result =
                    check.withFaces(List.of(IndexSet.of(0), IndexSet.of(0))).checkFormulas(hats);
            assertTrue(result.summary().endsWith("function 1 belongs to the face [1], not to the one given"));
        }
    }

    @Test
    void anOrderIsNamedOnlyByTheNumberingsThatApply() {
        Basis own = Basis.of(forms(1, "1; x"));
        assertTrue(BasisCheck.of(LINE, own).check(own).summary().endsWith("the same order, exactly"));
        Cell cell = Cell.reference(4);
        Basis nodal = Basis.of(cell, Space.full(4, 0, 1), Variant.EQUISPACED, FaceNumbering.UFC);
        assertTrue(BasisCheck.of(cell, nodal).check(nodal).summary().contains("the same order (lexicographic, ufc)"));
    }

    @Test
    void aConstantIsOneDegreeBelowAndASpaceWithZeroTraceHasNoNeighbours() {
        assertEquals(
                "the degree is off by one: the table is DG of degree 0",
                causes(ElementCheck.of(LINE, Family.DG, 1).check(points(FIFTHS), table("1", FIFTHS))));
        ElementCheck bubble = ElementCheck.of(LINE, Space.full(1, 0, 2).withZeroTrace());
        assertEquals("", causes(bubble.check(points(FIFTHS), table("1; x", FIFTHS))));
    }

    /** The table has one slice of six points, two functions and one component. */
    @ParameterizedTest
    @CsvSource({
        "12, PASS",
        "6 2, PASS",
        "1 6 2, PASS",
        "6 2 1, PASS",
        "1 6 2 1, PASS",
        "2 6, the table is transposed",
        "6 1 2 1, shape"
    })
    void mergedAxesAreRead(String shape, String expected) {
        int[] lengths =
                Arrays.stream(shape.split(" ")).mapToInt(Integer::parseInt).toArray();
        double[] values = shape.equals("2 6")
                ? new double[] {1, 1, 1, 1, 1, 1, 0, 0.2, 0.4, 0.6, 0.8, 1}
                : Tabulator.of(LINE, forms(1, "1; x")).roundedFlat(points(FIFTHS));
        Supplier<CheckResult> check = () -> ElementCheck.of(LINE, Family.DG, 1).check(points(FIFTHS), lengths, values);
        if (expected.equals("shape")) {
            assertRefused(check::get, "the shape (6, 1, 2, 1)");
        } else {
            assertTrue(check.get().toString().contains(expected));
        }
    }

    @Test
    void raggedTablesAreRefusedAndTheCountOfFunctionsIsNamed() {
        ElementCheck check = ElementCheck.of(LINE, Family.DG, 1);
        assertRefused(
                () -> check.check(points(0, 1), new double[][][][] {hats(0, 1)[0], hats(0)[1]}),
                "points in each derivative");
        assertRefused(() -> check.check(points(0, 1), new double[][][] {{{1}, {0}}, {{1}}}), "functions at each point");
        assertRefused(() -> ElementCheck.candidates(LINE, 1, new int[] {1 << 30, 1 << 30}), "entries");
        assertEquals(
                "the table has 3 functions, but DG of degree 1 has 2",
                check.check(points(FIFTHS), table("1; x; x^2", FIFTHS)).summary());
    }

    /** The fields have no symmetry that would hide a change of their components. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
2 3 1~the components are rotated cyclically
3 1 2~the components are rotated cyclically
1 3 2~components dy and dz are swapped
1 2 -3~component dz has the wrong sign beside the others
3 -2 1~the components are reversed with alternating signs, as between a form's and its div vector's
-3 2 -1~the components are reversed with alternating signs, as between a form's and its div vector's
-1 -2 -3~every component has the wrong sign
""")
    void threeComponentsGetTheirCause(String sources, String expected) {
        double[] exact = {1, 2, 5};
        double[][] values = {
            Arrays.stream(sources.split(" "))
                    .mapToInt(Integer::parseInt)
                    .mapToDouble(c -> Math.signum(c) * exact[Math.abs(c) - 1])
                    .toArray()
        };
        ExtensionCheck check = ExtensionCheck.of(
                Cell.reference(3), Expressions.parse(3, "dx + 2*dy + 5*dz").boundaryTrace());
        assertEquals(expected, causes(check.check(List.of(List.of(q(1, 4), q(1, 4), q(1, 4))), values)));
    }

    /** The slices are u, u_x, u_y, u_xx, u_xy and u_yy. */
    @Test
    void secondDerivativesAreSwappedWithTheFirst() {
        List<List<BigFraction>> points = lattice(SKEW, 3);
        Space<Form> space = Space.full(2, 0, 2);
        double[][][][] table =
                Tabulator.of(SKEW, space.basis()).withDerivatives(2).rounded(points);
        double[][][][] swapped =
                IntStream.of(0, 2, 1, 5, 4, 3).mapToObj(d -> table[d]).toArray(double[][][][]::new);
        assertEquals(
                "the derivatives along x and y are swapped",
                causes(ElementCheck.of(SKEW, space).check(points, swapped)));
    }

    /** The reference gradients of the hats are (−1, −1), (1, 0) and (0, 1), and J⁻¹ is (3, 0; −1, 2) over 6. */
    @Test
    void anInverseJacobianThatIsNotTransposedIsKnown() {
        List<List<BigFraction>> points = lattice(SKEW, 2);
        double[][][][] table =
                Tabulator.of(SKEW, forms(2, "l0; l1; l2")).withDerivatives(1).rounded(points);
        Arrays.fill(table[1], new double[][] {{-0.5}, {0.5}, {0}});
        Arrays.fill(table[2], new double[][] {{-1.0 / 6}, {-1.0 / 6}, {1.0 / 3}});
        assertEquals(
                "the derivatives are mapped by the inverse Jacobian, and not by its transpose",
                causes(ElementCheck.of(SKEW, Space.full(2, 0, 1)).check(points, table)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
0~1~false~2~false~the degree is off by one: the table is P_2 Lambda^0 on the 2-simplex
0~1~false~3~false~''
1~1~false~2~true~it is another family: the table is P_2^- Lambda^1 on the 2-simplex
1~2~true~1~true~the degree is off by one: the table is P_1^- Lambda^1 on the 2-simplex
""")
    void theNeighboursOfASpaceAreTried(
            int k, int r, boolean trimmed, int theirDegree, boolean theirTrimmed, String expected) {
        Space<Form> theirs = theirTrimmed ? Space.trimmed(2, k, theirDegree) : Space.full(2, k, theirDegree);
        List<List<BigFraction>> points = lattice(SKEW, 4);
        ElementCheck check = ElementCheck.of(SKEW, trimmed ? Space.trimmed(2, k, r) : Space.full(2, k, r));
        assertEquals(
                expected,
                causes(check.check(points, Tabulator.of(SKEW, theirs.basis()).rounded(points))));
    }
}
