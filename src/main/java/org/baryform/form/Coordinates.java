package org.baryform.form;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;

/** Barycentric coordinates, which sum to 1 for a point and to 0 for a vector. */
final class Coordinates {
    private Coordinates() {}

    static List<BigFraction> checked(List<BigFraction> coordinates, BigFraction total, String what) {
        Checks.atLeast("the number of barycentric coordinates", coordinates.size(), 1);
        List<BigFraction> completed = completed(coordinates.subList(1, coordinates.size()), total);
        if (!completed.get(0).equals(coordinates.get(0))) {
            throw new BadInput("the barycentric coordinates of a " + what + " must sum to " + total + ", but "
                    + Numbers.tuple(coordinates) + " do not");
        }
        return completed;
    }

    /** Coordinates 1..n, with coordinate 0 put in front. */
    static List<BigFraction> completed(List<BigFraction> rest, BigFraction total) {
        Checks.dimension(rest.size());
        List<BigFraction> all = new ArrayList<>(List.of(total));
        for (BigFraction value : rest) {
            all.set(0, all.get(0).subtract(value));
            // A zero made from a double hashes unlike ZERO.
            all.add(Numbers.isZero(value) ? BigFraction.ZERO : value);
        }
        return List.copyOf(all);
    }

    static void checkDimension(String what, int actual, int expected) {
        if (actual != expected) {
            throw new BadInput(
                    "a " + what + " of a " + actual + "-simplex cannot be used on a " + expected + "-simplex");
        }
    }
}
