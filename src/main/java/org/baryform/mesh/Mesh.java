package org.baryform.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.baryform.exact.Parallelism;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.mesh.internal.Blender;
import org.baryform.mesh.internal.CellType;
import org.baryform.mesh.internal.MeshCell;
import org.baryform.mesh.internal.Plane;
import org.baryform.mesh.internal.Triples;
import org.baryform.space.NodeNumbering;
import org.jspecify.annotations.Nullable;

/**
 * A mesh of curved triangles or tetrahedra with equispaced nodes, whose inner nodes {@link #blend} places by E. It is
 * immutable.
 *
 * <p>Vertices and edge nodes never move. Nor do the nodes of a face that is on the boundary of the mesh or of a region,
 * or fixed.
 */
public final class Mesh {
    private static final int HIGHEST_ORDER = 10;

    private final int width;
    private final double[] xyz;
    private List<List<MeshCell>> regions = List.of();
    private BitSet fixedNodes = new BitSet();
    private Set<List<Integer>> fixedFaces = Set.of();
    private boolean keepPlaced;
    private @Nullable Executor executor;
    private DoubleConsumer progress = done -> {};

    private Mesh(int width, double[] xyz) {
        this.width = width;
        this.xyz = xyz;
    }

    /**
     * {@return a mesh with these nodes, and no cells yet}
     *
     * @param dimension the number of coordinates of a node, 2 or 3
     * @param nodes the coordinates, node after node. Nodes are numbered from 0
     * @throws IllegalArgumentException if they do not fill whole nodes, or one is not a number of size at most 1e150
     */
    public static Mesh of(int dimension, double[] nodes) {
        Checks.range("the number of coordinates of a node", dimension, 2, 3);
        checkWhole(nodes.length, dimension, "coordinates", "nodes");
        double[] xyz = new double[nodes.length / dimension * 3];
        for (int i = 0; i < nodes.length; i++) {
            if (!(Math.abs(nodes[i]) <= Triples.LARGEST)) {
                throw new BadInput("node " + i / dimension + " has the coordinate " + nodes[i]);
            }
            xyz[i / dimension * 3 + i % dimension] = nodes[i];
        }
        return new Mesh(dimension, xyz);
    }

    /**
     * {@return this mesh with one more region of cells} Cells are numbered from 0, on through the regions. One that is
     * listed again, with its vertices in any order, counts once, under its first number, and is in each region that lists it.
     *
     * @param n 2 for triangles or 3 for tetrahedra, the same in all regions
     * @param r the order, from 1 to 10
     * @param numbering the order of a cell's nodes
     * @param cells the numbers of the nodes, cell after cell
     * @throws IllegalArgumentException if they do not fill whole cells, or anything is out of range
     */
    public Mesh withRegion(int n, int r, NodeNumbering numbering, int[] cells) {
        Checks.range("the dimension of a cell", n, 2, width);
        Checks.range("the order of a cell", r, 1, HIGHEST_ORDER);
        CellType type = CellType.of(n, r, numbering);
        checkWhole(cells.length, type.size(), "node numbers", "cells");
        checkNodes(cells);
        int first = 0;
        if (!regions.isEmpty()) {
            List<MeshCell> last = regions.get(regions.size() - 1);
            if (last.get(0).type().dimension() != n) {
                throw new BadInput("a mesh cannot have both triangles and tetrahedra as its cells");
            }
            first = last.get(0).number() + last.size();
        }
        Set<Integer> own = Set.of(regions.size());
        List<MeshCell> region = new ArrayList<>();
        for (int at = 0; at < cells.length; at += type.size()) {
            region.add(new MeshCell(type, own, Arrays.copyOfRange(cells, at, at + type.size()), first + region.size()));
        }
        List<List<MeshCell>> more = new ArrayList<>(regions);
        more.add(region);
        return region.isEmpty() ? this : with(copy -> copy.regions = more);
    }

    /**
     * {@return this mesh with more nodes that stay} The other inner nodes of their face or cell stay with them.
     *
     * @param nodes such as those of the cells of other kinds
     * @throws IllegalArgumentException if one is out of range
     */
    public Mesh withFixedNodes(int... nodes) {
        checkNodes(nodes);
        BitSet more = (BitSet) fixedNodes.clone();
        Arrays.stream(nodes).forEach(more::set);
        return with(copy -> copy.fixedNodes = more);
    }

