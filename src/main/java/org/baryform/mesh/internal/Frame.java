package org.baryform.mesh.internal;

import java.util.Optional;

/** The reference coordinates of the straight triangle or tetrahedron on some vertices. */
final class Frame {
    /** A simplex is degenerate if its volume is below this share of that of a cube around it. */
    private static final double DEGENERATE = 1e-15;

    private final double[][] inverse;
    private final boolean positive;

    private Frame(double[][] inverse, boolean positive) {
        this.inverse = inverse;
        this.positive = positive;
    }

    /** From the first n + 1 nodes; nothing if they are degenerate. */
    static Optional<Frame> of(int n, double[] xyz, int[] nodes) {
        double[][] edges = new double[3][3];
        double size = 0;
        for (int i = 0; i < n; i++) {
            edges[i] = Triples.between(xyz, nodes[0], nodes[i + 1]);
            size = Math.max(size, Triples.size(edges[i]));
        }
        for (int i = 0; i < n; i++) {
            edges[i] = Triples.divide(edges[i], size);
        }
        if (n == 2) {
            // The unit normal stands in for a third edge. It is turned so that its largest entry is positive.
            double[] normal = Triples.cross(edges[0], edges[1]);
            boolean up = Math.max(normal[0], Math.max(normal[1], normal[2])) == Triples.size(normal);
            edges[2] = Triples.divide(normal, (up ? 1 : -1) * Math.sqrt(Triples.dot(normal, normal)));
        }
        double volume = Triples.dot(Triples.cross(edges[0], edges[1]), edges[2]);
        double[][] inverse = new double[3][];
        for (int i = 0; i < 3; i++) {
            inverse[i] = Triples.divide(
                    Triples.cross(edges[(i + 1) % 3], edges[(i + 2) % 3]), i < n ? volume * size : volume);
        }
        return Math.abs(volume) > DEGENERATE ? Optional.of(new Frame(inverse, volume > 0)) : Optional.empty();
    }

    /** The share of the edge from vertex 0 to vertex i + 1 in a vector. */
    double coordinate(int i, double[] vector) {
        return Triples.dot(inverse[i], vector);
    }

    /** The length of a vector's part along a triangle's normal, with a sign. */
    double height(double[] vector) {
        return coordinate(2, vector);
    }

    boolean isPositive() {
        return positive;
    }
}
