package org.baryform.exact;

import static org.baryform.Draws.both;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;

class RationalMatrixTest {
    private static Arbitrary<List<List<BigFraction>>> rows(int rows, int columns) {
        return Arbitraries.frequencyOf(Tuple.of(1, Arbitraries.just(q(0))), Tuple.of(2, FormArbitraries.fractions()))
                .list()
                .ofSize(columns)
                .list()
                .ofSize(rows);
    }

    @Provide
    Arbitrary<List<List<BigFraction>>> squares() {
        return inDimensions(1, 6, n -> rows(n, n));
    }

    @Property(seed = "1")
    void determinantAndInverseAgreeWithCommonsMath(@ForAll("squares") List<List<BigFraction>> rows) {
        int n = rows.size();
        RationalMatrix matrix = RationalMatrix.ofRows(rows);
        FieldLUDecomposition<BigFraction> lu = new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(
                rows.stream().map(row -> row.toArray(BigFraction[]::new)).toArray(BigFraction[][]::new)));
        assertEquals(lu.getDeterminant(), matrix.determinant());
        assertEquals(lu.getSolver().isNonSingular(), matrix.rank() == n);
        if (matrix.rank() == n) {
            assertEquals(
                    List.of(lu.getSolver().getInverse().getColumn(0)),
                    matrix.inverse().column(0));
        } else {
            assertRefused(matrix::inverse, "singular");
        }
    }

    /** Products of a 6 by m and an m by 7 matrix, for m up to 4. */
    @Provide
    Arbitrary<RationalMatrix> deficient() {
        return inDimensions(1, 4, m -> both(rows(6, m), rows(m, 7)))
                .map(pair -> RationalMatrix.ofRows(pair.get1()).multiply(RationalMatrix.ofRows(pair.get2())));
    }

    @Property(seed = "2")
    void theNullSpaceHasTheDimensionThatTheRankLeaves(@ForAll("deficient") RationalMatrix matrix) {
        RationalMatrix kernel = matrix.nullSpace();
        assertTrue(matrix.rank() <= 4);
        assertEquals(7 - matrix.rank(), kernel.rank());
        assertEquals(kernel.rank(), kernel.columnCount());
        assertEquals(0, matrix.multiply(kernel).nonzeroCount());
    }

    @Property(seed = "2")
    void aSolutionIsFoundJustInTheRange(@ForAll("deficient") RationalMatrix matrix) {
        List<BigFraction> b = matrix.multiply(List.of(q(1), q(-2), q(3, 4), q(5), q(7), q(-1, 3), q(2)));
        assertEquals(b, matrix.multiply(matrix.solve(b).orElseThrow()));
        assertEquals(
                Optional.empty(), matrix.solve(matrix.transpose().nullSpace().column(0)));
    }

    @Test
    void doublesAreCorrectlyRounded() {
        RationalMatrix matrix = RationalMatrix.ofRows(List.of(List.of(q(0), q(1, 3)), List.of(q(-7, 10), q(2))));
        assertArrayEquals(new double[][] {{0, 1.0 / 3}, {-0.7, 2}}, matrix.toDoubles());
    }

    @Test
    void aSubmatrixTakesRowsAndColumnsInAnyOrder() {
        RationalMatrix matrix = RationalMatrix.ofRows(List.of(List.of(q(1), q(2), q(3)), List.of(q(4), q(5, 2), q(6))));
        assertEquals(
                "[(6, 4), (3, 1), (6, 4)]",
                matrix.submatrix(new int[] {1, 0, 1}, new int[] {2, 0}).toString());
        assertThrows(IndexOutOfBoundsException.class, () -> matrix.submatrix(new int[] {2}, new int[] {0}));
    }

    @Test
    void aDifferenceUndoesASum() {
        RationalMatrix identity = RationalMatrix.identity(2);
        assertEquals(identity.multiply(q(-1, 2)), identity.subtract(identity.multiply(q(3, 2))));
    }

    @Test
    void entriesAndShapes() {
        RationalMatrix matrix = RationalMatrix.ofRows(List.of(List.of(q(0), q(1, 2), q(0)), List.of(q(3), q(4), q(0))));
        assertEquals("[(0, 1/2, 0), (3, 4, 0)]", matrix.toString());
        assertEquals(q(1, 2), matrix.get(0, 1));
        assertArrayEquals(new int[] {1}, matrix.nonzeroRows(0));
        assertEquals(matrix.multiply(q(2)), matrix.add(matrix));
        assertEquals(matrix.hashCode(), matrix.transpose().transpose().hashCode());
        assertThrows(IndexOutOfBoundsException.class, () -> matrix.get(2, 0));
        assertRefused(() -> matrix.multiply(matrix), "2 by 3");
        assertRefused(() -> matrix.add(matrix.transpose()), "3 by 2");
        assertRefused(matrix::determinant, "not square");
    }
}
