package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Coordinates along the edges of a straight triangle or tetrahedron whose corners are far apart in a set of nodes. So they
 * suit the set, however thin it is, and even if the vertices of a curved cell span nothing.
 */
final class Frame {
    final int[] corners;
    /** For a triangle its unit normal. For a tetrahedron (0, 0, ±1), by the order of its corners. */
    final double[] normal;

    private final double[][] inverse = new double[3][];

    private Frame(int n, double[] xyz, int[] corners, double[] across) {
        this.corners = corners;
        double size = Triples.size(Triples.between(xyz, corners[0], corners[1]));
        // The unit normal of a triangle stands in for a third edge.
        double[][] edges = {across, across, across};
        for (int i = 0; i < n; i++) {
            edges[i] = Triples.divide(Triples.between(xyz, corners[0], corners[i + 1]), size);
        }
        double volume = Triples.dot(Triples.cross(edges[0], edges[1]), edges[2]);
        for (int i = 0; i < 3; i++) {
            inverse[i] = Triples.divide(
                    Triples.cross(edges[(i + 1) % 3], edges[(i + 2) % 3]), i < n ? volume * size : volume);
        }
        normal = n == 2 ? across : new double[] {0, 0, Math.signum(volume)};
    }

    /** Nothing, if the nodes have fewer than n dimensions but for rounding. */
    static Optional<Frame> around(int n, double[] xyz, int[] nodes) {
        int a = nodes[0];
        int b = farthest(xyz, nodes, Triples::size);
        double[] along = Triples.unit(Triples.between(xyz, a, b));
        int c = farthest(xyz, nodes, vector -> Triples.size(Triples.cross(along, vector)));
        double[] across = Triples.unit(Triples.cross(along, Triples.between(xyz, a, c)));
        int d = n == 2 ? c : farthest(xyz, nodes, vector -> Math.abs(Triples.dot(across, vector)));
        return b == a || c == a || d == a
                ? Optional.empty()
                : Optional.of(new Frame(n, xyz, Arrays.copyOf(new int[] {a, b, c, d}, n + 1), across));
    }

    /** By a distance that is a function of the vector from the first node. It is that node, if all are within rounding. */
    private static int farthest(double[] xyz, int[] nodes, ToDoubleFunction<double[]> distance) {
        int best = nodes[0];
        double largest = Triples.ROUNDING * Triples.largest(xyz, nodes, nodes.length);
        for (int node : nodes) {
            double next = distance.applyAsDouble(Triples.between(xyz, nodes[0], node));
            if (next > largest) {
                largest = next;
                best = node;
            }
        }
        return best;
    }

    /** What the rounding of a node amounts to in these coordinates, across the thinnest way. */
    double rounding(double[] xyz) {
        return Triples.ROUNDING
                * Triples.largest(xyz, corners, corners.length)
                * Triples.size(inverse[corners.length - 2]);
    }

    /** The share of the edge from corner 0 to corner i + 1 in a vector. After a triangle's edges comes its normal. */
    double coordinate(int i, double[] vector) {
        return Triples.dot(inverse[i], vector);
    }
}
