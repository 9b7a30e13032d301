package org.baryform;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Factorisation;
import org.baryform.exact.Limit;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.Tangent;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods of matrices, forms, cells and metrics, against their definitions. */
class SmallMethodsTest {
    private static RationalMatrix matrix(long[]... rows) {
        return RationalMatrix.ofRows(Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToObj(Fixtures::q).toList())
                .toList());
    }

    @Test
    void scaledMatricesWithTheSameEntriesAreEqual() {
        RationalMatrix A = matrix(new long[] {1, 0}, new long[] {-3, 2});
        ScaledMatrix rootOfEight = ScaledMatrix.of(A, q(8));
        assertEquals(rootOfEight, ScaledMatrix.of(A.multiply(q(2)), q(2)));
        assertEquals(
                rootOfEight.hashCode(), ScaledMatrix.of(A.multiply(q(2)), q(2)).hashCode());
        assertNotEquals(rootOfEight, ScaledMatrix.of(A.multiply(q(-2)), q(2)));
        assertNotEquals(rootOfEight, ScaledMatrix.of(A, q(9)));
        assertNotEquals(rootOfEight, A);
        assertEquals(ScaledMatrix.of(A.multiply(q(0)), q(2)), ScaledMatrix.of(A.multiply(q(0)), q(3)));
        assertNotEquals(ScaledMatrix.of(A.multiply(q(0)), q(2)), ScaledMatrix.of(A, q(3)));
    }

    /** The larger size is done by residues. Each third column is the sum of the two before it. */
    @ParameterizedTest
    @ValueSource(ints = {6, 30})
    void pivotsAndFactorsOfAMatrixWithDependentColumns(int size) {
        Random random = new Random(size);
        List<List<BigFraction>> columns = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            columns.add(
                    j % 3 < 2
                            ? Fixtures.randomNumbers(random, size)
                            : RationalMatrix.ofColumns(columns.subList(j - 2, j))
                                    .multiply(List.of(q(1), q(1))));
        }
        RationalMatrix A = RationalMatrix.ofColumns(columns);
        assertArrayEquals(IntStream.range(0, size).filter(j -> j % 3 < 2).toArray(), A.pivotColumns());
        Factorisation factors = A.factor();
        for (int trial = 0; trial < 3; trial++) {
            List<BigFraction> b = A.multiply(Fixtures.randomNumbers(random, size));
            assertEquals(b, A.multiply(factors.solve(b).orElseThrow()));
            assertEquals(A.solve(b), factors.solve(b));
        }
        assertEquals(Optional.empty(), factors.solve(Fixtures.randomNumbers(random, size)));
        assertRefused(() -> factors.solve(List.of(q(1))), "rows in the right side");
        assertTrue(factors.toString().contains(size + " by " + size));
        assertRefused(() -> Limit.ENTRIES.with(9, A::factor), "entries");
    }

    @Test
    void anEntryThatIsSetReplacesWhatWasAdded() {
        MatrixBuilder builder =
                RationalMatrix.builder(2, 2).add(new int[] {0, 1}, new int[] {0, 1}, RationalMatrix.identity(2));
        builder.set(0, 0, q(5)).set(1, 0, q(7)).set(1, 1, q(0));
        assertEquals(matrix(new long[] {5, 0}, new long[] {7, 0}), builder.build());
        assertThrows(IndexOutOfBoundsException.class, () -> builder.set(2, 0, q(1)));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.set(0, 2, q(1)));
    }

    @Test
    void partialDerivativesAndMeans() {
        Cell cell = Cell.of(new long[][] {{1, 0}, {0, 3}, {4, 2}});
        assertEquals(Expressions.parse(cell, "2*x*y"), cell.partial(Expressions.parse(cell, "x^2*y + y"), 1));
        assertEquals(
                Expressions.parse(cell, "x^2*dx + 3*y^2*dy"),
                cell.partial(Expressions.parse(cell, "x^2*y*dx + y^3*dy"), 2));
        assertEquals(Expressions.parse(cell, "y*dx^dy"), cell.partial(Expressions.parse(cell, "x*y*dx^dy"), 1));
        assertRefused(() -> cell.partial(cell.x(1), 0), "between 1 and 2");
        // On the edge from (0, 3) to (4, 2), x runs from 0 to 4.
        assertEquals(q(16, 3), cell.x(1).pow(2).mean(IndexSet.of(2, 1)));
        assertEquals(q(16), cell.x(1).pow(2).mean(IndexSet.of(2)));
        assertEquals(q(5, 3), cell.x(1).mean(cell.simplex().vertices()));
        assertRefused(() -> cell.dx(1).mean(IndexSet.of(0, 1)), "order");
    }

    @Test
    void aMetricFromTheLengthsOfTheEdges() {
        assertEquals(
                Metric.of(new double[][] {{0, 0}, {3, 0}, {1, 2}}),
                Metric.ofSquaredLengths(matrix(new long[] {0, 9, 5}, new long[] {9, 0, 8}, new long[] {5, 8, 0})));
        assertRefused(
                () -> Metric.ofSquaredLengths(matrix(new long[] {0, 1, 1}, new long[] {1, 0, 4}, new long[] {1, 4, 0})),
                "[0,1,2]");
        // The determinant of this one is positive.
        assertRefused(
                () -> Metric.ofSquaredLengths(
                        matrix(new long[] {0, -1, -1}, new long[] {-1, 0, -1}, new long[] {-1, -1, 0})),
                "[0,1]");
        assertRefused(() -> Metric.ofSquaredLengths(matrix(new long[] {0, 1}, new long[] {2, 0})), "symmetric");
        assertRefused(() -> Metric.ofSquaredLengths(matrix(new long[] {0, 1}, new long[] {1, 1})), "vertex 1");
        assertRefused(() -> Metric.ofSquaredLengths(matrix(new long[] {0})), "number of vertices");
    }

    @Test
    void partialDataCanBeSubtracted() {
        List<IndexSet> edge = List.of(IndexSet.of(0, 1));
        assertEquals(
                Expressions.parse(2, "x^2 - x").traceOn(edge),
                Expressions.parse(2, "x^2 + y")
                        .traceOn(edge)
                        .subtract(Expressions.parse(2, "x").traceOn(edge)));
    }

    @Test
    void theColumnsOfHBelongToTheFunctionsWithData() {
        Space<Form> space = Space.full(2, 0, 2);
        HarmonicExtension H = HarmonicExtension.of(space, Metric.regular(2), List.of(IndexSet.of(1, 2)));
        Basis basis = Basis.of(space);
        assertArrayEquals(new int[] {1, 2, 5}, H.columnFunctions(basis));
        assertEquals(RationalMatrix.identity(3), H.matrix(basis).submatrix(new int[] {1, 2, 5}, new int[] {0, 1, 2}));
        assertRefused(() -> H.columnFunctions(Basis.of(Space.full(2, 1, 1))), "order");
    }

    @Test
    void theNamesForTheReferenceCellAgree() {
        assertEquals(Point.barycentric(q(1, 4), q(1, 2), q(1, 4)), Point.onReferenceCell(q(1, 2), q(1, 4)));
        assertEquals(Tangent.barycentric(List.of(q(-3), q(1), q(2))), Tangent.onReferenceCell(q(1), q(2)));
    }

    @Test
    void anOperatorThatIsNotLinearHasNoMatrix() {
        Space<Form> linear = Space.full(2, 0, 1);
        Form one = Simplex.of(2).constant(1);
        for (UnaryOperator<Form> operator : List.<UnaryOperator<Form>>of(u -> u.wedge(u), u -> u.add(one))) {
            assertRefused(() -> Operators.matrix(linear, Space.full(2, 0, 2), operator, Runnable::run), "not linear");
        }
        // The images of the basis functions are zero here, and only that of their sum leaves the target.
        Function<Form, Form> hidden =
                u -> u.trace(IndexSet.of(0)).isZero() || u.trace(IndexSet.of(1)).isZero() ? one.multiply(0) : u.pow(2);
        assertRefused(() -> Operators.matrix(linear, linear, hidden, Runnable::run), "not linear");
        assertEquals(
                0,
                Operators.matrix(linear.withZeroTrace(), linear, u -> u, Runnable::run)
                        .columnCount());
    }
}
