package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Tasks;

/** Finds an order and signs of the rows of one square matrix, and of its columns alike, under which it equals another. */
final class RowMatch {
    private final double[][] theirs;
    private final double[][] ours;
    private final double allowed;
    private final long mostSteps;

    /** Their rows in the order of the search. */
    private final int[] rows;

    /** For each row, the one before it with which it has the largest entry, and which gives it its sign; or −1. */
    private final int[] parents;

    private final int[] order;
    private final double[] signs;
    private long steps;

    /** Entries count as equal if they differ by no more than is allowed. A search gives up after comparing so many. */
    RowMatch(double[][] theirs, double[][] ours, double allowed, long mostSteps) {
        this.theirs = theirs;
        this.ours = ours;
        this.allowed = allowed;
        this.mostSteps = mostSteps;
        rows = new int[theirs.length];
        parents = new int[theirs.length];
        order = new int[theirs.length];
        signs = new double[theirs.length];
    }

    /** For each of their rows, those of ours whose entries have the same sizes. */
    List<List<Integer>> lookalikes() {
        double[][] sizes = Arrays.stream(ours).map(RowMatch::sizes).toArray(double[][]::new);
        return Arrays.stream(theirs)
                .map(RowMatch::sizes)
                .map(row -> IntStream.range(0, row.length)
                        .filter(f -> areClose(row, sizes[f]))
                        .boxed()
                        .toList())
                .toList();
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

    /**
     * Gives each row in turn its next choice that agrees with the rows before it, and goes back where none does. It never
     * goes back past a row without a parent: the rows before that have no entries with the rest, so any match of them will do.
     */
    Optional<Rearrangement> search(List<List<Integer>> choices, IntPredicate signed, double sign) {
        plan(choices, signed);
        int[] tried = new int[rows.length];
        BitSet taken = new BitSet();
        steps = 0;
        for (int place = 0; place < rows.length; steps++) {
            List<Integer> options = choices.get(rows[place]);
            if (tried[place] < options.size()) {
                int f = options.get(tried[place]++);
                if (!taken.get(f) && agrees(place, f, signed, sign)) {
                    taken.set(f);
                    place++;
                }
            } else if (parents[rows[place]] < 0 || steps > mostSteps) {
                return Optional.empty();
            } else {
                tried[place--] = 0;
                taken.clear(order[rows[place]]);
            }
        }
        return Optional.of(new Rearrangement(Arrays.stream(order).boxed().toList(), signs.clone()));
    }

    /**
     * Rows that leave nothing to guess come first, and then those that have most entries with the rows before them, so that
     * a wrong choice shows soon. Of the rest, one whose sign is fixed comes first.
     */
    private void plan(List<List<Integer>> choices, IntPredicate signed) {
        Tasks.checkInterrupt();
        int[] links = new int[rows.length];
        IntUnaryOperator urgency = i -> {
            int known = 2 * links[i] + (signed.test(i) ? 0 : 1);
            return known > 0 && choices.get(i).size() == 1 ? Integer.MAX_VALUE : known;
        };
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, rows.length).boxed().toList());
        Arrays.fill(parents, -1);
        for (int place = 0; place < rows.length; place++) {
            Integer next = Collections.max(left, Comparator.comparingInt(urgency::applyAsInt));
            left.remove(next);
            rows[place] = next;
            for (int i : left) {
                if (Doubles.link(theirs, i, next) > allowed) {
                    links[i]++;
                    parents[i] = parents[i] < 0 || Doubles.link(theirs, i, next) > Doubles.link(theirs, i, parents[i])
                            ? next
                            : parents[i];
                }
            }
        }
    }

    private boolean agrees(int place, int f, IntPredicate signed, double sign) {
        int i = rows[place];
        int parent = parents[i];
        order[i] = f;
        signs[i] = 1;
        if (signed.test(i) && parent >= 0 && !agrees(i, parent, sign)) {
            signs[i] = -1;
        }
        for (int before = place; before >= 0; before--, steps++) {
            if (!agrees(i, rows[before], sign)) {
                return false;
            }
        }
        return true;
    }

    private boolean agrees(int i, int j, double sign) {
        double factor = sign * signs[i] * signs[j];
        return Math.abs(theirs[i][j] - factor * ours[order[i]][order[j]]) <= allowed
                && Math.abs(theirs[j][i] - factor * ours[order[j]][order[i]]) <= allowed;
    }
}
