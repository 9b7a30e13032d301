package org.baryform.form.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;

/**
 * Terms as boundary data.
 *
 * <p>At degree 1 or more, normal terms that belong to the whole simplex span the forms with zero trace, and the others
 * are a basis on the boundary. Boundary data is stored as those others, at the least such degree.
 */
public final class Boundary {
    private Boundary() {}

    /** The stored terms of the trace of some normal terms. */
    public static Terms trace(Terms normal) {
        long all = Masks.all(normal.variables());
        return trace(normal, face -> face != all, () -> facets(normal.variables()));
    }

    /** The same for the trace on some faces. */
    public static Terms trace(Terms normal, FaceSet faces) {
        return trace(normal, faces::contains, faces::faces);
    }

    private static Terms trace(Terms normal, LongPredicate kept, Supplier<List<IndexSet>> faces) {
        Terms terms = NormalForm.raise(normal, Math.max(1, normal.degree())).onFaces(kept);
        if (terms.degree() == 1) {
            return terms;
        }
        Map<IndexSet, Terms> traces = new LinkedHashMap<>();
        for (IndexSet face : faces.get()) {
            Terms trace = NormalForm.least(Substitution.trace(terms, face));
            if (trace.degree() == terms.degree()) {
                return terms;
            }
            traces.put(face, trace);
        }
        return glue(terms.variables(), terms.order(), traces);
    }

    /** The facets opposite vertices 0, 1, and so on. */
    public static List<IndexSet> facets(int variables) {
        return IntStream.range(0, variables).mapToObj(v -> facet(variables, v)).toList();
    }

    /** The facet opposite a vertex. */
    public static IndexSet facet(int variables, int vertex) {
        return Masks.toSet(Masks.all(variables) ^ (1L << vertex));
    }

    /** The stored terms of data on some increasing faces, each in its own variables and at its least degree. */
    public static Terms glue(int variables, int order, Map<IndexSet, Terms> traces) {
        int degree = traces.values().stream().mapToInt(Terms::degree).reduce(1, Math::max);
        Map<Long, Terms> placed = new LinkedHashMap<>();
        List<Terms> parts = new ArrayList<>();
        for (Map.Entry<IndexSet, Terms> trace : traces.entrySet()) {
            int[] vertices = trace.getKey().toArray();
            Terms terms = Substitution.rename(NormalForm.raise(trace.getValue(), degree), vertices, variables);
            Terms fresh = terms;
            for (Map.Entry<Long, Terms> earlier : placed.entrySet()) {
                long other = earlier.getKey();
                checkAgreement(terms, Masks.of(vertices), earlier.getValue(), other);
                // A term that lies in an earlier face has come already.
                fresh = fresh.onFaces(face -> (face & ~other) != 0);
            }
            placed.put(Masks.of(vertices), terms);
            parts.add(fresh);
        }
        return OneDegreeSum.total(new Shape(variables, order, degree), parts);
    }

    /** The start of the complaint about two faces. */
    public static String disagreement(int variables, long first, long second) {
        return "the data on "
                + (Long.bitCount(first) + Long.bitCount(second) == 2 * variables - 2 ? "facets " : "faces ")
                + Masks.toSet(first) + " and " + Masks.toSet(second) + " disagree on their shared face "
                + Masks.toSet(first & second);
    }

    private static void checkAgreement(Terms first, long firstFace, Terms second, long secondFace) {
        int variables = first.variables();
        long shared = firstFace & secondFace;
        Terms a = first.onFaces(face -> (face & ~shared) == 0);
        Terms b = second.onFaces(face -> (face & ~shared) == 0);
        if (!a.equals(b)) {
            IndexSet face = Masks.toSet(shared);
            Terms difference = new MixedDegreeSum(face.size(), a.order())
                    .add(Substitution.trace(a, face))
                    .add(Substitution.trace(b, face), BigFraction.MINUS_ONE)
                    .total();
            int[] names = face.toArray();
            OneDegreeSum named = Substitution.renamed(difference, names, variables, 0);
            Terms shown = named.toTerms(new Shape(variables, a.order(), difference.degree()), difference.denominator());
            throw new BadInput(disagreement(variables, firstFace, secondFace) + ": there the first minus the second is "
                    + Checks.brief(Printer.text(shown)));
        }
    }
}
