package org.baryform.cli.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/** The regular subdivision of a simplex into m^n small ones. */
final class Subdivision {
    private final int n;
    private final int m;
    private final KeyTable numbers;
    private final List<double[]> points = new ArrayList<>();

    Subdivision(int n, int m) {
        this.n = n;
        this.m = m;
        Checks.limit(Limit.TERMS, Numbers.saturate(BigInteger.valueOf(m).pow(n)), "the number of cells in the picture");
        numbers = new KeyTable(n + 1, 0);
        MultiIndices.forEach(n + 1, m, alpha -> {
            numbers.intern(alpha, 0);
            points.add(Arrays.stream(alpha).mapToDouble(a -> (double) a / m).toArray());
        });
    }

    /** Barycentric coordinates. */
    List<double[]> points() {
        return points;
    }

    /** Whether two points lie on one facet of the large simplex. */
    boolean shareAFacet(int a, int b) {
        for (int i = 0; i <= n; i++) {
            if (points.get(a)[i] == 0 && points.get(b)[i] == 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * The numbers of each small simplex's points, oriented as the large one. Each is a path that moves one unit from
     * vertex i − 1 to vertex i once for every i, in some order (Freudenthal's subdivision).
     */
    List<int[]> cells() {
        List<int[]> cells = new ArrayList<>();
        MultiIndices.forEach(n + 1, m, alpha -> walk(alpha.clone(), new int[n + 1], new int[n], 0, cells));
        return cells;
    }

    private void walk(int[] alpha, int[] corners, int[] steps, int taken, List<int[]> cells) {
        corners[taken] = numbers.find(alpha, 0);
        if (taken == n) {
            int[] cell = corners.clone();
            if (Masks.sortingSign(steps) < 0) {
                cell[0] = corners[1];
                cell[1] = corners[0];
            }
            cells.add(cell);
            return;
        }
        long used = Masks.of(Arrays.copyOf(steps, taken));
        for (int i = 1; i <= n; i++) {
            if (!Masks.has(used, i) && alpha[i - 1] > 0) {
                int[] next = alpha.clone();
                next[i - 1]--;
                next[i]++;
                steps[taken] = i;
                walk(next, corners, steps, taken + 1, cells);
            }
        }
    }
}
