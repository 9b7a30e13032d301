package org.baryform.simplex;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.baryform.simplex.internal.Masks;
import org.junit.jupiter.api.Test;

class IndexSetTest {
    @Test
    void orderSignAndSubsets() {
        IndexSet set = IndexSet.of(4, 0, 2);
        assertEquals(1, set.sign());
        assertEquals(-1, set.prepend(1).sign());
        assertEquals("[4,2]", set.omit(1).toString());
        assertNotEquals(set, set.sorted());
        assertEquals("[[4,0], [4,2], [0,2]]", set.subsets(2).toString());
        assertEquals(List.of(), set.subsets(4));
        assertRefused(() -> IndexSet.of(1, 2, 1), "vertex 1 is repeated in [1,2,1]");
        assertRefused(() -> IndexSet.of(63), "between 0 and 62");
    }

    @Test
    void ranksFollowTheListOfSubsets() {
        long set = 0b1011_0110L | 1L << 62;
        for (int size = 0; size <= 6; size++) {
            long[] subsets = Masks.subsets(set, size);
            for (int i = 0; i < subsets.length; i++) {
                assertEquals(i, Masks.rank(subsets[i], set));
                assertTrue(i == 0 || Arrays.compare(Masks.toArray(subsets[i - 1]), Masks.toArray(subsets[i])) < 0);
            }
        }
    }
}
