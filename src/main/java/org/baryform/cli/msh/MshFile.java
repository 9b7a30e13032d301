package org.baryform.cli.msh;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.baryform.exact.internal.BadInput;
import org.baryform.mesh.BlendedMesh;
import org.baryform.mesh.Mesh;
import org.baryform.mesh.internal.Mismatch;
import org.baryform.mesh.internal.Plane;
import org.baryform.space.NodeNumbering;

/** An MSH file as a mesh to blend. Its cells are its complete triangles or tetrahedra of the highest dimension. */
public final class MshFile {
    private final byte[] bytes;
    private final MshReader reader;
    private final NodeTable nodes;
    private final int dimension;
    private final List<ElementBlock> cells;
    private final List<ElementBlock> others;
    /** For each node whose parametric coordinates can follow it, those of its surface. */
    private final Map<Integer, SurfaceParameters> surfaces = new HashMap<>();

    private final Map<SurfaceParameters, Plane> planes = new HashMap<>();
    /** The nodes whose parametric coordinates could not follow them. */
    private final BitSet tied;

    public MshFile(byte[] bytes) {
        this.bytes = bytes;
        reader = new MshReader(bytes);
        nodes = reader.nodes;
        dimension = reader.blocks.values().stream()
                .mapToInt(block -> block.type.shape().dimension)
                .max()
                .orElseThrow();
        Predicate<ElementBlock> isCell = block -> block.type.canBlend() && block.type.shape().dimension == dimension;
        Predicate<ElementBlock> isGhost = block -> reader.ghosts.contains(block.entity);
        cells = reader.blocks.values().stream()
                .filter(isCell.and(isGhost.negate()))
                .toList();
        others = reader.blocks.values().stream().filter(isCell.negate()).toList();
        // In a file with all the partitions, each ghost is a copy of one of its cells.
        BitSet foreign = new BitSet();
        reader.blocks.values().stream()
                .filter(isCell.and(isGhost))
                .flatMapToInt(ElementBlock::nodes)
                .forEach(foreign::set);
        if (!foreign.isEmpty()) {
            cells.stream().flatMapToInt(ElementBlock::nodes).forEach(foreign::clear);
        }
        if (!foreign.isEmpty()) {
            throw new BadInput(
                    "this is one partition with ghost cells, which would no longer match the other files. Blend the whole mesh, and then partition it");
        }
        tied = (BitSet) nodes.withVolumeParameters.clone();
        if (dimension == 2) {
            for (SurfaceParameters surface : nodes.parameters.values()) {
                Optional<Plane> plane = surface.affinePlane(nodes.xyz);
                plane.ifPresent(found -> planes.put(surface, found));
                Arrays.stream(surface.nodes())
                        .forEach(plane.isPresent() ? node -> surfaces.put(node, surface) : tied::set);
            }
        }
    }

    public BlendedMesh blend(boolean keepPlaced, DoubleConsumer progress) {
        Mesh mesh =
                Mesh.of(3, nodes.xyz.length == 3 * nodes.count ? nodes.xyz : Arrays.copyOf(nodes.xyz, 3 * nodes.count));
        for (ElementBlock block : cells) {
            mesh = mesh.withRegion(
                    dimension,
                    block.type.order(),
                    NodeNumbering.GMSH,
                    block.nodes().toArray());
        }
        // A file need not list the elements of a surface that is inside a volume, but its nodes show it.
        mesh = mesh.withFixedNodes(dimension == 3 ? nodes.onSurfaces.stream().toArray() : new int[0])
                .withFixedNodes(tied.stream().toArray())
                .withFixedNodes(
                        others.stream().flatMapToInt(ElementBlock::nodes).toArray())
                .withFixedFaces(others.stream()
                        .filter(block -> block.type.shape() == ElementType.Shape.TRIANGLE)
                        .flatMapToInt(ElementBlock::corners)
                        .toArray());
        try {
            return mesh.withPlacedNodesKept(keepPlaced).withProgress(progress).blend();
        } catch (Mismatch e) {
            throw e.withTags(cellTags());
        }
    }

