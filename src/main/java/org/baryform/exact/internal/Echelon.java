package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A row echelon form, by fraction-free sparse elimination. Rows are kept as whole numbers without a common factor, so
 * their entries are never larger than the minors of Bareiss's method, and usually far smaller.
 */
public final class Echelon {
    /** Each row, by the column of its first entry. */
    private final NavigableMap<Integer, SparseVector> rows = new TreeMap<>();

    /** The products of words that may still be spent. */
    private long budget;

    /** The work has passed its budget. */
    public static final class OverBudget extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public Echelon(List<SparseVector> given, long budget) {
        this.budget = budget;
        List<SparseVector> pending = new ArrayList<>(given);
        // Short rows make the best pivots: they fill in least.
        pending.sort(Comparator.comparingInt(SparseVector::size));
        for (SparseVector start : pending) {
            SparseVector row = start.primitive();
            while (row.size() > 0) {
                SparseVector pivot = rows.putIfAbsent(row.index(0), row);
                if (pivot == null) {
                    break;
                }
                if (row.size() < pivot.size()) {
                    rows.put(row.index(0), row);
                }
                row = eliminate(row, 0, pivot);
            }
        }
    }

    /** Clears the row's i-th nonzero entry with the pivot row that starts there. */
    private SparseVector eliminate(SparseVector row, int i, SparseVector pivot) {
        BigInteger a = pivot.values().numerators().get(0);
        BigInteger b = row.values().numerators().get(i);
        budget = spend(budget, words(a) * words(row) + words(b) * words(pivot));
        BigInteger common = Numbers.gcd(a, b);
        return row.numeratorSum(a.divide(common), pivot, b.divide(common).negate())
                .primitive();
    }

    /** What is left of a budget after one more step. */
    private static long spend(long budget, long products) {
        Tasks.checkInterrupt();
        if (products > budget) {
            throw new OverBudget();
        }
        return budget - products;
    }

    private static long words(BigInteger number) {
        return number.bitLength() / IntegerVector.BITS + 1L;
    }

    private static long words(SparseVector row) {
        return (long) row.size() * row.values().numerators().width();
    }

    public int rank() {
        return rows.size();
    }

    /** The columns in which the rows start, in increasing order. */
    public int[] pivots() {
        return rows.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The reduced rows, by pivot column: each has 1 there, and 0 in every other pivot column. */
    NavigableMap<Integer, SparseVector> reduced() {
        NavigableMap<Integer, SparseVector> result = new TreeMap<>();
        for (SparseVector start : rows.descendingMap().values()) {
            SparseVector row = start;
            int i = 1;
            while (i < row.size()) {
                SparseVector pivot = result.get(row.index(i));
                if (pivot == null) {
                    i++;
                } else {
                    row = eliminate(row, i, pivot);
                }
            }
            result.put(row.index(0), row);
        }
        result.replaceAll((column, row) -> row.times(row.values().get(0).reciprocal()));
        return result;
    }

    /** The basis of the null space that the reduced form gives, for a matrix with these columns. */
    public static List<SparseVector> nullSpace(int rows, List<SparseVector> columns, long budget) {
        int count = columns.size();
        NavigableMap<Integer, SparseVector> reduced =
                new Echelon(SparseVector.transpose(rows, columns), budget).reduced();
        List<SparseVector> byPivot = SparseVector.transpose(count, placed(reduced, count));
        List<SparseVector> basis = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            if (!reduced.containsKey(j)) {
                basis.add(SparseVector.unit(j).add(byPivot.get(j).times(BigFraction.MINUS_ONE)));
            }
        }
        return basis;
    }

    /** The combinations of the pivot columns that give the right sides, or nothing if one has none. */
    public static Optional<List<SparseVector>> solve(
            int rows, List<SparseVector> columns, List<SparseVector> right, long budget) {
        int count = columns.size();
        List<SparseVector> augmented = new ArrayList<>(columns);
        augmented.addAll(right);
        NavigableMap<Integer, SparseVector> reduced =
                new Echelon(SparseVector.transpose(rows, augmented), budget).reduced();
        if (reduced.ceilingKey(count) != null) {
            return Optional.empty();
        }
        return Optional.of(
                SparseVector.transpose(augmented.size(), placed(reduced, count)).subList(count, augmented.size()));
    }

    /** The reduced rows, each at the place of its pivot, with zero rows between. */
    private static List<SparseVector> placed(Map<Integer, SparseVector> reduced, int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> reduced.getOrDefault(j, SparseVector.ZERO))
                .toList();
    }

    /** The determinant of a square matrix, by Bareiss's dense elimination. */
    public static BigFraction determinant(List<SparseVector> rows, long budget) {
        int n = rows.size();
        BigInteger[][] a = new BigInteger[n][n];
        BigInteger denominator = BigInteger.ONE;
        for (int i = 0; i < n; i++) {
            SparseVector row = rows.get(i);
            Arrays.fill(a[i], BigInteger.ZERO);
            for (int j = 0; j < row.size(); j++) {
                a[i][row.index(j)] = row.values().numerators().get(j);
            }
            denominator = denominator.multiply(row.values().denominator());
        }
        BigInteger previous = BigInteger.ONE;
        long left = budget;
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n && a[k][k].signum() == 0; i++) {
                Collections.swap(Arrays.asList(a), i, k);
                denominator = denominator.negate();
            }
            if (a[k][k].signum() == 0) {
                return BigFraction.ZERO;
            }
            for (int i = k + 1; i < n; i++) {
                for (int j = k + 1; j < n; j++) {
                    // The division takes about as long as the two products.
                    left = spend(left, 2 * (words(a[i][j]) * words(a[k][k]) + words(a[i][k]) * words(a[k][j])));
                    a[i][j] = a[i][j].multiply(a[k][k])
                            .subtract(a[i][k].multiply(a[k][j]))
                            .divide(previous);
                }
            }
            previous = a[k][k];
        }
        return new BigFraction(previous, denominator);
    }
}
