package org.baryform.exact;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomFraction;
import static org.baryform.Fixtures.randomNumbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class RationalMatrixTest {
    private static List<List<BigFraction>> randomRows(Random random, int rows, int columns) {
        return Stream.generate(() -> Stream.generate(() -> random.nextInt(3) == 0 ? q(0) : randomFraction(random))
                        .limit(columns)
                        .toList())
                .limit(rows)
                .toList();
    }

    @Property(seed = "1")
    void determinantAndInverseAgreeWithCommonsMath(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int n) {
        List<List<BigFraction>> rows = randomRows(new Random(seed), n, n);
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

    @Property(seed = "2")
    void nullSpaceAndSolutionsOfRankDeficientMatrices(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int inner) {
        Random random = new Random(seed);
        RationalMatrix matrix = RationalMatrix.ofRows(randomRows(random, 6, inner))
                .multiply(RationalMatrix.ofRows(randomRows(random, inner, 7)));
        RationalMatrix kernel = matrix.nullSpace();
        assertTrue(matrix.rank() <= inner);
        assertEquals(7 - matrix.rank(), kernel.rank());
        assertEquals(kernel.rank(), kernel.columnCount());
        assertEquals(0, matrix.multiply(kernel).nonzeroCount());
        List<BigFraction> b = matrix.multiply(randomNumbers(random, 7));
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
