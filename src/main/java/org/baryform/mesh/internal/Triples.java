package org.baryform.mesh.internal;

/** Vectors of three doubles. The nodes of a mesh are one flat array of them. */
public final class Triples {
    /** The largest coordinate, so that no product of two overflows. */
    public static final double LARGEST = 1e150;

    /** Rounding, relative to the largest coordinate: a few units in the last of the 16 digits that Gmsh prints. */
    static final double ROUNDING = 4e-15;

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

    /** It is scaled first, so that the squares do not underflow. */
    static double[] unit(double[] a) {
        double[] scaled = divide(a, size(a));
        return divide(scaled, Math.sqrt(dot(scaled, scaled)));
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

    /** Whether some nodes have so few significant digits that the last one of their largest coordinate is worth a unit. */
    static boolean areRoundedTo(double unit, double[] xyz, int[] nodes) {
        double decimals = Math.floor(Math.log10(largest(xyz, nodes, nodes.length))) - Math.ceil(Math.log10(unit));
        for (int i = 0; i < 3 * nodes.length; i++) {
            double x = Math.abs(xyz[3 * nodes[i / 3] + i % 3]);
            double digits = x == 0 ? 0 : x * Math.pow(10, decimals - Math.floor(Math.log10(x)));
            if (Math.abs(digits - Math.rint(digits)) > 4 * Math.ulp(digits)) {
                return false;
            }
        }
        return true;
    }
}
