package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.fraction.BigFraction;
import java.util.BitSet;
import java.util.concurrent.Executor;
import org.baryform.exact.internal.Fractions;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.IndexSort;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.blend.internal.Lattice;
import org.baryform.exact.Limit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baryform.simplex.internal.Masks;
import org.baryform.exact.internal.Matrices;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Terms;

/**
 * The matrix of E on a full space, from one extension for each orbit of basis functions.
 *
 * <p>The form E u − u has zero trace and commutes with relabelling the vertices. So the interior part of a column is
 * that of its orbit's representative, relabelled. That takes only signed sums of its coefficients, and since it can be
 * undone in the same way it keeps them in lowest terms.
 */
final class ExtensionMatrix {
    private final Basis basis;
    private final int variables;
    /** The boundary functions come first, so this is also the number of the first interior one. */
    private final int columns;

    private final int interior;

    /** A column is the sign times the relabelled representative of its orbit. */
    private record Member(int column, int orbit, int sign) {}

    ExtensionMatrix(Basis basis) {
        this.basis = basis;
        variables = basis.shape().variables();
        interior = basis.perFace(variables - 1);
        columns = basis.size() - interior;
    }

    RationalMatrix compute(Executor executor) {
        KeyTable orbits = new KeyTable(variables, 0);
        Map<IndexSet, List<Member>> byRelabelling = new LinkedHashMap<>();
        int[] beta = new int[variables];
        for (int column = 0; column < columns; column++) {
            long sigma = basis.leadingTerm(column, beta);
            // Vertices outside σ first, and high powers first: vertex 0 then makes the representative normal.
            int[] image = Masks.toArray(Masks.all(variables));
            IndexSort.sort(image, (a, b) -> Masks.has(sigma, a) == Masks.has(sigma, b)
                    ? beta[b] - beta[a]
                    : Boolean.compare(Masks.has(sigma, a), Masks.has(sigma, b)));
            int[] sorted = new int[variables];
            Arrays.setAll(sorted, i -> beta[image[i]]);
            long last = Masks.all(variables) ^ Masks.all(variables - basis.shape().order());
            byRelabelling
                    .computeIfAbsent(IndexSet.of(image), key -> new ArrayList<>())
                    .add(new Member(column, orbits.intern(sorted, last), Masks.mapSign(last, image)));
        }
        Lattice lattice = new Lattice(basis.shape());
        AtomicLong entries = new AtomicLong();
        List<SparseVector> representatives = Tasks.map(executor, orbits.size(), orbit -> {
            int[] alpha = new int[variables];
            orbits.read(orbit, alpha);
            Terms extension = lattice.extend(Terms.single(BigFraction.ONE, alpha, orbits.mask(orbit)), Tasks.SERIAL);
            SparseVector column = Objects.requireNonNull(basis.coordinates(extension));
            Limit.ENTRIES.check(entries.addAndGet(column.size()), "the number of entries in the matrix");
            return column;
        });
        long estimate = byRelabelling.values().stream()
                .flatMap(List::stream)
                .mapToLong(member -> representatives.get(member.orbit).size())
                .sum();
        Limit.ENTRIES.check(estimate, "the number of entries in the matrix");

        List<Map.Entry<IndexSet, List<Member>>> groups = new ArrayList<>(byRelabelling.entrySet());
        SparseVector[] result = new SparseVector[columns];
        Tasks.map(executor, groups.size(), g -> {
            Relabelling relabelling = new Relabelling(groups.get(g).getKey().toArray());
            for (Member member : groups.get(g).getValue()) {
                result[member.column] = relabelling.apply(member, representatives.get(member.orbit));
            }
            return g;
        });
        return Matrices.of(basis.size(), Arrays.asList(result));
    }

    /** One relabelling, as a sparse matrix of signs on the interior functions. */
    private final class Relabelling {
        private final int[] image;
        /** For each interior function, once it is needed: ± (1 + the number of each function in its image). */
        private final int[] @Nullable [] targets = new int[interior][];

        private final IntegerVector sum = new IntegerVector(interior);
        private final BitSet touched = new BitSet(interior);
        private final int[] rows = new int[interior + 1];

        Relabelling(int[] image) {
            this.image = image;
        }

        private int[] targets(int function) {
            int[] known = targets[function];
            if (known != null) {
                return known;
            }
            int[] beta = new int[variables];
            long source = basis.leadingTerm(columns + function, beta);
            int[] moved = new int[variables];
            for (int i = 0; i < variables; i++) {
                moved[image[i]] = beta[i];
            }
            long sigma = Masks.map(source, image);
            int sign = Masks.mapSign(source, image);
            int m = Masks.first(MultiIndices.support(moved));
            long others = sigma & ~(1L << m);
            int[] result = others == sigma ? new int[1] : Masks.toArray(Masks.all(variables) ^ sigma);
            for (int i = 0; i < result.length; i++) {
                // Where dλ_m is present, Σ dλ = 0 replaces it.
                long tau = others == sigma ? sigma : others | (1L << result[i]);
                int turn = others == sigma ? 1 : -Masks.sign(others, m) * Masks.sign(others, result[i]);
                result[i] = sign * turn * (1 + basis.indexOf(moved, tau) - columns);
            }
            targets[function] = result;
            return result;
        }

        SparseVector apply(Member member, SparseVector representative) {
            Tasks.checkInterrupt();
            IntegerVector source = representative.values().numerators();
            // Entry 0 is the boundary function itself.
            for (int i = 1; i < representative.size(); i++) {
                for (int target : targets(representative.index(i) - columns)) {
                    sum.add(Math.abs(target) - 1, source, i, (long) Integer.signum(target) * member.sign);
                    touched.set(Math.abs(target) - 1);
                }
            }
            int count = 1;
            rows[0] = member.column;
            for (int row = touched.nextSetBit(0); row >= 0; row = touched.nextSetBit(row + 1)) {
                if (!sum.isZero(row)) {
                    rows[count++] = columns + row;
                }
            }
            touched.clear();
            IntegerVector values = new IntegerVector(count, sum.width());
            values.set(0, source, 0);
            for (int i = 1; i < count; i++) {
                values.set(i, sum, rows[i] - columns);
                sum.clear(rows[i] - columns, 1);
            }
            return new SparseVector(Arrays.copyOf(rows, count), new Fractions(values, representative.values().denominator()));
        }
    }
}