    /**
     * {@return this mesh with more faces of tetrahedra whose nodes stay}
     *
     * @param vertices the three vertices of each, in any order
     * @throws IllegalArgumentException if they do not fill whole faces, or one is out of range
     */
    public Mesh withFixedFaces(int... vertices) {
        checkWhole(vertices.length, 3, "vertices", "faces");
        checkNodes(vertices);
        Set<List<Integer>> more = new HashSet<>(fixedFaces);
        for (int at = 0; at < vertices.length; at += 3) {
            more.add(Arrays.stream(vertices, at, at + 3).sorted().boxed().toList());
        }
        return with(copy -> copy.fixedFaces = more);
    }

    /**
     * {@return this mesh, with a choice for the nodes that were placed on purpose} Those are the free nodes inside a face or
     * cell that are not where Gmsh's rule, the straight cell or E would put them, allowing for the digits that they have.
     *
     * @param keep whether a cell with such nodes stays as it is, with its faces. By default it is blended like any other
     * @since 1.2
     */
    public Mesh withPlacedNodesKept(boolean keep) {
        return with(copy -> copy.keepPlaced = keep);
    }

    /**
     * {@return this mesh, to be blended on this executor in place of the common fork-join pool}
     *
     * @param executor helps the calling thread; {@code Runnable::run} keeps all work on the caller
     */
    public Mesh withExecutor(Executor executor) {
        return with(copy -> copy.executor = executor);
    }

    /**
     * {@return this mesh, with a listener for the progress of blending}
     *
     * @param listener is given an estimate of the share that is done, from 0 to 1, on any thread
     */
    public Mesh withProgress(DoubleConsumer listener) {
        return with(copy -> copy.progress = listener);
    }

    /**
     * {@return the mesh with its free face nodes, and then its cell nodes, where E puts them} Straight cells stay as they are,
     * and so do the triangles of a region that is not flat, and a valid cell that is not shown to hold three quarters
     * of its {@linkplain Validity quality}. Blending the result again moves nothing.
     *
     * @throws IllegalArgumentException if two tetrahedra share a node inside a face, but not all its nodes in their places
     */
    public BlendedMesh blend() {
        return executor == null ? blended() : Parallelism.with(executor, this::blended);
    }

    private BlendedMesh blended() {
        BitSet fixed = (BitSet) fixedNodes.clone();
        Set<Integer> notFlat = new HashSet<>();
        Map<MeshCell, MeshCell> distinct = new LinkedHashMap<>();
        for (List<MeshCell> region : regions) {
            region.forEach(cell -> distinct.merge(cell, cell, MeshCell::merge));
            if (region.get(0).type().dimension() < width
                    && !Plane.isFlat(xyz, nodesOf(region).toArray())) {
                notFlat.addAll(region.get(0).regions());
                nodesOf(region).forEach(fixed::set);
            }
        }
        List<MeshCell> cells = new ArrayList<>();
        IntStream.Builder skipped = IntStream.builder();
        for (MeshCell cell : distinct.values()) {
            if (cell.regions().stream().anyMatch(notFlat::contains)) {
                skipped.add(cell.number());
            } else {
                cells.add(cell);
            }
        }
        Blender blender = new Blender(xyz, cells, fixed, fixedFaces, progress);
        double[] next = blender.blend(keepPlaced);
        BlendedMesh result = new BlendedMesh(
                width, xyz, next, blender, cells.size(), skipped.build().toArray());
        progress.accept(1);
        return result;
    }

    private static IntStream nodesOf(List<MeshCell> cells) {
        return cells.stream().flatMapToInt(cell -> Arrays.stream(cell.nodes()));
    }

    private Mesh with(Consumer<Mesh> change) {
        Mesh copy = new Mesh(width, xyz);
        copy.regions = regions;
        copy.fixedNodes = fixedNodes;
        copy.fixedFaces = fixedFaces;
        copy.keepPlaced = keepPlaced;
        copy.executor = executor;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    private void checkNodes(int[] nodes) {
        for (int node : nodes) {
            Checks.range("the number of a node", node, 0, xyz.length / 3 - 1);
        }
    }

    private static void checkWhole(int count, int each, String parts, String wholes) {
        if (count % each != 0) {
            throw new BadInput(count + " " + parts + " do not fill " + wholes + " of " + each);
        }
    }
}
