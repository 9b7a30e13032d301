package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds an order and signs of the rows of one matrix, and of its columns alike, under which it equals another. */
final class RowMatch {
    /** A search gives up after comparing this many entries. */
    private static final long MOST_STEPS = 50_000_000;

    private final double[][] theirs;
    private final double[][] ours;
    private final double allowed;

    /** Their rows, each after one that it has a plain entry with, if it has any. That one is its parent, and gives it its sign. */
    private final List<Integer> rows = new ArrayList<>();

    private final int[] parents;
    private final int[] order;
    private final double[] signs;
    private long steps;

    /** Entries count as equal if they differ by no more than is allowed. */
    RowMatch(double[][] theirs, double[][] ours, double allowed) {
        this.theirs = theirs;
        this.ours = ours;
        this.allowed = allowed;
        parents = new int[theirs.length];
        order = new int[theirs.length];
        signs = new double[theirs.length];
        BitSet seen = new BitSet();
        for (int next = 0; next < theirs.length; next++) {
            if (next == rows.size()) {
                rows.add(seen.nextClearBit(0));
                parents[rows.get(next)] = -1;
                seen.set(rows.get(next));
            }
            for (int j = seen.nextClearBit(0); j < theirs.length; j = seen.nextClearBit(j + 1)) {
                if (Math.abs(theirs[j][rows.get(next)]) > 10 * allowed) {
                    rows.add(j);
                    parents[j] = rows.get(next);
                    seen.set(j);
                }
            }
        }
    }

    /** The matches in some given orders, and the first that a search finds without signs, or else with them. */
    List<Rearrangement> all(List<List<Integer>> known) {
        List<Rearrangement> found = new ArrayList<>();
        known.forEach(given -> search(i -> List.of(given.get(i)), true).ifPresent(found::add));
        // Rows can stand for each other only if their entries have the same sizes.
        double[][] sizes = Arrays.stream(ours).map(RowMatch::sizes).toArray(double[][]::new);
        List<List<Integer>> choices = Arrays.stream(theirs)
                .map(RowMatch::sizes)
                .map(row -> IntStream.range(0, row.length)
                        .filter(f -> areClose(row, sizes[f]))
                        .boxed()
                        .toList())
                .toList();
        if (!choices.contains(List.of())) {
            search(choices::get, false).or(() -> search(choices::get, true)).ifPresent(found::add);
        }
        return found;
    }

    private static double[] sizes(double[] row) {
        return Arrays.stream(row).map(Math::abs).sorted().toArray();
    }

    private boolean areClose(double[] a, double[] b) {
        int i = a.length - 1;
        while (i >= 0 && Math.abs(a[i] - b[i]) <= allowed) {
            i--;
        }
        return i < 0;
    }

    /** Gives each row in turn its next choice that agrees with the rows before it, and goes back where none does. */
    private Optional<Rearrangement> search(IntFunction<List<Integer>> choices, boolean signed) {
        int[] tried = new int[order.length];
        BitSet taken = new BitSet();
        int place = 0;
        for (steps = 0; place >= 0 && place < order.length && steps < MOST_STEPS; steps++) {
            List<Integer> options = choices.apply(rows.get(place));
            if (tried[place] == options.size()) {
                tried[place--] = 0;
                taken.clear(order[rows.get(Math.max(0, place))]);
                continue;
            }
            int f = options.get(tried[place]++);
            if (!taken.get(f) && agrees(place, f, signed)) {
                taken.set(f);
                place++;
            }
        }

        return place < order.length
                ? Optional.empty()
                : Optional.of(new Rearrangement(Arrays.stream(order).boxed().toList(), signs.clone()).withFewerSigns());
    }

    private boolean agrees(int place, int f, boolean signed) {
        int i = rows.get(place);
        int parent = parents[i];
        order[i] = f;
        signs[i] = signed && parent >= 0 && theirs[i][parent] * signs[parent] * ours[f][order[parent]] < 0 ? -1 : 1;
        for (int before = place; before >= 0; before--, steps++) {
            int j = rows.get(before);
            if (!(Math.abs(theirs[i][j] - signs[i] * signs[j] * ours[f][order[j]]) <= allowed)) {
                return false;
            }
        }
        return true;
    }
}
