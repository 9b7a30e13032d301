package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.SignMatrix;
import org.baryform.exact.internal.SparseVector;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;

/**
 * One relabelling of the vertices, acting on interior coordinates. For use on one thread.
 *
 * <p>It takes each run to a run, by a matrix of signs that depends only on the support of the multi-index. Since it
 * can be undone in the same way, it keeps coordinates in lowest terms.
 */
final class Relabelling {
    private final InteriorRuns runs;
    private final int[] image;
    private final int[] inverse;
    /** For each run, once it is needed: 1 + the run that it goes to. */
    private final int[] targets;
    /** For each run that is reached: its matrix. */
    private final @Nullable SignMatrix[] matrices;

    private final Map<Long, SignMatrix> bySupport = new HashMap<>();
    private final int[] alpha;
    /** The runs that the present coordinates reach, as bits, and where the values that go to each one start. */
    private final long[] reached;

    private final int[] offsets;
    private final IntegerVector values = new IntegerVector(1);
    private int[] rows = new int[1];

    /** Vertex i becomes image[i]. */
    Relabelling(InteriorRuns runs, int[] image) {
        this.runs = runs;
        this.image = image;
        inverse = new int[image.length];
        for (int i = 0; i < image.length; i++) {
            inverse[image[i]] = i;
        }
        alpha = new int[image.length];
        targets = new int[runs.count()];
        matrices = new SignMatrix[runs.count()];
        offsets = new int[runs.count()];
        reached = new long[runs.count() / Long.SIZE + 1];
    }

    /** The vector with 1 at one boundary row, and the sign times the relabelled coordinates from a later row on. */
    SparseVector column(int boundaryRow, int firstInteriorRow, InteriorRuns.Coordinates coordinates, int sign) {
        IntegerVector source = coordinates.values().numerators();
        if (rows.length <= source.size()) {
            rows = new int[2 * source.size()];
            values.append(rows.length - values.size());
        }
        rows[0] = boundaryRow;
        values.set(0, coordinates.values().denominator());
        mark(coordinates.runs());
        int count = gather(source, sign, firstInteriorRow);
        return new SparseVector(
                Arrays.copyOf(rows, count),
                new Fractions(values.head(count), coordinates.values().denominator()));
    }

    private void mark(int[] sources) {
        int offset = 0;
        for (int run : sources) {
            int target = targets[run] == 0 ? findTarget(run) : targets[run] - 1;
            reached[target >> 6] |= 1L << target;
            offsets[target] = offset;
            offset += runs.length(run);
        }
    }

    /** Fills rows and values from entry 1 on, without zeros, clears the marks, and returns the number of entries. */
    private int gather(IntegerVector source, int sign, int firstRow) {
        int count = 1;
        for (int word = 0; word < reached.length; word++) {
            for (long bits = reached[word]; bits != 0; bits &= bits - 1) {
                int run = word * Long.SIZE + Masks.first(bits);
                count = Objects.requireNonNull(matrices[run])
                        .apply(source, offsets[run], sign, values, rows, count, firstRow + runs.start(run));
            }
            reached[word] = 0;
        }
        return count;
    }

    private int findTarget(int run) {
        for (int i = 0; i < image.length; i++) {
            alpha[image[i]] = runs.power(run, i);
        }
        int target = runs.find(alpha);
        targets[run] = 1 + target;
        matrices[target] = bySupport.computeIfAbsent(MultiIndices.support(alpha), support -> {
            List<int[]> all = new ArrayList<>();
            for (int place = 0; place < runs.length(target); place++) {
                all.add(row(support, runs.differentials(target, place)));
            }
            return new SignMatrix(all);
        });
        return target;
    }

    /** Σ dλ = 0 replaces dλ_m, for the first m of the support. So σ also takes from each σ with m in place of one j. */
    private int[] row(long support, long sigma) {
        int[] found = new int[1 + Long.bitCount(sigma)];
        int count = pick(found, 0, support, sigma, 1);
        int m = Masks.first(support);
        for (int j : Masks.toArray(sigma & support)) {
            long others = sigma ^ (1L << j);
            count = pick(found, count, support, others | (1L << m), -Masks.sign(others, m) * Masks.sign(others, j));
        }
        return Arrays.copyOf(found, count);
    }

    /** Adds the place of the function that is relabelled to dλ_τ, if its run has one, and returns the new count. */
    private int pick(int[] found, int count, long support, long tau, int sign) {
        long sourceSupport = Masks.map(support, inverse);
        long sigma = Masks.map(tau, inverse);
        if (Masks.has(sigma, Masks.first(sourceSupport))) {
            return count;
        }
        int place = Masks.rank(sigma & sourceSupport, sourceSupport & (sourceSupport - 1));
        found[count] = sign == Masks.mapSign(sigma, image) ? place : ~place;
        return count + 1;
    }
}
