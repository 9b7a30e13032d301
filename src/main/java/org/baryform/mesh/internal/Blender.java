package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Tasks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * Moves the free nodes of a mesh to where E puts them, but for those of the cells that would lose too much of their quality.
 *
 * <p>A cell that is kept holds its faces back. Its neighbour must then pass with any choice of the faces that are held back,
 * and not only with all of them. So a verdict depends only on the cell's own old nodes, and holding more faces back never
 * frees a cell. A second run therefore keeps at least the same cells, and finds all else in place.
 */
public final class Blender {
    private static final int CHUNK = 256;
    /** The share of its quality that a valid cell must be shown to hold. */
    private static final double SHARE = 0.75;
    /** A smaller relative change of quality is not counted. */
    private static final double NOTABLE = 1e-3;

    private final List<MeshCell> cells;
    private final double[] old;
    private final double[] xyz;
    private final byte[] uses;
    /** As {@link InnerFaces#find} gives them. */
    private final int[] twins;

    private final Shape[] before;
    private final Shape[] after;
    private final BitSet placed = new BitSet();
    private final BitSet kept = new BitSet();
    private final DoubleConsumer progress;
    private final AtomicLong done = new AtomicLong();

    /** The cells are distinct, and the nodes are not changed. */
    public Blender(
            double[] old,
            List<MeshCell> cells,
            BitSet fixedNodes,
            Set<List<Integer>> fixedFaces,
            DoubleConsumer progress) {
        this.old = old;
        this.cells = cells;
        this.progress = progress;
        xyz = old.clone();
        uses = new byte[old.length / 3];
        fixedNodes.stream().forEach(node -> uses[node] = 3);
        for (MeshCell cell : cells) {
            for (int node : cell.nodes()) {
                uses[node] = (byte) Math.min(3, uses[node] + 1);
            }
        }
        twins = InnerFaces.find(cells, uses, fixedFaces);
        before = new Shape[cells.size()];
        after = new Shape[cells.size()];
    }

    /** Does the work, once, and returns the new nodes. */
    public double[] blend(boolean keepPlaced) {
        BitSet curved = select(all(), i -> {
            MeshCell cell = cells.get(i);
            boolean straight = cell.isStraight(old);
            before[i] = Shape.of(cell, old, straight);
            after[i] = before[i];
            return !straight;
        });
        placed.or(select(curved.stream(), i -> blendFaces(i, curved)));
        BitSet left = keepPlaced ? placed : new BitSet();
        guard(curved, left);
        kept.stream().forEach(i -> {
            Arrays.stream(cells.get(i).nodes()).forEach(node -> System.arraycopy(old, 3 * node, xyz, 3 * node, 3));
            after[i] = before[i];
        });
        curved.stream()
                .filter(i -> !kept.get(i) && hasFreeInside(i))
                .forEach(i -> cells.get(i).place(xyz));
        kept.andNot(left);
        return xyz;
    }

    /** Moves the free faces that a cell is the first to have. Tells whether any free node of it was placed on purpose. */
    private boolean blendFaces(int i, BitSet curved) {
        boolean found = hasFreeInside(i) && cells.get(i).isPlaced(old);
        for (int k = 4 * i; k < 4 * i + 4; k++) {
            if (twins[k] >= 0 && curved.get(twins[k] / 4)) {
                MeshCell face = cells.get(i).face(k % 4);
                found |= face.isPlaced(old);
                if (k < twins[k] && !face.isStraight(old)) {
                    face.place(xyz);
                }
            }
        }
        return found;
    }

    /** Finds the cells that keep their old nodes: some that are given, and those that fail, until all others hold. */
    private void guard(BitSet curved, BitSet given) {
        kept.or(given);
        int[] heldBack = new int[cells.size()];
        BitSet pending = (BitSet) curved.clone();
        BitSet failed = given;
        do {
            failed.stream()
                    .flatMap(i -> Arrays.stream(twins, 4 * i, 4 * i + 4))
                    .filter(twin -> twin >= 0 && curved.get(twin / 4))
                    .forEach(twin -> {
                        heldBack[twin / 4] |= 1 << twin % 4;
                        pending.set(twin / 4);
                    });
            pending.andNot(kept);
            failed = select(pending.stream(), i -> !holds(i, heldBack[i]));
            kept.or(failed);
            pending.clear();
        } while (!failed.isEmpty());
    }

