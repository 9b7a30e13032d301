package org.baryform.verify.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowMatchTest {
    /** All rows look alike, and no order makes a ring of 30 into two rings of 15. A search without a bound would not end. */
    @Test
    void theSearchForAnOrderEnds() {
        BiFunction<Integer, Integer, double[][]> rings = (size, ring) -> IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> i == j
                                ? 9
                                : i / ring == j / ring && Set.of(1, ring - 1).contains(Math.abs(i - j)) ? 2 : 1)
                        .toArray())
                .toArray(double[][]::new);
        RowMatch match = new RowMatch(rings.apply(30, 30), rings.apply(30, 15), 0.01, 1_000_000);
        assertEquals(Optional.empty(), match.search(match.lookalikes(), i -> true, 1));
    }
}
