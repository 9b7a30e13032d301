package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.internal.Kernel;
import org.baryform.exact.Limit;
import org.baryform.exact.Parallelism;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.IndexSort;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;

/**
 * The matrix of E on a full space, from one extension for each orbit of basis functions.
 *
 * <p>The form E u − u has zero trace and commutes with relabelling the vertices. So the interior part of a column is
 * that of its orbit's representative, relabelled.
 */
final class ExtensionMatrix {
    private ExtensionMatrix() {}

    /** A column is the sign times the relabelled representative of its orbit. */
    private record Member(int column, int orbit, int sign) {}

    static RationalMatrix of(BasisNumbering basis) {
        int variables = basis.shape().variables();
        // The boundary functions come first, so this is also the number of the first interior one.
        int columns = basis.size() - basis.perFace(variables - 1);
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
        Kernel kernel = new Kernel(basis.shape());
        InteriorRuns runs = new InteriorRuns(basis);
        AtomicLong entries = new AtomicLong();
        List<InteriorRuns.Coordinates> representatives = Tasks.map(orbits.size(), orbit -> {
            int[] alpha = new int[variables];
            orbits.read(orbit, alpha);
            Terms interior = Parallelism.with(
                    Tasks.SERIAL, () -> kernel.interior(Terms.single(BigFraction.ONE, alpha, orbits.mask(orbit))));
            Checks.limit(Limit.ENTRIES, entries.addAndGet(1L + interior.size()), "the number of entries in the matrix");
            return runs.coordinates(interior);
        });
        long estimate = byRelabelling.values().stream()
                .flatMap(List::stream)
                .mapToLong(member -> 1L + representatives.get(member.orbit).nonzeros())
                .sum();
        Checks.limit(Limit.ENTRIES, estimate, "the number of entries in the matrix");

        SparseVector[] result = new SparseVector[columns];
        Tasks.map(List.copyOf(byRelabelling.entrySet()), group -> {
            Relabelling relabelling = new Relabelling(runs, group.getKey().toArray());
            for (Member member : group.getValue()) {
                Tasks.checkInterrupt();
                result[member.column] =
                        relabelling.column(member.column, columns, representatives.get(member.orbit), member.sign);
            }
            return group;
        });
        return ColumnAccess.matrix(basis.size(), Arrays.asList(result));
    }
}