    /** Tries each subset of the faces that are held back, in rising order. The last is all of them, which gives the result. */
    private boolean holds(int i, int heldBack) {
        double had = before[i].quality().upper();
        for (int faces = 0; faces <= heldBack; faces++) {
            if ((faces & ~heldBack) == 0) {
                after[i] = trial(i, faces);
                // Only a cell that is known to be invalid has nothing to lose.
                boolean guarded = had > Range.MARGIN && !after[i].equals(before[i]);
                if (guarded && !(after[i].isValid() && after[i].quality().lower() >= SHARE * had)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The shape that a cell gets if the faces opposite a set of its vertices stay. It is the old one if nothing moves. */
    private Shape trial(int i, int oldFaces) {
        MeshCell cell = cells.get(i);
        CellType type = cell.type();
        double[] was = new double[3 * type.size()];
        double[] local = new double[was.length];
        for (int j = 0; j < type.size(); j++) {
            boolean stays = (oldFaces & ~MultiIndices.support(type.nodes[j])) != 0;
            System.arraycopy(old, 3 * cell.nodes()[j], was, 3 * j, 3);
            System.arraycopy(stays ? old : xyz, 3 * cell.nodes()[j], local, 3 * j, 3);
        }
        MeshCell alone = new MeshCell(
                type, cell.regions(), IntStream.range(0, type.size()).toArray(), cell.number());
        if (hasFreeInside(i)) {
            alone.place(local);
        }
        return Arrays.equals(was, local) ? before[i] : Shape.of(alone, local, alone.isStraight(local));
    }

    private boolean hasFreeInside(int i) {
        return cells.get(i).innerNodes().allMatch(node -> uses[node] == 1);
    }

    /** Shares out a test of some cells, and gives those that pass it. */
    private BitSet select(IntStream among, IntPredicate test) {
        int[] indices = among.toArray();
        BitSet chosen = new BitSet();
        Tasks.map((indices.length + CHUNK - 1) / CHUNK, chunk -> {
                    int end = Math.min(indices.length, (chunk + 1) * CHUNK);
                    int[] found = Arrays.stream(indices, chunk * CHUNK, end)
                            .filter(test)
                            .toArray();
                    // A curved cell is visited three times, unless a neighbour is kept.
                    progress.accept(Math.min(1, done.addAndGet(end - chunk * CHUNK) / (3.0 * cells.size())));
                    return found;
                })
                .forEach(found -> Arrays.stream(found).forEach(chosen::set));
        return chosen;
    }

    public OptionalDouble leastJacobian(boolean blended) {
        return Arrays.stream(blended ? after : before)
                .mapToDouble(Shape::leastScaled)
                .min();
    }

    public int[] invalid(boolean blended) {
        return numbers(i -> !(blended ? after : before)[i].isValid());
    }

    public int[] kept() {
        return numbers(kept::get);
    }

    public int[] placed() {
        return numbers(placed::get);
    }

    public int[] mirrored() {
        return numbers(i -> after[i].isMirrored());
    }

    public int[] tangled() {
        return numbers(Tangles.find(cells, after)::get);
    }

    public int[] better() {
        return numbers(i -> before[i].isValid() ? ratio(i).lower() > 1 + NOTABLE : after[i].isValid());
    }

    public int[] worse() {
        return numbers(this::isWorse);
    }

    public OptionalDouble worstRatio() {
        return all().filter(this::isWorse).mapToDouble(i -> ratio(i).lower()).min();
    }

    private boolean isWorse(int i) {
        return before[i].isValid() && ratio(i).upper() < 1 - NOTABLE;
    }

    private Range ratio(int i) {
        return after[i].quality().over(before[i].quality());
    }

    private int[] numbers(IntPredicate which) {
        return all().filter(which).map(i -> cells.get(i).number()).toArray();
    }

    private IntStream all() {
        return IntStream.range(0, cells.size());
    }
}
