package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.IndexSet;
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
        Terms terms = NormalForm.raise(normal, Math.max(1, normal.degree())).onFaces(face -> face != all);
        if (terms.degree() == 1) {
            return terms;
        }
        List<Terms> facets = new ArrayList<>();
        for (int v = 0; v < terms.variables(); v++) {
            Terms facet = NormalForm.least(Substitution.trace(terms, facet(terms.variables(), v)));
            if (facet.degree() == terms.degree()) {
                return terms;
            }
            facets.add(facet);
        }
        return glue(facets);
    }

    /** The facet opposite a vertex. */
    public static IndexSet facet(int variables, int vertex) {
        return Masks.toSet(Masks.all(variables) ^ (1L << vertex));
    }

    /**
     * The stored terms of data given on the facets opposite vertices 0, 1, ..., each in its own variables and at its
     * least degree.
     */
    public static Terms glue(List<Terms> facets) {
        int variables = facets.size();
        int degree = 1;
        BigInteger denominator = BigInteger.ONE;
        for (Terms facet : facets) {
            degree = Math.max(degree, facet.degree());
            denominator = Numbers.lcm(denominator, facet.denominator());
        }
        List<Terms> placed = new ArrayList<>();
        OneDegreeSum union = new OneDegreeSum(variables, 0);
        for (int v = 0; v < variables; v++) {
            Terms raised = NormalForm.raise(facets.get(v), degree);
            Terms terms = Substitution.rename(raised, facet(variables, v).toArray(), variables);
            for (int w = 0; w < v; w++) {
                checkAgreement(terms, v, placed.get(w), w);
            }
            placed.add(terms);
            // A term that misses an earlier vertex has come already, with the facet opposite that vertex.
            long earlier = Masks.all(v);
            Terms fresh = terms.onFaces(face -> (face & earlier) == earlier);
            union.addAll(fresh, denominator.divide(fresh.denominator()));
        }
        return union.toTerms(new Shape(variables, facets.get(0).order(), degree), denominator);
    }

    private static void checkAgreement(Terms first, int v, Terms second, int w) {
        int variables = first.variables();
        long shared = Masks.all(variables) ^ (1L << v) ^ (1L << w);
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
            throw new IllegalArgumentException("the data on facets " + facet(variables, v) + " and "
                    + facet(variables, w) + " disagree on their shared face " + face
                    + ": there the first minus the second is " + Checks.brief(Printer.text(shown)));
        }
    }
}
