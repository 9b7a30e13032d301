package org.baryform.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;

/**
 * Assembles a {@link RationalMatrix} from blocks and entries. It starts from zero. Not thread-safe.
 *
 * @since 1.2
 */
public final class MatrixBuilder {
    private final int rowCount;
    private final List<SparseVector> sums;

    MatrixBuilder(int rowCount, int columnCount) {
        this.rowCount = rowCount;
        sums = new ArrayList<>(Collections.nCopies(columnCount, SparseVector.ZERO));
    }

    /**
     * {@return this builder, after entry (i, j) of a block has been added at row rows[i] and column columns[j]}
     * A row or column may be named more than once. A call that throws adds nothing.
     *
     * @param rows one for each row of the block, in any order
     * @param columns one for each column of the block, in any order
     * @param block what to add
     * @throws IllegalArgumentException if there are more or fewer
     * @throws IndexOutOfBoundsException if the matrix has no such row or column
     */
    public MatrixBuilder add(int[] rows, int[] columns, RationalMatrix block) {
        Checks.count("rows for the block", rows.length, block.rowCount());
        Checks.count("columns for the block", columns.length, block.columnCount());
        Arrays.stream(rows).forEach(row -> Objects.checkIndex(row, rowCount));
        Map<Integer, SparseVector> changed = new HashMap<>();
        for (int j = 0; j < columns.length; j++) {
            SparseVector before = changed.getOrDefault(columns[j], sums.get(columns[j]));
            changed.put(
                    columns[j],
                    before.add(ColumnAccess.columns(block).get(j).combine(i -> SparseVector.unit(rows[i]), rowCount)));
        }
        changed.forEach(sums::set);
        return this;
    }

    /**
     * {@return this builder, after one entry has been replaced}
     *
     * @param row its row
     * @param column its column
     * @param value what it is to be, whatever was added there before
     * @throws IndexOutOfBoundsException if the matrix has no such entry
     * @since 1.3
     */
    public MatrixBuilder set(int row, int column, BigFraction value) {
        Objects.checkIndex(row, rowCount);
        SparseVector others = sums.get(column).reindex(i -> i == row ? -1 : i);
        sums.set(column, others.add(SparseVector.unit(row).times(value)));
        return this;
    }

    /** {@return the matrix so far} The builder can still be used. */
    public RationalMatrix build() {
        return ColumnAccess.matrix(rowCount, sums);
    }
}
