package org.baryform.exact;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomNumbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class MatrixBuilderTest {
    @Property(tries = 100, seed = "1")
    void blocksAddUpAsTheirEntriesDo(@ForAll long seed) {
        Random random = new Random(seed);
        BigFraction[][] model = new BigFraction[5][7];
        Arrays.stream(model).forEach(row -> Arrays.fill(row, q(0)));
        MatrixBuilder builder = RationalMatrix.builder(5, 7);
        for (int blocks = 0; blocks < 4; blocks++) {
            int[] rows = random.ints(1 + random.nextInt(6), 0, 5).toArray();
            int[] columns = random.ints(1 + random.nextInt(6), 0, 7).toArray();
            List<List<BigFraction>> block = Stream.generate(() -> randomNumbers(random, rows.length))
                    .limit(columns.length)
                    .toList();
            RationalMatrix before = builder.build();
            RationalMatrix expectedBefore = ofModel(model);
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < columns.length; j++) {
                    model[rows[i]][columns[j]] =
                            model[rows[i]][columns[j]].add(block.get(j).get(i));
                }
            }
            assertEquals(
                    ofModel(model),
                    builder.add(rows, columns, RationalMatrix.ofColumns(block)).build());
            assertEquals(expectedBefore, before);
        }
    }

    @Test
    void aSmallBlockInALargeMatrixAddsUpToo() {
        RationalMatrix block = RationalMatrix.ofColumns(List.of(List.of(q(1, 2), q(5), q(1, 3), q(-5))));
        RationalMatrix sum = RationalMatrix.builder(100_000, 3)
                .add(new int[] {99_999, 7, 99_999, 7}, new int[] {2}, block)
                .build();
        assertEquals(1, sum.nonzeroCount());
        assertEquals(q(5, 6), sum.get(99_999, 2));
    }

    private static RationalMatrix ofModel(BigFraction[][] model) {
        return RationalMatrix.ofRows(Arrays.stream(model).map(List::of).toList());
    }

    @Test
    void aRefusedBlockAddsNothing() {
        MatrixBuilder builder = RationalMatrix.builder(2, 2);
        RationalMatrix block = RationalMatrix.identity(2);
        int[] both = {0, 1};
        assertRefused(() -> builder.add(new int[1], both, block), "expected 2 rows for the block, but got 1");
        assertRefused(() -> builder.add(both, new int[3], block), "expected 2 columns for the block, but got 3");
        assertThrows(IndexOutOfBoundsException.class, () -> builder.add(new int[] {0, 2}, both, block));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.add(both, new int[] {0, -1}, block));
        assertEquals(block.multiply(q(0)), builder.build());
    }

    @Test
    void shapesAreChecked() {
        assertRefused(() -> RationalMatrix.builder(-1, 2), "the number of rows must be at least 0");
        assertRefused(() -> RationalMatrix.builder(2, -1), "the number of columns must be at least 0");
        assertRefused(() -> RationalMatrix.builder(2, Integer.MAX_VALUE), "past the terms limit");
        assertRefused(
                () -> RationalMatrix.ofColumns(List.of(List.of(q(1)), List.of())), "expected 1 entries in column 1");
    }
}
