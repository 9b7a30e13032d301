package org.baryform.verify.internal.check;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowMatchTest {
    /** Rings of some lengths, with 9 on the diagonal, 2 between neighbours and 1 elsewhere. All its rows look alike. */
    private static double[][] rings(int... lengths) {
        int size = IntStream.of(lengths).sum();
        double[][] matrix = Doubles.matrix(size, size, (i, j) -> i == j ? 9 : 1);
        int first = 0;
        for (int length : lengths) {
            for (int i = 0; i < length; i++) {
                matrix[first + i][first + (i + 1) % length] = 2;
                matrix[first + (i + 1) % length][first + i] = 2;
            }
            first += length;
        }
        return matrix;
    }

    private static Optional<Rearrangement> search(double[][] theirs, double[][] ours, long mostSteps) {
        RowMatch match = new RowMatch(theirs, ours, 0.01, mostSteps);
        return match.search(match.lookalikes(), i -> true, 1);
    }

    /** No order makes a ring of 30 into two rings of 15, nor many triangles and a hexagon into triangles alone. */
    @Test
    void theSearchForAnOrderEnds() {
        assertEquals(Optional.empty(), search(rings(30), rings(15, 15), 1_000_000));
        assertEquals(
                Optional.empty(),
                search(rings(3, 3, 3, 3, 3, 3, 3, 3, 6), rings(3, 3, 3, 3, 3, 3, 3, 3, 3, 3), 100_000));
    }

    /** The hexagon is first sought in a triangle. */
    @Test
    void theSearchGoesBackFromAWrongChoiceUntilItsBound() {
        double[][] ours = rings(3, 3, 6);
        assertArrayEquals(
                Doubles.flat(ours),
                search(rings(6, 3, 3), ours, 100_000).orElseThrow().undo(rings(6, 3, 3)));
        assertEquals(Optional.empty(), search(rings(6, 3, 3), ours, 100));
    }

    @Test
    void rowsThatAreEqualGetDifferentPlaces() {
        double[][] ones = Doubles.matrix(3, 3, (i, j) -> 1);
        assertEquals(List.of(0, 1, 2), search(ones, ones, 100).orElseThrow().order());
    }

    @Test
    void onlyRowsWithEntriesOfTheSameSizesLookAlike() {
        double[][] theirs = {{1, -2}, {3, 2}};
        double[][] ours = {{2, 3}, {2, 1}};
        assertEquals(List.of(List.of(1), List.of(0)), new RowMatch(theirs, ours, 0.01, 100).lookalikes());
    }
}
