package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.space.Element;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spoils the matrix of an operator, of which the check knows only the entries. It must name the faults, and no other. */
class InjectedOperatorFaultsTest {
    private static final List<String> FAULTS = List.of(
            "transposed",
            "factor",
            "rounding",
            "row order",
            "row sign",
            "row scale",
            "column order",
            "column sign",
            "column scale",
            "function order",
            "function sign",
            "function scale");

    /** It has no symmetry, so that only one account fits. A fifth of its entries are zero. */
    private static RationalMatrix drawn(Random random, int rows, int columns) {
        return RationalMatrix.ofRows(IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToObj(j -> q((i + 2 * j) % 5 == 0 ? 0 : random.nextInt(2000) - 1000, 997))
                        .toList())
                .toList());
    }

    private static double[][] spoilt(double[][] M, Set<String> faults, Random random) {
        List<List<Integer>> orders = new ArrayList<>();
        List<double[]> factors = new ArrayList<>();
        int shift = 1 + random.nextInt(4);
        for (String side : List.of("row", "column")) {
            int size = side.equals("row") ? M.length : M[0].length;
            int own = orders.size();
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.rotate(order, faults.contains("function order") ? shift : 0);
            Collections.rotate(order.subList(own, size), faults.contains(side + " order") ? shift : 0);
            double[] factor = DoubleStream.generate(() -> 1).limit(size).toArray();
            factor[own] *= faults.contains(side + " sign") ? -1 : 1;
            factor[2 + own] *= faults.contains(side + " scale") ? 2.5 + own : 1;
            factor[4] *= faults.contains("function sign") ? -1 : 1;
            factor[5] *= faults.contains("function scale") ? 0.3 : 1;
            orders.add(order);
            factors.add(factor);
        }
        boolean transposed = faults.contains("transposed");
        double[][] spoilt = transposed ? new double[M[0].length][M.length] : new double[M.length][M[0].length];
        for (int i = 0; i < M.length; i++) {
            for (int j = 0; j < M[0].length; j++) {
                double value = M[orders.get(0).get(i)][orders.get(1).get(j)] * factors.get(0)[i] * factors.get(1)[j];
                value *= faults.contains("factor") ? -1.75 : 1;
                spoilt[transposed ? j : i][transposed ? i : j] =
                        faults.contains("rounding") ? InjectedElementFaultsTest.sevenDigits(value) : value;
            }
        }
        return spoilt;
    }

    /** Each cause as its kind, after the side that it names. */
    private static Set<Set<String>> named(CheckResult result) {
        Function<Cause, String> side = cause -> Stream.of("function", "row", "column")
                .filter(word -> cause.description().matches(".*\\b" + word + "s? .*"))
                .findFirst()
                .map(word -> word + " ")
                .orElse("");
        return result.explanations().stream()
                .map(causes -> causes.stream()
                        .map(cause -> side.apply(cause) + cause.kind())
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    /** Each fault and each pair. Scales take in a factor, and a change of the functions is one of both sides. */
    static Stream<Set<String>> faults() {
        return FAULTS.stream()
                .flatMap(a -> FAULTS.stream().map(b -> Set.copyOf(List.of(a, b))))
                .distinct()
                .filter(faults ->
                        !(faults.contains("factor") && faults.toString().contains("scale")))
                .filter(faults -> !faults.toString().matches("(?=.*function).*(row|column).*"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theFaultsAreNamedAndNoOther(Set<String> faults) {
        Random random = new Random(faults.hashCode());
        int rows = 6 + random.nextInt(4);
        RationalMatrix exact =
                drawn(random, rows, faults.toString().contains("function") ? rows : 6 + random.nextInt(4));
        CheckResult result = MatrixCheck.of(exact).check(spoilt(exact.toDoubles(), faults, random));
        assertFalse(result.passed());
        assertEquals(Set.of(faults), named(result), result::toString);
    }

    @Test
    void orderSignsAndScalesOfBothSidesAreFoundTogether() {
        Random random = new Random(1);
        RationalMatrix exact = drawn(random, 30, 20);
        Set<String> faults = Set.copyOf(FAULTS.subList(3, 9));
        assertEquals(Set.of(faults), named(MatrixCheck.of(exact).check(spoilt(exact.toDoubles(), faults, random))));
    }

    /** The matrix of d has many symmetries, so other accounts may be as simple. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "row order",
                "column order",
                "row sign,column order",
                "row order,column order",
                "column scale,row order"
            })
    void aSparseMatrixWithSymmetriesGetsItsFaults(String list) {
        Set<String> faults = Set.of(list.split(","));
        RationalMatrix exact = Operators.d(Element.of(Space.full(3, 0, 3)), Element.of(Space.trimmed(3, 1, 3)));
        CheckResult result = MatrixCheck.of(exact).check(spoilt(exact.toDoubles(), faults, new Random(2)));
        assertTrue(named(result).contains(faults), result::toString);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void withNoFaultItPassesAndNoiseGetsNoCause(int rows) {
        Random random = new Random(rows);
        RationalMatrix exact = drawn(random, rows, 4);
        double[][] matrix = exact.toDoubles();
        assertTrue(MatrixCheck.of(exact)
                .check(matrix)
                .toString()
                .endsWith("all " + 4 * rows + " entries of a matrix of the shape (" + rows + ", 4)"));
        Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> row[j] * (1 + 0.1 * random.nextGaussian())));
        CheckResult result = MatrixCheck.of(exact).check(matrix);
        assertTrue(result.toString().endsWith("\nno known cause fits"), result::toString);
    }

    private static RationalMatrix whole(double[][] rows) {
        return RationalMatrix.ofRows(Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToObj(x -> q((long) x)).toList())
                .toList());
    }

    private static List<String> causes(double[][] exact, double[][] theirs) {
        return MatrixCheck.of(whole(exact)).check(theirs).causes();
    }

    @Test
    void aScaleNeedsMoreEntriesThanOne() {
        double[][] path = {{1, 2, 0}, {0, 3, 5}};
        assertEquals(List.of(), causes(path, new double[][] {{7, 11, 0}, {0, 13, 17}}));
        assertEquals(List.of(), causes(path, new double[][] {{7, 2, 0}, {0, 3, 5}}));
        assertEquals(List.of(), causes(new double[][] {{0, 2}}, new double[][] {{0, 3}}));
        assertEquals(List.of("column 1 is 2.00 times what it should be"), causes(path, new double[][] {
            {1, 4, 0}, {0, 6, 5}
        }));
    }

    @Test
    void accountsThatAreAsSimpleAreAllGiven() {
        assertEquals(
                List.of(
                        "the numbering is another: the rows stand in the order 1, 2, 0",
                        "the numbering is another: the columns stand in the order 2, 0, 1",
                        "the numbering is another: the functions stand in the order 0, 2, 1, in the rows and the columns alike",
                        "the matrix is transposed"),
                causes(new double[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}, new double[][] {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}
                }));
    }

    @Test
    void theWorstEntryAndAWrongShapeAreNamed() {
        MatrixCheck check = MatrixCheck.of(ScaledMatrix.of(whole(new double[][] {{1, 2, 3}, {4, 5, 8}}), q(1, 4)));
        assertEquals("a matrix of the shape (2, 3)", check.toString());
        double[][] matrix = {{0.5, 1, 1.5}, {2.04, 2.5, 4}};
        assertTrue(check.check(matrix).summary().contains("0.0100 (tolerance 1.00e-12), at row 1, column 0"));
        assertTrue(check.withTolerance(0.02).check(matrix).passed());
        assertEquals(
                "FAIL: the matrix has the shape (1, 3), but the exact one has (2, 3)\nno known cause fits",
                check.check(new double[][] {matrix[0]}).toString());
        assertFalse(check.check(new double[0][]).passed());
    }

    @Test
    void badArgumentsAreRefused() {
        MatrixCheck check = MatrixCheck.of(RationalMatrix.identity(2));
        assertRefused(() -> check.withCoefficient(RationalMatrix.identity(1)), "takes no coefficient");
        assertRefused(() -> check.withTolerance(2), "tolerance");
        assertRefused(() -> check.check(new double[][] {{1, 0}, {0}}), "entries in row 1");
        assertRefused(() -> check.check(new double[][] {{1, 0}, {0, Double.NaN}}), "NaN");
        assertRefused(() -> MatrixCheck.of(RationalMatrix.builder(0, 2).build()), "number of rows");
        assertRefused(() -> MatrixCheck.of(RationalMatrix.builder(2, 0).build()), "number of columns");
    }
}
