package org.baryform.numeric.internal;

import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Limits;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.internal.Masks;

/** Where each product of two Cartesian components goes in a wedge, and with which sign. */
final class WedgeTable {
    private final int size;
    /** For each product: the left component, the right one, the place and the sign. */
    private final int[] entries;

    WedgeTable(int n, int leftOrder, int rightOrder) {
        size = Masks.choose(n, leftOrder + rightOrder);
        long[] left = ComponentLayout.differentials(n, leftOrder);
        long[] right = ComponentLayout.differentials(n, rightOrder);
        Limits.check(
                Limit.TERMS,
                Numbers.times(size, Numbers.binomial(leftOrder + rightOrder, leftOrder)),
                "the number of products in a wedge");
        IntStream.Builder all = IntStream.builder();
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                if ((left[i] & right[j]) == 0) {
                    all.add(i)
                            .add(j)
                            .add(ComponentLayout.place(n, left[i] | right[j]))
                            .add(Masks.shuffle(left[i], right[j]));
                }
            }
        }
        entries = all.build().toArray();
    }

    double[] apply(double[] u, double[] v) {
        double[] product = new double[size];
        for (int e = 0; e < entries.length; e += 4) {
            product[entries[e + 2]] += entries[e + 3] * u[entries[e]] * v[entries[e + 1]];
        }
        return product;
    }
}
