package org.baryform.cli.table;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;

/** A matrix that is read entry by entry. Entries at one place add up, as they do in assembly. */
final class SparseEntries {
    private final int[] shape;
    private final int size;
    private final Map<Integer, BigFraction> entries = new HashMap<>();

    SparseEntries(int[] shape) {
        Checks.count("axes in a matrix", shape.length, 2);
        this.shape = shape;
        size = Table.entries(shape);
    }

    void add(int row, int column, BigFraction value) {
        Checks.range("the row of an entry", row, 0, shape[0] - 1L);
        Checks.range("the column of an entry", column, 0, shape[1] - 1L);
        entries.merge(row * shape[1] + column, value, BigFraction::add);
    }

    Table toTable() {
        double[] doubles = new double[size];
        entries.forEach((place, value) -> doubles[place] = Rationals.toDouble(value));
        return new Table(shape, doubles, place -> entries.getOrDefault(place, BigFraction.ZERO), false, "");
    }
}
