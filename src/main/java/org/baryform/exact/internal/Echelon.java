package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;

/**
 * A row echelon form, by fraction-free sparse elimination. Rows are kept as whole numbers without a common factor, so
 * their entries are never larger than the minors of Bareiss's method, and usually far smaller.
 */
public final class Echelon {
    /** Each row, by the column of its first entry. */
    private final NavigableMap<Integer, SparseVector> rows = new TreeMap<>();

    public Echelon(List<SparseVector> given) {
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
    private static SparseVector eliminate(SparseVector row, int i, SparseVector pivot) {
        Tasks.checkInterrupt();
        BigInteger a = pivot.values().numerators().get(0);
        BigInteger b = row.values().numerators().get(i);
        BigInteger common = Numbers.gcd(a, b);
        return row.numeratorSum(a.divide(common), pivot, b.divide(common).negate())
                .primitive();
    }

    public int rank() {
        return rows.size();
    }

    /** The reduced rows, by pivot column: each has 1 there, and 0 in every other pivot column. */
    public NavigableMap<Integer, SparseVector> reduced() {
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

    /** The determinant of a square matrix, by Bareiss's dense elimination. */
    public static BigFraction determinant(List<SparseVector> rows) {
        int n = rows.size();
        Checks.limit(Limit.ENTRIES, (long) n * n, "the number of entries in the matrix");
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
        for (int k = 0; k < n; k++) {
            Tasks.checkInterrupt();
            for (int i = k + 1; i < n && a[k][k].signum() == 0; i++) {
                Collections.swap(Arrays.asList(a), i, k);
                denominator = denominator.negate();
            }
            if (a[k][k].signum() == 0) {
                return BigFraction.ZERO;
            }
            for (int i = k + 1; i < n; i++) {
                for (int j = k + 1; j < n; j++) {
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
