package org.baryform.verify.internal.check;

import java.util.Map;
import java.util.stream.Collectors;
import org.baryform.exact.Rationals;
import org.baryform.geometry.Cell;

/** The cells that another code may have used in place of the one that was given. */
public final class UsualCells {
    private UsualCells() {}

    /** The reference cell, stretched to run from −1 to 1. */
    public static Cell wide(int n) {
        return Cell.of(Cell.reference(n).vertices().stream()
                .map(x -> x.stream().map(c -> c.multiply(2).subtract(1)).toList())
                .toList());
    }

    /** The settings of a cause that names a cell. */
    public static Map<String, String> settings(Cell cell) {
        return Map.of(
                "vertices",
                cell.vertices().stream()
                        .map(x -> x.stream().map(Rationals::format).collect(Collectors.joining(",")))
                        .collect(Collectors.joining("; ")));
    }
}
