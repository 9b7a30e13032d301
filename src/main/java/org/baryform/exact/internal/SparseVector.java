package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An immutable sparse rational vector. Invariant: indices increase, and values are nonzero and in lowest terms. */
public final class SparseVector {
    public static final SparseVector ZERO =
            new SparseVector(new int[0], new Fractions(new IntegerVector(0), BigInteger.ONE));

    private final int[] indices;
    private final Fractions values;

    /** Takes over arrays that already keep the invariant. */
    public SparseVector(int[] indices, Fractions values) {
        this.indices = indices;
        this.values = values;
        assert values.areLowestAndNonzero(indices.length)
                        && IntStream.range(0, indices.length).allMatch(i -> indices[i] > (i == 0 ? -1 : indices[i - 1]))
                : "the vector breaks its invariant";
    }

    public static SparseVector unit(int index) {
        return new SparseVector(new int[] {index}, new Fractions(IntegerVector.of(BigInteger.ONE), BigInteger.ONE));
    }

    public static SparseVector of(List<BigFraction> dense) {
        Fractions values = Fractions.of(dense);
        return ofDense(values.numerators(), values.denominator());
    }

    /** The nonzero entries of integers over a denominator. */
    public static SparseVector ofDense(IntegerVector numerators, BigInteger denominator) {
        int[] indices = new int[numerators.size()];
        Arrays.setAll(indices, i -> i);
        return gather(indices, numerators, denominator);
    }

    /** The vector with numerators[i] / denominator at indices[i], for distinct indices in any order. */
    public static SparseVector gather(int[] indices, IntegerVector numerators, BigInteger denominator) {
        long[] order = new long[indices.length];
        int count = 0;
        for (int i = 0; i < indices.length; i++) {
            if (!numerators.isZero(i)) {
                order[count++] = (long) indices[i] << 32 | i;
            }
        }
        Arrays.sort(order, 0, count);
        int[] sorted = new int[count];
        IntegerVector values = new IntegerVector(count);
        for (int i = 0; i < count; i++) {
            sorted[i] = (int) (order[i] >> 32);
            values.set(i, numerators, (int) order[i]);
        }
        return new SparseVector(sorted, new Fractions(values, denominator).reduced());
    }

    /** The rows of the matrix with these columns. */
    public static List<SparseVector> transpose(int rows, List<SparseVector> columns) {
        int[] counts = new int[rows];
        BigInteger common = BigInteger.ONE;
        for (SparseVector column : columns) {
            common = Numbers.lcm(common, column.values().denominator());
            for (int i = 0; i < column.size(); i++) {
                counts[column.index(i)]++;
            }
        }
        int[][] indices = new int[rows][];
        IntegerVector[] values = new IntegerVector[rows];
        Arrays.setAll(indices, row -> new int[counts[row]]);
        Arrays.setAll(values, row -> new IntegerVector(counts[row]));
        for (int j = columns.size() - 1; j >= 0; j--) {
            SparseVector column = columns.get(j);
            IntegerVector scale = IntegerVector.of(common.divide(column.values().denominator()));
            for (int i = 0; i < column.size(); i++) {
                int row = column.index(i);
                indices[row][--counts[row]] = j;
                values[row].addProduct(counts[row], column.values().numerators(), i, scale, 0, 1);
            }
        }
        List<SparseVector> result = new ArrayList<>(rows);
        for (int row = 0; row < rows; row++) {
            result.add(new SparseVector(indices[row], new Fractions(values[row], common).reduced()));
        }
        return result;
    }

    /** Vectors of one length, each after the other. They are in lowest terms, and so is the result over their least common denominator. */
    public static SparseVector stack(List<SparseVector> blocks, int length) {
        BigInteger common = BigInteger.ONE;
        int size = 0;
        for (SparseVector block : blocks) {
            common = block.size() == 0 ? common : Numbers.lcm(common, block.values.denominator());
            size += block.size();
        }
        int[] indices = new int[size];
        IntegerVector numerators = new IntegerVector(size);
        int next = 0;
        for (int b = 0; b < blocks.size(); b++) {
            SparseVector block = blocks.get(b);
            IntegerVector scaled = block.values.numerators().times(common.divide(block.values.denominator()));
            for (int i = 0; i < block.size(); i++, next++) {
                indices[next] = b * length + block.indices[i];
                numerators.set(next, scaled, i);
            }
        }
        return new SparseVector(indices, new Fractions(numerators, common));
    }

    /** The number of nonzero entries. */
    public int size() {
        return indices.length;
    }

    /** The index of the i-th nonzero entry. */
    public int index(int i) {
        return indices[i];
    }

    /** The nonzero entries, in order. */
    public Fractions values() {
        return values;
    }

    /** The place of an index among the nonzero entries, or a negative number. */
    public int find(int index) {
        return Arrays.binarySearch(indices, index);
    }

    public BigFraction get(int index) {
        int i = find(index);
        return i < 0 ? BigFraction.ZERO : values.get(i);
    }

    public List<BigFraction> toList(int length) {
        List<BigFraction> dense = new ArrayList<>(Collections.nCopies(length, BigFraction.ZERO));
        for (int i = 0; i < indices.length; i++) {
            dense.set(indices[i], values.get(i));
        }
        return Collections.unmodifiableList(dense);
    }

