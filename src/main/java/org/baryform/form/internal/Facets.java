package org.baryform.form.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Remedy;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** Checks that a map has each facet of a simplex exactly once. */
public final class Facets {
    private Facets() {}

    /**
     * The entries of such a map, by the vertex that their facet is opposite.
     *
     * @param <T> what is given on a facet
     * @param keys the facets as the user ordered their vertices
     * @param values what is given on each
     */
    public record Index<T>(List<IndexSet> keys, List<T> values) {
        public int dimension() {
            return keys.size() - 1;
        }
    }

    /** Takes the dimension from the size of the facets. */
    public static <T> Index<T> index(Map<IndexSet, T> facets) {
        int n = 0;
        for (IndexSet facet : facets.keySet()) {
            n = Math.max(n, facet.size());
        }
        if (n == 0) {
            throw new BadInput("boundary data needs a form on each facet, but no facet is given");
        }
        return index(facets, n);
    }

    public static <T> Index<T> index(Map<IndexSet, T> facets, int n) {
        Checks.dimension(n);
        Map<Integer, Map.Entry<IndexSet, T>> byVertex = new HashMap<>();
        for (Map.Entry<IndexSet, T> entry : facets.entrySet()) {
            IndexSet facet = entry.getKey();
            long mask = Masks.of(facet, n);
            if (facet.size() != n) {
                throw new BadInput(facet + " is not a facet: those of a " + n + "-simplex have " + n + " vertices");
            }
            if (byVertex.put(Masks.first(~mask), entry) != null) {
                throw repeated(facet, n);
            }
        }
        Index<T> index = new Index<>(new ArrayList<>(), new ArrayList<>());
        for (int v = 0; v <= n; v++) {
            Map.Entry<IndexSet, T> entry = byVertex.get(v);
            if (entry == null) {
                throw new BadInput("no data is given on facet " + Boundary.facet(n + 1, v), Remedy.FACES);
            }
            index.keys().add(entry.getKey());
            index.values().add(entry.getValue());
        }
        return index;
    }

    public static BadInput repeated(IndexSet face, int n) {
        return new BadInput(name(face.sorted(), n) + " is given twice");
    }

    /** As in "facet [0,1]" or "face [2]". */
    public static String name(IndexSet face, int n) {
        return (face.size() == n ? "facet " : "face ") + face;
    }
}
