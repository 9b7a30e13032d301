package org.baryform.cli.msh;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baryform.mesh.internal.Plane;

/** The parametric coordinates u and v of the nodes on one surface. They can follow a node only if they are affine. */
final class SurfaceParameters {
    /** How far from affine they may be, relative to the largest of them. */
    private static final double AFFINE = 1e-11;

    /** The parameters of one node, and where they start in the file. */
    record Entry(int place, double u, double v) {
        double get(int i) {
            return i == 0 ? u : v;
        }
    }

    final Map<Integer, Entry> entries = new LinkedHashMap<>();

    void read(int node, MshInput in) {
        entries.put(node, new Entry(in.position(), in.real(), in.real()));
    }

    int[] nodes() {
        return entries.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The plane of the nodes, if they have one and the parameters are affine on it. */
    Optional<Plane> affinePlane(double[] xyz) {
        double largest = entries.values().stream()
                .mapToDouble(entry -> Math.max(Math.abs(entry.u()), Math.abs(entry.v())))
                .max()
                .orElse(0);
        return Plane.through(xyz, nodes())
                .filter(plane -> entries.keySet().stream()
                        .allMatch(node -> IntStream.range(0, 2)
                                .allMatch(
                                        i -> Math.abs(at(plane, xyz, node, i) - given(node, i)) <= AFFINE * largest)));
    }

    /** Parameter i at the position of a node. */
    double at(Plane plane, double[] xyz, int node, int i) {
        return plane.interpolate(corner -> given(corner, i), xyz, node);
    }

    private double given(int node, int i) {
        return Objects.requireNonNull(entries.get(node)).get(i);
    }
}
