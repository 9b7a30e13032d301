package org.baryform.exact.internal.modular;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Content;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;

/**
 * A matrix with its rows and columns scaled, so that its entries are whole numbers and as short as that makes them. The
 * work on it grows with their length.
 *
 * @param rowFactors what the rows have been multiplied by
 * @param columns the scaled columns
 */
record WholeMatrix(Fractions rowFactors, List<Column> columns) {
    /** Whole numbers without a common factor, and what the column was multiplied by to give them. */
    record Column(SparseVector entries, BigFraction factor) {}

    static WholeMatrix of(int rows, List<SparseVector> columns) {
        List<SparseVector> numerators =
                columns.stream().map(SparseVector::numerators).toList();
        Fractions rowFactors = Fractions.of(Tasks.map(
                SparseVector.transpose(rows, numerators),
                row -> new BigFraction(
                        BigInteger.ONE, Content.of(row.values().numerators()).divisor())));
        return new WholeMatrix(rowFactors, Tasks.map(columns, column -> scale(column, rowFactors)));
    }

    /** Any vector, scaled as a column of this matrix would be. */
    Column scale(SparseVector column) {
        return scale(column, rowFactors);
    }

    private static Column scale(SparseVector column, Fractions rowFactors) {
        SparseVector scaled = column.timesEach(rowFactors);
        SparseVector entries = scaled.primitive();
        return new Column(
                entries,
                entries.size() == 0
                        ? BigFraction.ONE
                        : entries.values().get(0).divide(scaled.values().get(0)));
    }

    List<SparseVector> entries() {
        return columns.stream().map(Column::entries).toList();
    }
}
