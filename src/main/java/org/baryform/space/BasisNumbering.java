package org.baryform.space;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.Simplex;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.OneDegreeSum;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;

/**
 * The numbering of a space's basis, as {@link Space} documents it.
 *
 * <p>Each function is known by its leading term λ^β dλ_σ, a normal term of degree r. For a full space the function is
 * that term. For a trimmed one the leading terms are those with a positive power at the first vertex j of their face,
 * and the function is λ^(β−e_j) φ_(j,σ), whose other terms all sort later.
 */
final class BasisNumbering {
    /** Which faces carry functions. */
    enum Part {
        WHOLE,
        INTERIOR,
        BOUNDARY
    }

    private final Shape shape;
    private final boolean trimmed;
    private final Part part;
    private final int n;
    /** By the dimension of the face: the functions on each, and the number of the first. */
    private final int[] perFace;

    private final int[] offsets;
    /** By the dimension of the face, made on first use. */
    private final AtomicReferenceArray<Layer> layers;

    /** The faces of one dimension, and the leading terms on each in the face's own variables. */
    private record Layer(List<IndexSet> faces, KeyTable terms) {}

    BasisNumbering(int n, int k, int r, boolean trimmed, Part part) {
        this.shape = Shape.of(n + 1, k, Math.max(r, 0));
        this.trimmed = trimmed && k > 0;
        this.part = part;
        this.n = n;
        perFace = new int[n + 1];
        offsets = new int[n + 2];
        layers = new AtomicReferenceArray<>(n + 1);
        for (int m = 0; m <= n; m++) {
            long count = countOnFace(m, k, r);
            long total = Numbers.plus(offsets[m], Numbers.times(count, Numbers.binomial(n + 1L, m + 1L)));
            Checks.limit(Limit.TERMS, total, "the number of basis functions");
            perFace[m] = (int) count;
            offsets[m + 1] = (int) total;
        }
    }

    private long countOnFace(int m, int k, int r) {
        if (r <= 0) {
            // Constant forms belong to no smaller face. Only the n-forms among them have zero trace.
            boolean present =
                    r == 0 && !trimmed && m == n && (part == Part.WHOLE || (part == Part.INTERIOR) == (k == n));
            return present ? Numbers.binomial(n, k) : 0;
        }
        if (part == (m == n ? Part.BOUNDARY : Part.INTERIOR)) {
            return 0;
        }
        return trimmed
                ? Numbers.times(Numbers.binomial(m, k), Numbers.binomial(r + k - 1L, m))
                : Numbers.times(Numbers.binomial((long) r + k, k), Numbers.binomial(r - 1L, (long) m - k));
    }

    Shape shape() {
        return shape;
    }

    int size() {
        return offsets[n + 1];
    }

    /** The number of functions on each face of a dimension. */
    int perFace(int m) {
        return perFace[m];
    }

    /** The number of a face's first function. */
    int start(long face) {
        int m = Long.bitCount(face) - 1;
        return offsets[m] + Masks.rank(face, Masks.all(n + 1)) * perFace[m];
    }

    private Layer layer(int m) {
        Layer layer = layers.get(m);
        if (layer == null) {
            KeyTable terms = new KeyTable(m + 1, perFace[m]);
            long all = Masks.all(m + 1);
            int k = shape.order();
            int[] beta = new int[m + 1];
            if (shape.degree() == 0) {
                Arrays.stream(Masks.subsets(all ^ 1, k)).forEach(sigma -> terms.intern(beta, sigma));
            } else {
                MultiIndices.forEachFilling(beta, all, shape.degree(), k, filled -> {
                    long support = MultiIndices.support(beta);
                    if (!trimmed || beta[0] > 0) {
                        for (long rest : Masks.subsets(support & (support - 1), k - Long.bitCount(all ^ support))) {
                            terms.intern(beta, rest | (all ^ support));
                        }
                    }
                });
            }
            layer = new Layer(Simplex.of(n).faces(m), terms);
            layers.set(m, layer);
        }
        return layer;
    }

    /** The leading terms on a face of a dimension, in that face's own variables, numbered in order. Read-only. */
    KeyTable termsOnFace(int m) {
        return layer(m).terms;
    }

    /** The dimension of a function's face. */
    private int dimensionOf(int i) {
        Objects.checkIndex(i, size());
        int m = 0;
        while (i >= offsets[m + 1]) {
            m++;
        }
        return m;
    }

    /** A function's number if the faces of each dimension, but not the vertices, stand in the reverse order. */
    int withFacesReversed(int i) {
        int m = dimensionOf(i);
        int within = (i - offsets[m]) % perFace[m];
        return m == 0 ? i : offsets[m + 1] - perFace[m] - (i - offsets[m] - within) + within;
    }

    IndexSet face(int i) {
        int m = dimensionOf(i);
        return layer(m).faces.get((i - offsets[m]) / perFace[m]);
    }