    public SparseVector times(BigFraction factor) {
        return Numbers.isZero(factor) ? ZERO : new SparseVector(indices, values.times(factor));
    }

    /** Each entry times the factor at its index, which is not zero. */
    public SparseVector timesEach(Fractions factors) {
        IntegerVector products = new IntegerVector(size(), values.numerators().width());
        for (int i = 0; i < size(); i++) {
            products.addProduct(i, values.numerators(), i, factors.numerators(), indices[i], 1);
        }
        return new SparseVector(
                indices, new Fractions(products, values.denominator().multiply(factors.denominator())).reduced());
    }

    /** This vector times its denominator. */
    public SparseVector numerators() {
        return new SparseVector(indices, new Fractions(values.numerators(), BigInteger.ONE));
    }

    /** Moves each entry to a new index, one to one, and drops those sent to a negative one. */
    public SparseVector reindex(IntUnaryOperator image) {
        int[] moved = new int[indices.length];
        IntegerVector kept =
                new IntegerVector(indices.length, values.numerators().width());
        for (int i = 0; i < indices.length; i++) {
            moved[i] = image.applyAsInt(indices[i]);
            if (moved[i] >= 0) {
                kept.set(i, values.numerators(), i);
            }
        }
        return gather(moved, kept, values.denominator());
    }

    /** Σ_j this[j] · vectors(j), where those have the given length. */
    public SparseVector combine(IntFunction<SparseVector> vectors, int length) {
        Tasks.checkInterrupt();
        SparseVector[] parts = new SparseVector[indices.length];
        long terms = 0;
        BigInteger common = BigInteger.ONE;
        for (int j = 0; j < parts.length; j++) {
            parts[j] = vectors.apply(indices[j]);
            common = Numbers.lcm(common, parts[j].values.denominator());
            terms += parts[j].size();
        }
        // A few terms in a long vector are summed at their own places only.
        int[] places = 16 * terms < length
                ? Arrays.stream(parts)
                        .flatMapToInt(part -> Arrays.stream(part.indices))
                        .sorted()
                        .distinct()
                        .toArray()
                : null;
        IntegerVector sum = new IntegerVector(places == null ? length : places.length);
        for (int j = 0; j < parts.length; j++) {
            BigInteger denominator = parts[j].values.denominator();
            if (denominator.equals(common)) {
                parts[j].addTo(sum, places, values.numerators(), j);
            } else {
                BigInteger factor = values.numerators().get(j).multiply(common.divide(denominator));
                parts[j].addTo(sum, places, IntegerVector.of(factor), 0);
            }
        }
        BigInteger denominator = common.multiply(values.denominator());
        return places == null ? ofDense(sum, denominator) : gather(places, sum, denominator);
    }

    /** Adds the numerators, times one of some factors, to a sum that is dense or has just some places. */
    private void addTo(IntegerVector sum, int @Nullable [] places, IntegerVector factors, int j) {
        for (int i = 0; i < indices.length; i++) {
            int place = places == null ? indices[i] : Arrays.binarySearch(places, indices[i]);
            sum.addProduct(place, values.numerators(), i, factors, j, 1);
        }
    }

    public SparseVector add(SparseVector other) {
        if (size() == 0) {
            return other;
        }
        BigInteger common = Numbers.lcm(values.denominator(), other.values.denominator());
        SparseVector sum =
                numeratorSum(common.divide(values.denominator()), other, common.divide(other.values.denominator()));
        return new SparseVector(sum.indices, new Fractions(sum.values.numerators(), common).reduced());
    }

    /** The whole-number vector a · (our numerators) + b · (the other's numerators). */
    SparseVector numeratorSum(BigInteger a, SparseVector other, BigInteger b) {
        IntegerVector factors = IntegerVector.of(a, b);
        int[] merged = new int[size() + other.size()];
        int width =
                Math.max(values.numerators().width(), other.values.numerators().width());
        IntegerVector sum = new IntegerVector(merged.length + 1, width + factors.width() - 1);
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < other.size()) {
            int index = Math.min(
                    i < size() ? indices[i] : Integer.MAX_VALUE,
                    j < other.size() ? other.indices[j] : Integer.MAX_VALUE);
            if (i < size() && indices[i] == index) {
                sum.addProduct(count, values.numerators(), i++, factors, 0, 1);
            }
            if (j < other.size() && other.indices[j] == index) {
                sum.addProduct(count, other.values.numerators(), j++, factors, 1, 1);
            }
            if (!sum.isZero(count)) {
                merged[count++] = index;
            }
        }
        return new SparseVector(Arrays.copyOf(merged, count), new Fractions(sum.head(count), BigInteger.ONE));
    }

    /** The positive multiple whose entries are whole numbers without a common factor. */
    public SparseVector primitive() {
        return new SparseVector(
                indices, new Fractions(Content.of(values.numerators()).quotients(), BigInteger.ONE));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseVector vector
                && Arrays.equals(indices, vector.indices)
                && values.same(vector.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indices) + values.hash();
    }
}
