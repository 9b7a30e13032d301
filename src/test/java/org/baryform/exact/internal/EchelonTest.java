package org.baryform.exact.internal;

import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomFraction;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;

/** The models are dense Gauss-Jordan elimination in fractions, and Laplace's expansion. */
class EchelonTest {
    /** Sparse rows, some of them with entries wider than a word, and some of them combinations of earlier rows. */
    private static List<List<BigFraction>> randomRows(Random random, int height, int width) {
        List<List<BigFraction>> rows = new ArrayList<>();
        double density = 0.3 + 0.7 * random.nextDouble();
        while (rows.size() < height) {
            if (!rows.isEmpty() && random.nextInt(8) == 0) {
                rows.add(plus(rows.get(random.nextInt(rows.size())), randomFraction(random), rows.get(0)));
            } else {
                rows.add(Stream.generate(() -> random.nextDouble() > density
                                ? q(0)
                                : random.nextInt(8) == 0
                                        ? q(random.nextLong(), 7).pow(2)
                                        : randomFraction(random))
                        .limit(width)
                        .toList());
            }
        }
        return rows;
    }

    private static List<BigFraction> plus(List<BigFraction> a, BigFraction factor, List<BigFraction> b) {
        return IntStream.range(0, a.size())
                .mapToObj(j -> a.get(j).add(factor.multiply(b.get(j))))
                .toList();
    }

    private static Map<Integer, List<BigFraction>> gaussJordan(List<List<BigFraction>> given, int width) {
        List<List<BigFraction>> rest = new ArrayList<>(given);
        Map<Integer, List<BigFraction>> reduced = new TreeMap<>();
        IntStream.range(0, width)
                .forEach(j -> rest.stream()
                        .filter(row -> !row.get(j).equals(q(0)))
                        .findFirst()
                        .ifPresent(found -> {
                            List<BigFraction> pivot = found.stream()
                                    .map(x -> x.divide(found.get(j)))
                                    .toList();
                            rest.replaceAll(row -> plus(row, row.get(j).negate(), pivot));
                            reduced.replaceAll(
                                    (column, row) -> plus(row, row.get(j).negate(), pivot));
                            reduced.put(j, pivot);
                        }));
        return reduced;
    }

    private static BigFraction laplace(List<List<BigFraction>> rows) {
        BigFraction sum = q(rows.isEmpty() ? 1 : 0);
        for (int i = 0; i < rows.size(); i++) {
            List<List<BigFraction>> minor = new ArrayList<>(rows);
            BigFraction entry = minor.remove(i).get(0);
            minor.replaceAll(row -> row.subList(1, row.size()));
            sum = sum.add(entry.multiply(i % 2 == 0 ? 1 : -1).multiply(laplace(minor)));
        }
        return sum;
    }

    private static List<SparseVector> sparse(List<List<BigFraction>> rows) {
        return rows.stream().map(SparseVector::of).toList();
    }

    @Property(tries = 300, seed = "1")
    void theReducedRowsAreThoseOfGaussAndJordan(
            @ForAll @IntRange(max = 8) int height, @ForAll @IntRange(max = 8) int width, @ForAll long seed) {
        List<List<BigFraction>> rows = randomRows(new Random(seed), height, width);
        Map<Integer, List<BigFraction>> expected = gaussJordan(rows, width);
        Echelon echelon = new Echelon(sparse(rows), Long.MAX_VALUE);
        Map<Integer, List<BigFraction>> reduced = new TreeMap<>();
        echelon.reduced().forEach((column, row) -> reduced.put(column, row.toList(width)));
        assertEquals(expected, reduced);
        assertEquals(expected.size(), echelon.rank());
    }

    @Property(tries = 300, seed = "2")
    void theDeterminantIsThatOfLaplace(@ForAll @IntRange(max = 5) int size, @ForAll long seed) {
        List<List<BigFraction>> rows = randomRows(new Random(seed), size, size);
        assertEquals(laplace(rows), Echelon.determinant(sparse(rows), Long.MAX_VALUE));
    }
}
