package org.baryform.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.baryform.mesh.internal.Blender;

/** The result of {@link Mesh#blend}: the new nodes, and what happened. Lists of nodes and cells are in rising order. */
public final class BlendedMesh {
    private final int width;
    private final double[] xyz;
    private final int[] moved;
    private final int cellCount;
    private final int[] kept;
    private final int[] skipped;
    private final int[] mirrored;
    private final Validity before;
    private final Validity after;

    BlendedMesh(int width, double[] old, Blender blender, Validity before, int cellCount, int[] skipped) {
        double[] next = blender.nodes();
        this.width = width;
        this.before = before;
        this.cellCount = cellCount;
        this.skipped = skipped;
        xyz = next;
        moved = IntStream.range(0, old.length / 3)
                .filter(i -> !Arrays.equals(old, 3 * i, 3 * i + 3, next, 3 * i, 3 * i + 3))
                .toArray();
        kept = blender.keptCells();
        mirrored = blender.mirroredCells();
        after = moved.length == 0 ? before : new Validity(blender);
    }

    /** {@return the coordinates of all nodes, laid out as they were given} */
    public double[] nodes() {
        double[] nodes = new double[xyz.length / 3 * width];
        Arrays.setAll(nodes, i -> xyz[i / width * 3 + i % width]);
        return nodes;
    }

    /** {@return the nodes that have moved} The others keep every bit. */
    public int[] movedNodes() {
        return moved.clone();
    }

    /** {@return the number of distinct cells, without the skipped ones} */
    public int cellCount() {
        return cellCount;
    }

    /** {@return the valid cells that keep their old nodes, since they would have become invalid} */
    public int[] keptCells() {
        return kept.clone();
    }

    /** {@return the triangles of regions that are not flat, which are neither blended nor checked} */
    public int[] skippedCells() {
        return skipped.clone();
    }

    /**
     * {@return the cells whose vertices are in negative order} That alone does not make a cell invalid. A triangle is seen
     * from the positive end of the axis that is nearest to its normal.
     */
    public int[] mirroredCells() {
        return mirrored.clone();
    }

    /** {@return the validity of the mesh as it was given} */
    public Validity before() {
        return before;
    }

    /** {@return the validity with the new nodes} */
    public Validity after() {
        return after;
    }
}
