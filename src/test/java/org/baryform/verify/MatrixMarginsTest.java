package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.InnerProducts;
import org.baryform.space.NodeNumbering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where one verdict or cause for a matrix ends and the next begins, on examples that are small enough to work by hand. */
class MatrixMarginsTest {
    /** Its edges have the lengths 4, 3 and 5, and det J is 12. */
    private static final Cell CELL = Cell.of(new long[][] {{0, 0}, {4, 0}, {0, 3}});

    /** Rows end at semicolons. */
    private static RationalMatrix exact(String text) {
        return RationalMatrix.ofRows(Arrays.stream(text.split("; "))
                .map(row -> Arrays.stream(row.split(" ")).map(Rationals::parse).toList())
                .toList());
    }

    /** The descriptions, with + within an explanation and | between explanations. */
    static String causes(CheckResult result) {
        assertFalse(result.passed(), result::toString);
        return result.explanations().stream()
                .map(causes -> causes.stream().map(Cause::description).collect(Collectors.joining(" + ")))
                .collect(Collectors.joining(" | "))
                .replace("the numbering is another: ", "")
                .replaceAll("the error is at the level of rounding[^+|]*", "rounding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
1 2; 3 5~-1 -2; -3 -5~every entry is -1.00 times the exact one
1 2; 3 5~3 6; 9 15~every entry is 3.00 times the exact one
0 2~0 -2~every entry is -1.00 times the exact one
1 2; 3 5; 7 11~-1 -2; -3 -5; 7 11~the rows [0, 1] have the wrong sign
1 2; 3 5; 7 11~1 2; 9 15; 7 11~row 1 is 3.00 times what it should be
1 2; 3 5; 7 11~2 4; 6 10; 21 33~the rows [0, 1, 2] have other scales: they are [2.00, 2.00, 3.00] times what they should be
1 2; 3 5; 7 11~1 6; 6 30; 7 33~row 1 is 2.00 times what it should be + column 1 is 3.00 times what it should be
1 2 0; 3 5 0; 7 11 0; 0 0 0; 4 9 0; 6 1 0~1 6 0; 6 30 0; 7 33 0; 0 0 0; 4 27 0; 6 3 0~row 1 is 2.00 times what it should be + column 1 is 3.00 times what it should be
1 2 4; 3 5 6; 7 11 8; 0 0 0~1 -2 -4; -3 5 6; -7 11 8; 0 0 0~row 0 has the wrong sign + column 0 has the wrong sign
1 2 4; 3 5 6; 7 11 8~1 -2 -4; -3 5 6; -7 11 8~function 0 has the wrong sign, in the rows and the columns alike
1 2 4; 3 5 6; 7 11 8~-1 2 4; 3 -5 -6; 7 -11 -8~the rows [1, 2] have the wrong sign + column 0 has the wrong sign | every entry is -1.00 times the exact one + function 0 has the wrong sign, in the rows and the columns alike
0 1 2; -1 0 3; -2 -3 0~0 2 4; -2 0 3; -4 -3 0~function 0 is 2.00 times what it should be, in the rows and the columns alike
0 0 1; 0 0 2; 0 0 3~0 0 1; 0 0 3; 0 0 2~the rows stand in the order 0, 2, 1
1 2 3; 4 5 7~4 1; 5 2; 7 3~the matrix is transposed + the rows stand in the order 1, 0
1 2 3; 4 5 7~4 5 7; 1 2 3.000000001~the rows stand in the order 1, 0 + rounding
1 2 3; 4 5 7~4 5 7; 1 2 3.00000020000001~''
1 2 3; 4 5 7~4 5 7; 1 2 3.00000010000001~''
1 0; 0 2~3 0; 0 8~''
0 0; 0 0~0 1; 0 0~''
1 2; 3 5~0 0; 0 0~''
1 1 0 0; 0 1 1 0; 0 0 1 1; 1 0 0 1~1 1 0 0; 1 1 0 0; 0 0 1 1; 0 0 1 1~''
""")
    void anyMatrixGetsItsSimplestAccount(String ours, String theirs, String expected) {
        assertEquals(
                expected, causes(MatrixCheck.of(exact(ours)).check(exact(theirs).toDoubles())));
    }

    /** The rows are 1, but for some. Values with few digits may be off by five units in the last. */
    @ParameterizedTest
    @CsvSource({
        "1, 6, 1.0000000000001, PASS",
        "1, 6, 1.0000000090001, rounding",
        "1, 6, 1.0000000110001, FAIL",
        "1, 2, 1.0000000110001, FAIL",
        "2, 6, 1.0000900000001, FAIL",
        "2, 5, 1.0000900000001, rounding",
        "2, 5, 1.0001100000001, FAIL",
        "1, 6, 1.00004, rounding",
        "1, 6, 1.00006, FAIL",
        "1, 6, 0.9991, rounding",
        "1, 6, 0.9989, FAIL",
        "1, 6, 0.9995, rounding",
        "1, 6, 1.00000476837158203125, rounding",
        "1, 6, 1.00000762939453125, FAIL"
    })
    void roundingGoesAsFarAsTheDigitsExplain(int off, int rows, double value, String expected) {
        RationalMatrix ones = exact(String.join("; ", Collections.nCopies(rows, "1 1")));
        double[][] matrix = ones.toDoubles();
        IntStream.range(0, off).forEach(i -> matrix[i][1] = value);
        CheckResult result = MatrixCheck.of(ones).check(matrix);
        assertEquals(expected, result.passed() ? "PASS" : result.isRoundingFailure() ? "rounding" : "FAIL");
    }

    @Test
    void threeDigitsShowNoRoundingAndAZeroMatrixHasAbsoluteErrors() {
        assertFalse(MatrixCheck.of(exact("0.3331 1"))
                .check(new double[][] {{0.333, 1}})
                .isRoundingFailure());
        assertEquals(
                "the largest absolute error is 0.500 (tolerance 1.00e-12), at row 0, column 1: the matrix has -0.5 and the exact value is 0.0",
                MatrixCheck.of(exact("0 0 0"))
                        .check(new double[][] {{0, -0.5, 0.5}})
                        .summary());
    }

    @Test
    void aLongOrderIsCutShort() {
        for (int size : new int[] {60, 61}) {
            RationalMatrix row = RationalMatrix.ofRows(
                    List.of(IntStream.range(0, size).mapToObj(j -> q(j + 1)).toList()));
            double[][] reversed = {
                IntStream.range(0, size).mapToDouble(j -> size - j).toArray()
            };
            assertTrue(causes(MatrixCheck.of(row).check(reversed)).endsWith(size == 60 ? " 1, 0" : " 2, 1, ..."));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-20", "1e20"})
    void theUnitOfTheEntriesDoesNotMatter(String unit) {
        BigFraction size = Rationals.parse(unit);
        MatrixCheck check = MatrixCheck.of(exact("1 2 0; 3 5 4; 7 11 6").multiply(size));
        Function<String, String> causes =
                text -> causes(check.check(exact(text).multiply(size).toDoubles()));
        assertEquals("the rows stand in the order 1, 0, 2", causes.apply("3 5 4; 1 2 0; 7 11 6"));
        assertEquals("row 1 is 3.00 times what it should be", causes.apply("1 2 0; 9 15 12; 7 11 6"));
    }

    /** The mass matrix of the hats is 1 on the diagonal, and 1/2 elsewhere. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
1/12 1/24 1/12; 1/24 1/12 1/12; 1/12 1/12 1/3~every entry is 0.0833 times the exact one: the factor |det J| is missing + function 2 is 2.00 times what it should be
1/2 1/4 1/4; 1/4 1/2 1/4; 1/4 1/4 1/2~every entry is 0.500 times the exact one: the volume of the cell and |det J| are mixed up, or the weights do not sum to 1/n!
1 0 0; 0 2 0; 0 0 3~''
2 0 0; 0 2 0; 0 0 2~the matrix is lumped: its diagonal has the sums of the rows | the matrix is lumped: its diagonal is scaled to keep the sum of all entries
2/3 2/3 2/3; 2/3 2/3 2/3; 2/3 2/3 2/3~the quadrature degree is too low: the matrix is that of a rule which is right for integrands up to degree 1, but needs 2
1/18 1/18 1/18; 1/18 1/18 1/18; 1/18 1/18 1/18~every entry is 0.0833 times the exact one: the factor |det J| is missing + the quadrature degree is too low: the matrix is that of a rule which is right for integrands up to degree 1, but needs 2
2/3 -2/3 2/3; -2/3 2/3 -2/3; 2/3 -2/3 2/3~function 1 has the wrong sign + the quadrature degree is too low: the matrix is that of a rule which is right for integrands up to degree 1, but needs 2
5 5 5; 5 5 5; 5 5 5~''
3 -1/2 -1/2; -1/2 3 -1/2; -1/2 -1/2 3~''
1 1/2 1/2 0; 1/2 1 1/2 0; 1/2 1/2 1 0; 0 0 0 1~''
1 1/2 1/2 0 0 0; 1/2 1 1/2 0 0 0; 1/2 1/2 1 0 0 0; 0 0 0 1 1/2 1/2; 0 0 0 1/2 1 1/2; 0 0 0 1/2 1/2 1~there is a copy of the matrix for each of 2 components, one after the other
1 0 1/2 0 1/2 0; 0 1 0 1/2 0 1/2; 1/2 0 1 0 1/2 0; 0 1/2 0 1 0 1/2; 1/2 0 1/2 0 1 0; 0 1/2 0 1/2 0 1~there is a copy of the matrix for each of 2 components, interleaved
1 1/2 1/2 0 0 0; 1/2 1 1/2 0 0 0; 1/2 1/2 1 0 0 0; 0 0 0 1 1/2 1/2; 0 0 0 1/2 1 1/2; 0 0 0 1/2 1/2 2~''
""")
    void aMassMatrixGetsItsSimplestAccount(String theirs, String expected) {
        Basis hats = Basis.of(Family.LAGRANGE.space(2, 1));
        assertEquals(
                expected,
                causes(MatrixCheck.mass(CELL, hats).check(exact(theirs).toDoubles())));
    }

    @ParameterizedTest
    @CsvSource({"1, multiplied", "-1, divided"})
    void edgeFunctionsMayBeScaledByTheirLengthsInUfcOrder(int power, String how) {
        Basis edges = Basis.of(Family.N1CURL.space(2, 1));
        double[][] M = InnerProducts.mass(CELL, edges.functions()).toDoubles();
        double[] lengths = {5, 3, 4};
        double[][] theirs = new double[3][3];
        IntStream.range(0, 3)
                .forEach(i ->
                        Arrays.setAll(theirs[i], j -> M[2 - i][2 - j] * Math.pow(lengths[i] * lengths[j], power)));
        assertEquals(
                "the functions stand in the ufc order + the scale of each function is " + how
                        + " by the length, area or volume of its face",
                causes(MatrixCheck.mass(CELL, edges).check(theirs)));
    }

    /** The gradients of x and y are orthonormal, and that of 1 is zero. */
    @Test
    void aRowOfZerosHasNoScale() {
        Basis own = Basis.of(
                List.of(CELL.simplex().constant(1), CELL.x(1), CELL.x(1).add(CELL.x(2))));
        assertEquals(
                "function 2 is 3.00 times what it should be",
                causes(MatrixCheck.stiffness(CELL, own)
                        .check(exact("0 0 0; 0 6 18; 0 18 108").toDoubles())));
    }

    /** Quadratics on a line, by symmetric rules of two or three points. Gauss's has the degree 3, also with seven digits. */
    @ParameterizedTest
    @CsvSource({
        "0.25, 0.5, 1, ''",
        "0.21132486540518712, 0.5, 3, ''",
        "0.2113249, 0.5, 3, ' + rounding'",
        "0, 0.1875, 1, ''"
    })
    void aRuleGetsItsDegree(double x, double weight, int degree, String more) {
        double[][] rule = {{x, weight}, {1 - x, weight}, {0.5, 1 - 2 * weight}};
        double[][] matrix = new double[3][3];
        for (double[] point : rule) {
            double t = point[0];
            double[] u = {(1 - t) * (1 - 2 * t), t * (2 * t - 1), 4 * t * (1 - t)};
            IntStream.range(0, 9).forEach(e -> matrix[e / 3][e % 3] += point[1] * u[e / 3] * u[e % 3]);
        }
        Cell line = Cell.reference(1);
        MatrixCheck check = MatrixCheck.mass(line, Basis.of(line, Family.LAGRANGE.space(1, 2), NodeNumbering.GMSH));
        String found = causes(check.check(matrix));
        assertTrue(found.endsWith("up to degree " + degree + ", but needs 4" + more), found);
        // No rule gives a matrix that is not symmetric.
        matrix[0][1] += 0.01;
        matrix[1][0] -= 0.01;
        assertEquals("", causes(check.check(matrix)));
    }

    /** The rule has the weight 1/6 at each of the points (2/3, 1/6, 1/6), and the degree 2. */
    @Test
    void aRuleIsFoundInAnOrderThatHasNoName() {
        int[][] nodes = {{0, 1}, {2, 2}, {1, 2}, {0, 0}, {0, 2}, {1, 1}};
        double[][] matrix = new double[6][6];
        for (int point = 0; point < 3; point++) {
            double[] l = {1.0 / 6, 1.0 / 6, 1.0 / 6};
            l[point] = 2.0 / 3;
            double[] u = Arrays.stream(nodes)
                    .mapToDouble(v -> v[0] == v[1] ? l[v[0]] * (2 * l[v[0]] - 1) : 4 * l[v[0]] * l[v[1]])
                    .toArray();
            IntStream.range(0, 36).forEach(e -> matrix[e / 6][e % 6] += u[e / 6] * u[e % 6] / 6);
        }
        Cell cell = Cell.reference(2);
        Basis nodal = Basis.of(cell, Family.LAGRANGE.space(2, 2), NodeNumbering.GMSH);
        String found = causes(MatrixCheck.mass(cell, nodal).check(matrix));
        assertTrue(
                found.matches("the functions stand in the order [0-5, ]* \\+ the quadrature .* degree 2, but needs 4"),
                found);
    }

    @Test
    void aMassMatrixMustBeSquare() {
        MatrixCheck check = MatrixCheck.mass(CELL, Basis.of(Family.LAGRANGE.space(2, 1)));
        assertRefused(() -> check.check(new double[3][2]), "square matrix with 3 rows");
        assertTrue(check.check(new double[2][2]).summary().matches("the matrix has 2 rows, but .* has 3 functions"));
        assertTrue(MatrixCheck.stiffness(CELL, Basis.of(Family.DG.space(2, 0)))
                .toString()
                .startsWith("the stiffness matrix"));
        assertTrue(check.toString().startsWith("the mass matrix of the geometric basis"));
    }
}
