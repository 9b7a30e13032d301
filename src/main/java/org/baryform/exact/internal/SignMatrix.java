package org.baryform.exact.internal;

import java.util.List;

/** A small sparse matrix whose entries are ±1, made to be applied many times. Immutable. */
public final class SignMatrix {
    private static final int ENDS_ROW = 1;
    private static final int NEGATIVE = 2;
    private static final int FLAGS = 2;

    /** The entries, row by row: each is its column, shifted past the two flags. */
    private final int[] entries;

    /** From its rows, none of them empty. A row lists c for +1 in column c, and ~c for −1. */
    public SignMatrix(List<int[]> rows) {
        entries = new int[rows.stream().mapToInt(row -> row.length).sum()];
        int next = 0;
        for (int[] row : rows) {
            Checks.atLeast("the number of entries in a row", row.length, 1);
            for (int entry : row) {
                entries[next++] = entry < 0 ? (~entry << FLAGS) | NEGATIVE : entry << FLAGS;
            }
            entries[next - 1] |= ENDS_ROW;
        }
    }

    /**
     * Multiplies the source's entries from {@code from} on by the sign and this matrix, and writes the results that are
     * not zero to the values from {@code count} on. The indices get their rows, counted from {@code firstRow}. Both
     * need room for every row. Returns the new count.
     */
    public int apply(
            IntegerVector source, int from, int sign, IntegerVector values, int[] indices, int count, int firstRow) {
        if ((source.width() | values.width()) == 1) {
            // No branch depends on the data: every partial sum is written, and only a finished one is kept.
            long[] in = source.words();
            long[] out = values.words();
            int flip = sign & NEGATIVE;
            int next = count;
            int row = firstRow;
            long sum = 0;
            long overflow = 0;
            for (int entry : entries) {
                sum += (1 - ((entry ^ flip) & NEGATIVE)) * in[from + (entry >>> FLAGS)];
                overflow |= IntegerVector.low(sum) ^ sum;
                out[next] = sum;
                indices[next] = row;
                int ends = entry & ENDS_ROW;
                next += ends & (int) ((sum | -sum) >>> 63);
                row += ends;
                sum &= ends - 1;
            }
            if (overflow == 0) {
                return next;
            }
            values.clear(count, row - firstRow);
        }
        return applyWide(source, from, sign, values, indices, count, firstRow);
    }

    private int applyWide(
            IntegerVector source, int from, int sign, IntegerVector values, int[] indices, int count, int firstRow) {
        int next = count;
        int row = firstRow;
        boolean starts = true;
        for (int entry : entries) {
            if (starts) {
                values.clear(next, 1);
            }
            values.addSigned(next, source, from + (entry >>> FLAGS), sign * (1 - (entry & NEGATIVE)));
            starts = (entry & ENDS_ROW) != 0;
            if (starts) {
                indices[next] = row++;
                next += values.isZero(next) ? 0 : 1;
            }
        }
        return next;
    }
}
