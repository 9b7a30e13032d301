package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.internal.Lattice;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Matrices;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.IndexSort;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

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
            IndexSort.sort(
                    image,
                    (a, b) -> Masks.has(sigma, a) == Masks.has(sigma, b)
                            ? beta[b] - beta[a]
                            : Boolean.compare(Masks.has(sigma, a), Masks.has(sigma, b)));
            int[] sorted = new int[variables];
            Arrays.setAll(sorted, i -> beta[image[i]]);
            long last =
                    Masks.all(variables) ^ Masks.all(variables - basis.shape().order());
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
            SparseVector column = numbered(extension);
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

    /** The interior terms of an extension at the numbers of their functions, after its one boundary term at 0. */
    private SparseVector numbered(Terms extension) {
        KeyTable terms = basis.termsOnFace(variables - 1);
        int[] indices = new int[extension.size()];
        IntegerVector values =
                new IntegerVector(indices.length, extension.numerators().width());
        int[] alpha = new int[variables];
        int next = 1;
        for (int t = 0; t < indices.length; t++) {
            extension.read(t, alpha);
            int function = terms.find(alpha, extension.mask(t));
            int place = function < 0 ? 0 : next++;
            indices[place] = function < 0 ? 0 : columns + function;
            values.set(place, extension.numerators(), t);
        }
        return new SparseVector(indices, new Fractions(values, extension.denominator()));
    }

    /** One relabelling, as a sparse matrix of signs on the interior functions. */
    private final class Relabelling {
        private final int[] image;
        /** The most functions in the image of one. */
        private final int stride = variables - basis.shape().order();
        /** For each interior function, once it is needed: ± (1 + the number of each function in its image), then 0. */
        private final int[] targets = new int[Math.multiplyExact(interior, stride + 1)];

        private final IntegerVector sum = new IntegerVector(interior);
        private final long[] touched = new long[interior / Long.SIZE + 1];
        private final int[] moved = new int[variables];

        Relabelling(int[] image) {
            this.image = image;
        }

        private void findTargets(int function) {
            KeyTable terms = basis.termsOnFace(variables - 1);
            for (int i = 0; i < variables; i++) {
                moved[image[i]] = terms.entry(function, i);
            }
            long sigma = Masks.map(terms.mask(function), image);
            int sign = Masks.mapSign(terms.mask(function), image);
            int m = Masks.first(MultiIndices.support(moved));
            int next = function * (stride + 1);
            if (!Masks.has(sigma, m)) {
                targets[next] = sign * (1 + terms.find(moved, sigma));
                return;
            }
            // Σ dλ = 0 replaces dλ_m.
            long others = sigma ^ (1L << m);
            for (long rest = Masks.all(variables) ^ sigma; rest != 0; rest &= rest - 1) {
                int turn = -Masks.sign(others, m) * Masks.sign(others, Masks.first(rest));
                targets[next++] = sign * turn * (1 + terms.find(moved, others | Long.lowestOneBit(rest)));
            }
        }

        SparseVector apply(Member member, SparseVector representative) {
            Tasks.checkInterrupt();
            IntegerVector source = representative.values().numerators();
            // Entry 0 is the boundary function itself.
            for (int i = 1; i < representative.size(); i++) {
                int function = representative.index(i) - columns;
                if (targets[function * (stride + 1)] == 0) {
                    findTargets(function);
                }
                for (int next = function * (stride + 1); targets[next] != 0; next++) {
                    int target = targets[next];
                    int row = Math.abs(target) - 1;
                    sum.addSigned(row, source, i, ((target ^ member.sign) >> 31) | 1);
                    touched[row >> 6] |= 1L << row;
                }
            }
            int most = 1;
            for (long word : touched) {
                most += Long.bitCount(word);
            }
            int[] rows = new int[most];
            IntegerVector values = new IntegerVector(most, sum.width());
            rows[0] = member.column;
            values.set(0, source, 0);
            int count = 1;
            for (int word = 0; word < touched.length; word++) {
                long bits = touched[word];
                touched[word] = 0;
                for (; bits != 0; bits &= bits - 1) {
                    int row = word * Long.SIZE + Masks.first(bits);
                    rows[count] = columns + row;
                    count += values.move(count, sum, row) ? 1 : 0;
                }
            }
            values.truncate(count);
            return new SparseVector(
                    count == most ? rows : Arrays.copyOf(rows, count),
                    new Fractions(values, representative.values().denominator()));
        }
    }
}
