package org.baryform.exact.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;

/**
 * Gauss-Jordan elimination modulo a prime. A column is a <em>pivot</em> if it is independent of those before it.
 *
 * <p>The row operations are kept, a panel of columns at a time, so that they can be done to other vectors. They take the
 * k-th pivot to the unit vector of its row. An entry gains one product for each pivot, so it is reduced only when read.
 */
final class Elimination {
    private static final int PANEL = 16;
    /** Below so many entries, handing an update to another thread costs more than it saves. */
    static final int SHARED_FROM = 100_000;

    private final Modulus modulus;
    private final List<Panel> panels = new ArrayList<>();
    private final int[] pivots;
    private final int[] pivotRows;
    private final boolean[] taken;
    private int rank;
    private double product = 1;

    /** The row operations v ↦ v + Σ_k v[the row of pivot first + k] · changes[k]. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Panel(int first, double[][] changes) {}

    /** Takes over the columns, which hold digits. */
    Elimination(Modulus modulus, int rows, double[][] columns) {
        this.modulus = modulus;
        pivots = new int[Math.min(rows, columns.length)];
        pivotRows = new int[pivots.length];
        taken = new boolean[rows];
        Stage stage = new Stage("eliminating", columns.length);
        for (int start = 0; start < columns.length; start += PANEL) {
            int end = Math.min(start + PANEL, columns.length);
            Panel panel = new Panel(rank, new double[0][]);
            for (int j = start; j < end; j++) {
                panel = extend(panel, j, columns[j]);
            }
            panels.add(panel);
            if (rank < rows) {
                applyShared(panel, Arrays.copyOfRange(columns, end, columns.length));
            }
            stage.advance(end - start);
        }
    }

    /** The panel with the operations that clear one more column, if that is a pivot. */
    private Panel extend(Panel panel, int j, double[] column) {
        apply(panel, new double[][] {column});
        modulus.reduce(column);
        int row = 0;
        while (row < column.length && (taken[row] || column[row] == 0)) {
            row++;
        }
        if (row == column.length) {
            return panel;
        }
        taken[row] = true;
        pivots[rank] = j;
        pivotRows[rank++] = row;
        product = modulus.reduce(product * column[row]);
        double factor = -modulus.inverse(column[row]);
        column[row] -= 1;
        double[] change = new double[column.length];
        Vectors.add(change, column, factor);
        modulus.reduce(change);
        for (double[] earlier : panel.changes) {
            Vectors.add(earlier, change, earlier[row]);
            modulus.reduce(earlier);
        }
        double[][] changes = Arrays.copyOf(panel.changes, panel.changes.length + 1);
        changes[panel.changes.length] = change;
        return new Panel(panel.first, changes);
    }

    private void applyShared(Panel panel, double[][] vectors) {
        Tasks.sharedIf(
                (long) vectors.length * taken.length >= SHARED_FROM,
                () -> Tasks.inRuns(Arrays.asList(vectors), PANEL, run -> {
                    apply(panel, run.toArray(double[][]::new));
                    return List.of();
                }));
    }

    private void apply(Panel panel, double[][] vectors) {
        Vectors.addProducts(vectors, panel.changes, atPivots(vectors, panel.first, panel.changes.length));
    }

    private double[][] atPivots(double[][] vectors, int first, int count) {
        double[][] entries = new double[vectors.length][count];
        for (int j = 0; j < vectors.length; j++) {
            for (int k = 0; k < count; k++) {
                entries[j][k] = vectors[j][pivotRows[first + k]];
            }
            modulus.reduce(entries[j]);
        }
        return entries;
    }

    /** For each vector of digits, the combination of the pivots that agrees with it in their rows. It spoils the vectors. */
    double[][] solve(double[][] vectors) {
        panels.forEach(panel -> apply(panel, vectors));
        return atPivots(vectors, 0, rank);
    }

    int[] pivots() {
        return Arrays.copyOf(pivots, rank);
    }

    /** The determinant of a square matrix, modulo the prime. */
    long determinant() {
        if (rank < taken.length) {
            return 0;
        }
        boolean odd = false;
        for (int k = 0; k < rank; k++) {
            for (int before = 0; before < k; before++) {
                odd ^= pivotRows[before] > pivotRows[k];
            }
        }
        return (long) (odd ? -product : product);
    }
}
