package org.baryform.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.baryform.field.internal.Tensor;

/**
 * The shapes that {@link FiniteElement#withShape} gives to a scalar element. Each function of the result is a scalar
 * function times one of the constant tensors below, in their order.
 *
 * @since 1.3
 */
public enum ValueShape {
    /** The number 1. */
    SCALAR,
    /** The n unit vectors e_i. */
    VECTOR,
    /** The n² matrices with a single 1, row by row. */
    MATRIX,
    /** For each i ≤ j, row by row, the matrix with a 1 at (i, j) and at (j, i). In the plane that is xx, xy, yy. */
    SYMMETRIC;

    int rank() {
        return switch (this) {
            case SCALAR -> 0;
            case VECTOR -> 1;
            case MATRIX, SYMMETRIC -> 2;
        };
    }

    /** For each of the constant tensors, the places of its ones among all the components. */
    List<List<Integer>> units(int n) {
        List<List<Integer>> units = new ArrayList<>();
        for (int place = 0; place < Tensor.size(n, rank()); place++) {
            int mirrored = place % n * n + place / n;
            if (this != SYMMETRIC || place == mirrored) {
                units.add(List.of(place));
            } else if (place < mirrored) {
                units.add(List.of(place, mirrored));
            }
        }
        return units;
    }

    /** {@return the name in lower case} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
