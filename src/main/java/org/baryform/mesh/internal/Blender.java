package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Tasks;

/** Moves the free nodes of a mesh to where E puts them, unless that makes a valid cell invalid. */
public final class Blender {
    private static final int CHUNK = 256;
    /** How far the least scaled Jacobian that is reported may be below the true one. */
    private static final double SHARPNESS = 1e-4;

    private final List<MeshCell> cells;
    private final byte[] uses;
    private final List<InnerFace> faces;

    private final DoubleConsumer progress;
    private final AtomicLong done = new AtomicLong();

    private double[] xyz;
    private Range[] ranges;
    private BitSet kept = new BitSet();

    /** The cells are distinct, and the nodes are not changed. */
    public Blender(
            double[] xyz,
            List<MeshCell> cells,
            BitSet fixedNodes,
            Set<List<Integer>> fixedFaces,
            DoubleConsumer progress) {
        this.xyz = xyz;
        this.cells = cells;

        this.progress = progress;
        uses = new byte[xyz.length / 3];
        fixedNodes.stream().forEach(node -> uses[node] = 3);
        for (MeshCell cell : cells) {
            for (int node : cell.nodes()) {
                uses[node] = (byte) Math.min(3, uses[node] + 1);
            }
        }
        faces = InnerFace.find(cells, uses, fixedFaces);
        ranges = new Range[cells.size()];
        forEach(all().toArray(), i -> ranges[i] = cells.get(i).leastJacobian(xyz, Range::hasKnownSign));
    }

    /**
     * Blends until nothing moves. Where old nodes are kept, a second pass can find more to do, since other cells are valid
     * by then. It ends, because a face that has been placed is never put back.
     */
    public void blend() {
        double[] old;
        do {
            old = xyz;
            pass();
        } while (!kept.isEmpty() && !Arrays.equals(old, xyz));
    }

    private void pass() {
        double[] old = xyz;
        Range[] before = ranges;
        xyz = old.clone();
        ranges = before.clone();
        kept = new BitSet();
        BitSet curved = new BitSet();
        all().filter(i -> !cells.get(i).isStraight(old)).forEach(curved::set);
        List<InnerFace> free = faces.stream()
                .filter(face -> curved.get(face.first()) && curved.get(face.second()))
                .toList();
        free.stream()
                .map(face -> face.triangle(cells))
                .filter(face -> !face.isStraight(old))
                .forEach(face -> face.place(xyz));
        BitSet pending = curved;
        while (!pending.isEmpty()) {
            forEach(pending.stream().toArray(), i -> placeInside(i, old));
            BitSet spoilt = new BitSet();
            pending.stream()
                    .filter(i -> before[i].isPositive() && !ranges[i].isPositive())
                    .forEach(spoilt::set);
            spoilt.stream().forEach(i -> {
                restore(Arrays.stream(cells.get(i).nodes()), old);
                ranges[i] = before[i];
            });
            kept.or(spoilt);
            // The neighbours of those cells have got their old faces back.
            pending = new BitSet();
            for (InnerFace face : free) {
                if (spoilt.get(face.first()) || spoilt.get(face.second())) {
                    pending.set(face.first());
                    pending.set(face.second());
                }
            }
            pending.andNot(kept);
        }
    }

    private void placeInside(int i, double[] old) {
        MeshCell cell = cells.get(i);
        if (cell.innerNodes().allMatch(node -> uses[node] == 1)) {
            restore(cell.innerNodes(), old);
            cell.place(xyz);
        }
        ranges[i] = cell.leastJacobian(xyz, Range::hasKnownSign);
    }

    private void restore(IntStream nodes, double[] old) {
        nodes.forEach(node -> System.arraycopy(old, 3 * node, xyz, 3 * node, 3));
    }

    private IntStream all() {
        return IntStream.range(0, cells.size());
    }

    private void forEach(int[] indices, IntConsumer work) {
        Tasks.map((indices.length + CHUNK - 1) / CHUNK, chunk -> {
            int end = Math.min(indices.length, (chunk + 1) * CHUNK);
            Arrays.stream(indices, chunk * CHUNK, end).forEach(work);
            // Each cell is bounded once before and at most once after, unless old nodes are kept.
            progress.accept(Math.min(1, done.addAndGet(end - chunk * CHUNK) / (2.0 * cells.size())));
            return chunk;
        });
    }

    public double[] nodes() {
        return xyz;
    }

    public int[] keptCells() {
        return numbers(kept::get);
    }

    public int[] invalidCells() {
        return numbers(i -> !ranges[i].isPositive());
    }

    public int[] mirroredCells() {
        return numbers(i -> Frame.of(cells.get(i).type().n, xyz, cells.get(i).nodes())
                .filter(frame -> !frame.isPositive())
                .isPresent());
    }

    private int[] numbers(IntPredicate which) {
        return all().filter(which).map(i -> cells.get(i).number()).toArray();
    }

    /** A lower bound. Only the cells that could have the least value are refined. */
    public OptionalDouble leastJacobian() {
        double known = Arrays.stream(ranges).mapToDouble(Range::upper).min().orElse(0);
        Predicate<Range> enough =
                range -> range.hasKnownSign() && range.lower() >= Math.min(known, range.upper()) - SHARPNESS;
        return Tasks.map(
                        cells.size(),
                        i -> enough.test(ranges[i]) ? ranges[i] : cells.get(i).leastJacobian(xyz, enough))
                .stream()
                .mapToDouble(Range::lower)
                .min();
    }
}
