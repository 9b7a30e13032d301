package org.baryform.numeric.internal;

import java.util.Arrays;
import org.baryform.simplex.internal.Masks;

/** Integrals of smooth k-forms over faces, by Gauss rules from a first level on. */
record FaceIntegrals(SmoothData data, int firstLevel) {
    /**
     * The integral over a k-face, oriented by its increasing vertices, after it is shrunk towards the first vertex of a
     * larger face of the boundary, or of itself.
     */
    SimplexRule.Result over(long face, long within, double shrink, double tolerance) {
        int k = data.order();
        int[] vertices = Masks.toArray(face);
        double[] minors = data.frame(face).minors()[0];
        double[] lambda = new double[data.variables];
        double volume = Math.pow(shrink, k);
        int holder = data.holder(within);
        return SimplexRule.integrate(k, firstLevel, 1, tolerance * data.scale(), (mu, weight, sums) -> {
            Arrays.fill(lambda, 0);
            lambda[Masks.first(within)] = 1 - shrink;
            for (int i = 0; i <= k; i++) {
                lambda[vertices[i]] += shrink * mu[i];
            }
            sums[0] += volume * weight * SmoothData.dot(minors, data.call(holder, lambda));
        });
    }

    /** The integral over the boundary of a (k+1)-face, shrunk towards its first vertex unless it is the whole cell. */
    SimplexRule.Result around(long face, double shrink, double tolerance) {
        double sum = 0;
        double error = 0;
        for (int v : Masks.toArray(face)) {
            long side = face ^ (1L << v);
            SimplexRule.Result part =
                    over(side, face == Masks.all(data.variables) ? side : face, shrink, tolerance / (data.order() + 2));
            sum += Masks.sign(face, v) * part.values()[0];
            error += part.error();
        }
        return new SimplexRule.Result(new double[] {sum}, error);
    }
}
