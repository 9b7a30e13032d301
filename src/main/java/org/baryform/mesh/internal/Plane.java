package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The plane through three nodes of a set that are far apart. */
public final class Plane {
    /** How far from the plane a node may be, relative to the largest coordinate. */
    private static final double FLAT = 1e-12;

    private final double[] xyz;
    private final Frame frame;

    private Plane(double[] xyz, Frame frame) {
        this.xyz = xyz;
        this.frame = frame;
    }

    /** Nothing, if the nodes lie on a line or in no plane. */
    public static Optional<Plane> through(double[] xyz, int[] nodes) {
        return Frame.around(2, xyz, nodes).map(frame -> new Plane(xyz, frame)).filter(plane -> plane.holds(nodes));
    }

    /** Whether any plane holds the nodes, as many do if they lie on a line. */
    public static boolean isFlat(double[] xyz, int[] nodes) {
        return Frame.around(2, xyz, nodes).stream().allMatch(frame -> new Plane(xyz, frame).holds(nodes));
    }

    private boolean holds(int[] nodes) {
        double tolerance = FLAT * Triples.largest(xyz, frame.corners, 3);
        return Arrays.stream(nodes)
                .allMatch(i -> Math.abs(frame.coordinate(2, Triples.between(xyz, nodes[0], i))) <= tolerance);
    }

    /** The value, where a node is in the given array, of the affine function with the given values at the three nodes. */
    public double interpolate(IntToDoubleFunction values, double[] positions, int node) {
        int[] corners = frame.corners;
        double[] offset = new double[3];
        Arrays.setAll(offset, c -> positions[3 * node + c] - xyz[3 * corners[0] + c]);
        double first = values.applyAsDouble(corners[0]);
        return first
                + frame.coordinate(0, offset) * (values.applyAsDouble(corners[1]) - first)
                + frame.coordinate(1, offset) * (values.applyAsDouble(corners[2]) - first);
    }
}