    /** Writes the β of function i's leading term, and returns its σ. */
    long leadingTerm(int i, int[] beta) {
        int[] vertices = face(i).toArray();
        int m = vertices.length - 1;
        KeyTable terms = layer(m).terms;
        int key = (i - offsets[m]) % perFace[m];
        Arrays.fill(beta, 0);
        for (int v = 0; v <= m; v++) {
            beta[vertices[v]] = terms.entry(key, v);
        }
        return Masks.map(terms.mask(key), vertices);
    }

    /** The number of the function with this leading term, or -1. */
    int indexOf(int[] beta, long sigma) {
        long face = shape.degree() == 0 ? Masks.all(n + 1) : MultiIndices.support(beta) | sigma;
        int m = Long.bitCount(face) - 1;
        if (perFace[m] == 0) {
            return -1;
        }
        if (m == n) {
            int key = layer(n).terms.find(beta, sigma);
            return key < 0 ? -1 : offsets[n] + key;
        }
        int[] local = Masks.toArray(face);
        long localSigma = 0;
        for (int v = 0; v <= m; v++) {
            localSigma |= (sigma >>> local[v] & 1) << v;
            local[v] = beta[local[v]];
        }
        int key = layer(m).terms.find(local, localSigma);
        return key < 0 ? -1 : start(face) + key;
    }

    /** The combination of the functions with these coordinates, as normal terms of degree r. */
    Terms combination(SparseVector coordinates) {
        OneDegreeSum sum = new OneDegreeSum(n + 1, coordinates.size());
        IntegerVector numerators = coordinates.values().numerators();
        int[] beta = new int[n + 1];
        for (int i = 0; i < coordinates.size(); i++) {
            long sigma = leadingTerm(coordinates.index(i), beta);
            if (!trimmed) {
                sum.add(beta, sigma, numerators, i, 1);
                continue;
            }
            int first = Masks.first(MultiIndices.support(beta));
            long J = sigma | (1L << first);
            beta[first]--;
            for (int j : Masks.toArray(J)) {
                beta[j]++;
                sum.add(beta, J ^ (1L << j), numerators, i, Masks.sign(J, j));
                beta[j]--;
            }
        }
        return sum.normalize().toTerms(shape, coordinates.values().denominator());
    }

    /** The coordinates of normal terms, or null if they are not in the space. On the boundary, of their trace. */
    @Nullable
    SparseVector coordinates(Terms normal) {
        if (normal.isZero()) {
            return SparseVector.ZERO;
        }
        if (normal.degree() > shape.degree()) {
            return null;
        }
        Terms terms = visible(NormalForm.raise(normal, shape.degree()));
        if (trimmed) {
            return peel(terms);
        }
        int[] indices = new int[terms.size()];
        int[] beta = new int[n + 1];
        for (int t = 0; t < indices.length; t++) {
            terms.read(t, beta);
            indices[t] = indexOf(beta, terms.mask(t));
            if (indices[t] < 0) {
                return null;
            }
        }
        return SparseVector.gather(indices, terms.numerators(), terms.denominator());
    }

    private Terms visible(Terms terms) {
        return part == Part.BOUNDARY && shape.degree() > 0 ? terms.onFaces(face -> face != Masks.all(n + 1)) : terms;
    }

    /** A term's place in the order of terms. */
    private record Place(Terms terms, int t) implements Comparable<Place> {
        @Override
        public int compareTo(Place other) {
            return terms.compare(t, other.terms, other.t);
        }
    }

    /** The first term that is left must lead a function; take that function away and go on. */
    private @Nullable SparseVector peel(Terms terms) {
        NavigableMap<Place, BigInteger> rest = new TreeMap<>();
        for (int t = 0; t < terms.size(); t++) {
            rest.put(new Place(terms, t), terms.numerators().get(t));
        }
        IntStream.Builder indices = IntStream.builder();
        IntegerVector values = new IntegerVector(0);
        int[] beta = new int[n + 1];
        while (!rest.isEmpty()) {
            Map.Entry<Place, BigInteger> first = rest.pollFirstEntry();
            if (first.getValue().signum() == 0) {
                continue;
            }
            Place place = first.getKey();
            place.terms.read(place.t, beta);
            int index = indexOf(beta, place.terms.mask(place.t));
            if (index < 0) {
                return null;
            }
            indices.add(index);
            values.set(values.append(1), first.getValue());
            Terms function = visible(combination(SparseVector.unit(index)));
            for (int t = 1; t < function.size(); t++) {
                BigInteger taken = function.numerators().get(t).multiply(first.getValue());
                rest.merge(new Place(function, t), taken.negate(), BigInteger::add);
            }
        }
        return SparseVector.gather(indices.build().toArray(), values, terms.denominator());
    }
}
