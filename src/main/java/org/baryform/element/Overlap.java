package org.baryform.element;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;

/** Finds the cell on which the functions of two elements both live. */
final class Overlap {
    /** A few units in the last place of a double, which a computed midpoint may be off by. */
    private static final BigFraction ROUNDING = new BigFraction(BigInteger.ONE, BigInteger.ONE.shiftLeft(50));

    /** In a tiny cell far from the origin, rounding is no longer small. No more than this share of a height is allowed for. */
    private static final BigFraction MOST = new BigFraction(1, 1_000_000);

    private Overlap() {}

    /** The smaller cell, which must lie in the other, at least to within the rounding of doubles. */
    static Cell of(Cell first, Cell second) {
        if (first.equals(second) || holds(second, first, BigFraction.ZERO)) {
            return first;
        }
        if (holds(first, second, BigFraction.ZERO)) {
            return second;
        }
        boolean inSecond = holds(second, first, ROUNDING);
        Checks.refuseIf(
                !inSecond && !holds(first, second, ROUNDING),
                "the integrals are taken over the smaller of the two cells, but neither lies in the other");
        Note.warn(
                "the smaller cell reaches outside the other, but only by the rounding of doubles. The integrals are over all of it, as it is given");
        return inSecond ? first : second;
    }

    /** Whether each vertex of a cell lies in another, once its coordinates may be off by a share of the largest ones. */
    private static boolean holds(Cell outer, Cell inner, BigFraction share) {
        int n = outer.dimension();
        List<BigFraction> slack = new ArrayList<>(Collections.nCopies(n + 1, BigFraction.ZERO));
        for (int axis = 0; axis < n && !Numbers.isZero(share); axis++) {
            List<BigFraction> shift = new ArrayList<>(Collections.nCopies(n, BigFraction.ZERO));
            for (List<BigFraction> vertex : outer.vertices()) {
                shift.set(
                        axis,
                        Collections.max(
                                List.of(shift.get(axis), vertex.get(axis).abs().multiply(share))));
            }
            List<BigFraction> change = outer.tangent(shift).dLambda();
            for (int i = 0; i <= n; i++) {
                slack.set(
                        i,
                        Collections.min(
                                List.of(MOST, slack.get(i).add(change.get(i).abs()))));
            }
        }
        for (Point vertex : inner.mapInto(outer).images()) {
            for (int i = 0; i <= n; i++) {
                if (vertex.lambda().get(i).add(slack.get(i)).getNumerator().signum() < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
