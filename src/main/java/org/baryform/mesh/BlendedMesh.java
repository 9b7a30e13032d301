package org.baryform.mesh;

import java.util.Arrays;
import java.util.OptionalDouble;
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
    private final int[] better;
    private final int[] worse;
    private final int[] placed;
    private final int[] tangled;
    private final OptionalDouble worstRatio;
    private final Validity before;
    private final Validity after;

    BlendedMesh(int width, double[] old, double[] next, Blender blender, int cellCount, int[] skipped) {
        this.width = width;
        this.cellCount = cellCount;
        this.skipped = skipped;
        xyz = next;
        moved = IntStream.range(0, old.length / 3)
                .filter(i -> !Arrays.equals(old, 3 * i, 3 * i + 3, next, 3 * i, 3 * i + 3))
                .toArray();
        kept = blender.kept();
        mirrored = blender.mirrored();
        better = blender.better();
        worse = blender.worse();
        placed = blender.placed();
        tangled = blender.tangled();
        worstRatio = blender.worstRatio();
        before = new Validity(blender, false);
        after = new Validity(blender, true);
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

    /** {@return the cells that keep their old nodes, since they are not shown to hold three quarters of their quality} */
    public int[] keptCells() {
        return kept.clone();
    }

    /**
     * {@return the cells that have become valid, or whose {@linkplain Validity quality} is shown to have risen by over 0.1%}
     *
     * @since 1.2
     */
    public int[] betterCells() {
        return better.clone();
    }

    /**
     * {@return the valid cells whose quality is shown to have fallen by over 0.1%}
     *
     * @since 1.2
     */
    public int[] worseCells() {
        return worse.clone();
    }

    /**
     * {@return a lower bound of the new quality over the old in the worse cells, if there are any} It is at least 0.75.
     *
     * @since 1.2
     */
    public OptionalDouble worstQualityRatio() {
        return worstRatio;
    }

    /**
     * {@return the cells that were given with {@linkplain Mesh#withPlacedNodesKept placed nodes}, kept or not}
     *
     * @since 1.2
     */
    public int[] placedCells() {
        return placed.clone();
    }

    /**
     * {@return the valid cells that lie on the same side of a facet as a valid neighbour there, and so overlap it}
     *
     * @since 1.2
     */
    public int[] tangledCells() {
        return tangled.clone();
    }

    /** {@return the triangles of regions that are not flat, which are neither blended nor checked} */
    public int[] skippedCells() {
        return skipped.clone();
    }

    /**
     * {@return the cells whose vertices are in negative order} That alone does not make a cell invalid. A triangle is seen
     * from the positive end of the axis that is nearest to its normal. A valid curved cell goes by the sign of its own
     * determinant, and not by the straight cell.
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
