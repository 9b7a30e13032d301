package org.baryform.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.baryform.space.NodeNumbering;
import org.baryform.space.internal.Nodes;

/** The unit square or cube, cut into simplices whose vertices are in random orders. */
public final class Grid {
    public final int n;
    public final int r;
    public final List<int[]> cells = new ArrayList<>();
    /** Each node, in steps of the finest lattice. */
    public final List<List<Integer>> lattice = new ArrayList<>();

    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final Set<Integer> onEdges = new HashSet<>();
    private final int steps;

    public Grid(int n, int r, int cubes, NodeNumbering numbering, long seed) {
        this.n = n;
        this.r = r;
        steps = cubes * r;
        Random random = new Random(seed);
        for (int cube = 0; cube < Math.pow(cubes, n); cube++) {
            for (String path : (n == 2 ? "01 10" : "012 021 102 120 201 210").split(" ")) {
                int[] corner = {cube % cubes, cube / cubes % cubes, cube / cubes / cubes};
                List<int[]> vertices = new ArrayList<>(List.of(corner.clone()));
                for (char axis : path.toCharArray()) {
                    corner[axis - '0']++;
                    vertices.add(corner.clone());
                }
                Collections.shuffle(vertices, random);
                cells.add(Nodes.of(n, r, numbering).stream()
                        .mapToInt(alpha -> node(alpha, vertices))
                        .toArray());
            }
        }
    }

    private int node(int[] alpha, List<int[]> vertices) {
        List<Integer> place = IntStream.range(0, 3)
                .mapToObj(c -> IntStream.rangeClosed(0, n)
                        .map(v -> alpha[v] * vertices.get(v)[c])
                        .sum())
                .toList();
        if (numbers.putIfAbsent(place, lattice.size()) == null) {
            lattice.add(place);
        }
        if (Arrays.stream(alpha).filter(power -> power > 0).count() <= 2) {
            onEdges.add(numbers.get(place));
        }
        return numbers.get(place);
    }

    /** Whether a node is on no edge, and not on the boundary. */
    public boolean isFree(int node) {
        return !onEdges.contains(node)
                && lattice.get(node).subList(0, n).stream().allMatch(x -> x > 0 && x < steps);
    }

    public int[] freeNodes() {
        return IntStream.range(0, lattice.size()).filter(this::isFree).toArray();
    }

    public double[] nodes(UnaryOperator<double[]> map) {
        return lattice.stream()
                .flatMapToDouble(place -> Arrays.stream(map.apply(
                        place.stream().mapToDouble(x -> (double) x / steps).toArray())))
                .toArray();
    }

    /** No bubble has degree 2, so E gives this map back from the edges. It keeps the plane z = 0. */
    public static double[] quadratic(double[] p) {
        return new double[] {
            p[0] + 0.2 * p[1] * p[1] + 0.1 * p[2] * p[2], p[1] + 0.15 * p[0] * p[0], p[2] + 0.1 * p[2] * p[0]
        };
    }

    /** The nodes under a map, with the free ones a little off. */
    public double[] shaken(UnaryOperator<double[]> map) {
        return IntStream.range(0, lattice.size())
                .mapToObj(node -> {
                    double[] p = lattice.get(node).stream()
                            .mapToDouble(x -> (double) x / steps)
                            .toArray();
                    IntStream.range(0, isFree(node) ? n : 0).forEach(c -> p[c] += 1e-6 * (1 + (node + c) % 3));
                    return map.apply(p);
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    public int[] flatCells(int from, int to) {
        return cells.subList(from, to).stream().flatMapToInt(Arrays::stream).toArray();
    }

    public Mesh mesh(double[] nodes) {
        return Mesh.of(3, nodes).withRegion(n, r, NodeNumbering.GMSH, flatCells(0, cells.size()));
    }
}
