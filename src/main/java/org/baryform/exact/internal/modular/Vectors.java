package org.baryform.exact.internal.modular;

import org.baryform.exact.internal.Tasks;

/** The loops in which the time goes. All arrays in one loop have the same index, or HotSpot would not vectorise it. */
final class Vectors {
    private Vectors() {}

    static boolean isZero(double[] x) {
        for (double entry : x) {
            if (entry != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Adds Σ_k factors[j][k] · vectors[k] to each target j. Four vectors at a time serve all the targets, so that they
     * are fetched from memory once.
     */
    static void addProducts(double[][] targets, double[][] vectors, double[][] factors) {
        Tasks.checkInterrupt();
        int k = 0;
        for (; k + 4 <= vectors.length; k += 4) {
            for (int j = 0; j < targets.length; j++) {
                addFour(targets[j], vectors, factors[j], k);
            }
        }
        for (; k < vectors.length; k++) {
            for (int j = 0; j < targets.length; j++) {
                add(targets[j], vectors[k], factors[j][k]);
            }
        }
    }

    static void add(double[] target, double[] vector, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * vector[i];
        }
    }

    private static void addFour(double[] target, double[][] vectors, double[] factors, int k) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        double[] u = vectors[k];
        double[] v = vectors[k + 1];
        double[] w = vectors[k + 2];
        double[] x = vectors[k + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] += a * u[i] + b * v[i] + c * w[i] + d * x[i];
        }
    }
}
