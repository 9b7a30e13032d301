package org.baryform.simplex.internal;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model is a map from lists to numbers. */
class KeyTableTest {
    /** The largest multi-index first, and then the lexicographic order of the vertex sets. */
    private static final Comparator<Key> STANDARD = Comparator.<Key, int[]>comparing(
                    Key::alpha, (a, b) -> Arrays.compare(b, a))
            .thenComparing(Key::vertices, Arrays::compare);

    private record Key(List<Integer> entries, long mask) {
        int[] alpha() {
            return entries.stream().mapToInt(i -> i).toArray();
        }

        int[] vertices() {
            return IntStream.range(0, 63).filter(i -> (mask >> i & 1) != 0).toArray();
        }
    }

    /** Most entries are 0 or 1, so that keys recur. Others lie on either side of a power of two, where packing may end. */
    private static Key randomKey(Random random, int length, int bits) {
        int[] alpha = new int[length];
        for (int i = 0; i < Math.min(length, 3); i++) {
            alpha[random.nextInt(length)] =
                    random.nextInt(3) > 0 ? random.nextInt(2) : (1 << random.nextInt(bits + 1)) - random.nextInt(2);
        }
        return new Key(Arrays.stream(alpha).boxed().toList(), 1L << random.nextInt(2) | 1L << (60 + random.nextInt(3)));
    }

    @ParameterizedTest
    @CsvSource({
        // length, bits in an entry, expected number of keys
        "0, 0, 0",
        "1, 30, 0",
        "2, 30, 1",
        "3, 20, 5",
        "3, 30, 0",
        "7, 10, 100000",
        "21, 4, 0",
        "33, 2, 17",
        "63, 0, 0",
        "63, 3, 0",
        "70, 1, 0"
    })
    void keysKeepTheirNumbersAsTheTableGrowsAndSortInTheStandardOrder(int length, int bits, int expected) {
        Random random = new Random(31L * length + bits);
        KeyTable table = new KeyTable(length, expected);
        Map<Key, Integer> model = new LinkedHashMap<>();
        for (int step = 0; step < 8000; step++) {
            Key key = randomKey(random, length, bits);
            assertEquals(model.getOrDefault(key, -1), table.find(key.alpha(), key.mask()));
            if (random.nextInt(4) > 0) {
                model.putIfAbsent(key, model.size());
                int[] borrowed = key.alpha();
                assertEquals(model.get(key), table.intern(borrowed, key.mask()));
                Arrays.fill(borrowed, 9);
            }
            assertEquals(model.size(), table.size());
        }
        model.forEach((key, number) -> {
            int[] alpha = new int[length];
            table.read(number, alpha);
            assertArrayEquals(key.alpha(), alpha);
            assertArrayEquals(
                    key.alpha(),
                    IntStream.range(0, length).map(i -> table.entry(number, i)).toArray());
            assertEquals(key.mask(), table.mask(number));
            assertEquals(number, table.find(key.alpha(), key.mask()));
        });
        int[] sorted =
                model.keySet().stream().sorted(STANDARD).mapToInt(model::get).toArray();
        for (IntPredicate keep : List.<IntPredicate>of(key -> true, key -> key % 3 == 1, key -> false)) {
            assertArrayEquals(Arrays.stream(sorted).filter(keep).toArray(), table.sorted(keep));
        }
    }

    @Test
    void growthStopsAtTheLimitOnTerms() {
        KeyTable table = new KeyTable(1, 0);
        assertRefused(
                () -> Limit.TERMS.with(
                        100,
                        () -> IntStream.range(0, 1000)
                                .map(i -> table.intern(new int[] {i}, 0))
                                .sum()),
                "the number of terms",
                "terms limit of 100");
    }
}