    /** What a user should know of the file before using the result. */
    List<String> notes(BlendedMesh result) {
        List<String> notes = new ArrayList<>();
        if (result.cellCount() == 0) {
            notes.add(
                    "nothing was blended or checked: there is no complete tetrahedron, and no complete triangle in a flat surface mesh");
        }
        int repeated = fewestCells() - result.cellCount() - result.skippedCells().length;
        if (repeated > 0) {
            notes.add("the mesh has a tangle: some cells are listed more often than their physical groups explain."
                    + " Each counts once here. Surplus elements: " + repeated);
        }
        if (!tied.isEmpty() && result.cellCount() > 0) {
            notes.add(tied.cardinality()
                    + " nodes stay, since their parametric coordinates are not known to be affine and could not"
                    + " follow them. If any are in a flat surface, saving with Mesh.SaveParametric = 0 frees those");
        }
        if (result.movedNodes().length > 0
                && (reader.sections.contains("NodeData") || reader.sections.contains("ElementNodeData"))) {
            notes.add("the data at the nodes is copied as it is, so its values belong to their old places");
        }
        return notes;
    }

    /** How many distinct cells a sound file has at least: from each entity, those of its largest physical group. */
    private int fewestCells() {
        Map<List<Integer>, Integer> inGroups = new HashMap<>();
        Map<Integer, Integer> inEntities = new HashMap<>();
        for (ElementBlock block : cells) {
            int listed = inGroups.merge(List.of(block.entity, block.group), block.count, Integer::sum);
            inEntities.merge(block.entity, listed, Math::max);
        }
        return inEntities.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The tag of each cell, by its number in the mesh. */
    long[] cellTags() {
        return cells.stream().flatMapToLong(ElementBlock::tags).toArray();
    }

    /** How many elements of each kind are no cells, though they have the highest dimension. */
    Map<String, Integer> otherCells() {
        Map<String, Integer> counts = new TreeMap<>();
        others.stream()
                .filter(block -> block.type.shape().dimension == dimension)
                .forEach(block -> counts.merge(block.type.toString(), block.count, Integer::sum));
        return counts;
    }

    int lowerElements() {
        return others.stream()
                .filter(block -> block.type.shape().dimension < dimension)
                .mapToInt(block -> block.count)
                .sum();
    }

    int nodeCount() {
        return nodes.count;
    }

    /** Writes the file again, with the moved nodes changed in every copy of the mesh. */
    public void write(BlendedMesh result, OutputStream out) throws IOException {
        MshPatch patch = new MshPatch(bytes, reader.in.order(), out);
        double[] xyz = result.nodes();
        BitSet moved = new BitSet();
        Arrays.stream(result.movedNodes()).forEach(moved::set);
        for (MshReader.NodeSection section : reader.nodeSections) {
            for (int node = section.first(); node < section.end(); node++) {
                if (moved.get(node)) {
                    move(patch, node, xyz, section.shift());
                }
            }
        }
        patch.finish();
    }

    private void move(MshPatch patch, int node, double[] xyz, int shift) throws IOException {
        patch.replace(
                nodes.places[node] + shift,
                Arrays.copyOfRange(nodes.xyz, 3 * node, 3 * node + 3),
                Arrays.copyOfRange(xyz, 3 * node, 3 * node + 3));
        SurfaceParameters surface = surfaces.get(node);
        if (surface != null) {
            Plane plane = Objects.requireNonNull(planes.get(surface));
            SurfaceParameters.Entry old = Objects.requireNonNull(surface.entries.get(node));
            patch.replace(old.place() + shift, new double[] {old.u(), old.v()}, new double[] {
                surface.at(plane, xyz, node, 0), surface.at(plane, xyz, node, 1)
            });
        }
    }
}
