package org.baryform.numeric.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the level at which the Gauss rules should start. Two coarse rules can agree because both miss a narrow feature,
 * so the data is first surveyed with the finest rule, along the edges and some chords of each facet.
 */
final class Survey {
    private static final int CHORDS = 4;

    /** The finest rules differ by this much from rounding alone. */
    private static final double NOISE = 0x1p-44;

    private Survey() {}

    static int firstLevel(SmoothData data, double tolerance) {
        if (data.source != null) {
            return firstLevel(data.source, tolerance);
        }
        int level = 0;
        double[] lambda = new double[data.variables];
        for (int v = 0; v < data.faces.length && data.order() > 0; v++) {
            int facet = v;
            double[][] minors = data.frame(data.faces[v]).minors();
            List<double[]> ends = data.samples(data.faces[v]);
            int vertices = minors.length == 0 ? 0 : Long.bitCount(data.faces[v]);
            for (int a = 0; a < vertices; a++) {
                for (int b = a + 1; b < (vertices > 2 ? vertices + CHORDS : vertices); b++) {
                    double[] from = ends.get(a);
                    double[] to = ends.get(b);
                    SimplexRule.Integrand alongLine = (mu, weight, sums) -> {
                        Arrays.setAll(lambda, i -> mu[0] * from[i] + mu[1] * to[i]);
                        double[] values = data.call(facet, lambda);
                        for (int row = 0; row < minors.length; row++) {
                            double tangential = SmoothData.dot(minors[row], values);
                            sums[2 * row] += weight * mu[0] * tangential;
                            sums[2 * row + 1] += weight * mu[1] * tangential;
                        }
                    };
                    level = Math.max(
                            level,
                            SimplexRule.resolvingLevel(
                                    2 * minors.length, Math.max(tolerance, NOISE) * data.scale(), alongLine));
                }
            }
        }
        return level;
    }
}
