package org.baryform.form.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Remedy;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** Checks and orders the faces on which a user gives data. */
public final class Facets {
    private Facets() {}

    /** The same entries, in the order of the vertices that their facets are opposite. Each facet must be there once. */
    public static <T> Map<IndexSet, T> ordered(Map<IndexSet, T> facets, int n) {
        Checks.dimension(n);
        IndexSet[] opposite = new IndexSet[n + 1];
        for (IndexSet facet : facets.keySet()) {
            long mask = Masks.of(facet, n);
            if (facet.size() != n) {
                throw new BadInput(facet + " is not a facet: those of a " + n + "-simplex have " + n + " vertices");
            }
            if (opposite[Masks.first(~mask)] != null) {
                throw repeated(facet, n);
            }
            opposite[Masks.first(~mask)] = facet;
        }
        Map<IndexSet, T> ordered = new LinkedHashMap<>();
        for (int v = 0; v <= n; v++) {
            if (opposite[v] == null) {
                throw new BadInput("no data is given on facet " + Boundary.facet(n + 1, v), Remedy.FACES);
            }
            ordered.put(opposite[v], Objects.requireNonNull(facets.get(opposite[v])));
        }
        return ordered;
    }

    /** The same entries on any faces, lexicographically: which of several faults is named must not depend on the kind of map. */
    public static <T> Map<IndexSet, T> sorted(Map<IndexSet, T> faces, int n) {
        Map<IndexSet, T> sorted = new TreeMap<>(Comparator.comparing(IndexSet::toArray, Arrays::compare));
        sorted.putAll(faces);
        Set<IndexSet> seen = new HashSet<>();
        for (IndexSet face : sorted.keySet()) {
            if (!seen.add(face.sorted())) {
                throw repeated(face, n);
            }
        }
        return sorted;
    }

    public static BadInput repeated(IndexSet face, int n) {
        return new BadInput(name(face.sorted(), n) + " is given twice");
    }

    /** As in "facet [0,1]" or "face [2]". */
    public static String name(IndexSet face, int n) {
        return (face.size() == n ? "facet " : "face ") + face;
    }
}
