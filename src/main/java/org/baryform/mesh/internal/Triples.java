package org.baryform.mesh.internal;

/** Vectors of three doubles. The nodes of a mesh are one flat array of them. */
public final class Triples {
    /** The largest coordinate, so that no product of two overflows. */
    public static final double LARGEST = 1e150;

    private Triples() {}

    /** From one node to another. */
    static double[] between(double[] xyz, int from, int to) {
        return new double[] {
            xyz[3 * to] - xyz[3 * from], xyz[3 * to + 1] - xyz[3 * from + 1], xyz[3 * to + 2] - xyz[3 * from + 2]
        };
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    static double[] divide(double[] a, double by) {
        return new double[] {a[0] / by, a[1] / by, a[2] / by};
    }

    /** The largest entry, in size. */
    static double size(double[] a) {
        return Math.max(Math.abs(a[0]), Math.max(Math.abs(a[1]), Math.abs(a[2])));
    }

    /** The largest coordinate of the first nodes of a list, in size. */
    static double largest(double[] xyz, int[] nodes, int count) {
        double largest = 0;
        for (int i = 0; i < 3 * count; i++) {
            largest = Math.max(largest, Math.abs(xyz[3 * nodes[i / 3] + i % 3]));
        }
        return largest;
    }
}
