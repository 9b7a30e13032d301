package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The plane through three nodes of a set that are far apart. */
public final class Plane {
    /** How far from the plane a node may be, relative to the largest coordinate. */
    private static final double FLAT = 1e-12;

    private final double[] xyz;
    private final int[] corners;
    private final Frame frame;

    private Plane(double[] xyz, int[] corners, Frame frame) {
        this.xyz = xyz;
        this.corners = corners;
        this.frame = frame;
    }

    /** Nothing, if the nodes lie on a line or in no plane. */
    public static Optional<Plane> through(double[] xyz, int[] nodes) {
        int a = nodes[0];
        int b = farthest(nodes, i -> Triples.size(Triples.between(xyz, a, i)));
        double[] edge = Triples.between(xyz, a, b);
        double[] along = Triples.divide(edge, Triples.size(edge));
        int[] corners = {a, b, farthest(nodes, i -> Triples.size(Triples.cross(along, Triples.between(xyz, a, i))))};
        double tolerance = FLAT * Triples.largest(xyz, corners, 3);
        return Frame.of(2, xyz, corners)
                .filter(frame -> Arrays.stream(nodes)
                        .allMatch(i -> Math.abs(frame.height(Triples.between(xyz, a, i))) <= tolerance))
                .map(frame -> new Plane(xyz, corners, frame));
    }

    private static int farthest(int[] nodes, IntToDoubleFunction distance) {
        int best = nodes[0];
        double largest = 0;
        for (int node : nodes) {
            double next = distance.applyAsDouble(node);
            if (next > largest) {
                largest = next;
                best = node;
            }
        }
        return best;
    }

    /** The value, where a node is in the given array, of the affine function with the given values at the three nodes. */
    public double interpolate(IntToDoubleFunction values, double[] positions, int node) {
        double[] offset = new double[3];
        Arrays.setAll(offset, c -> positions[3 * node + c] - xyz[3 * corners[0] + c]);
        double first = values.applyAsDouble(corners[0]);
        return first
                + frame.coordinate(0, offset) * (values.applyAsDouble(corners[1]) - first)
                + frame.coordinate(1, offset) * (values.applyAsDouble(corners[2]) - first);
    }
}
