package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sum of terms c λ^α dλ_σ, with λ_0..λ_n and their differentials taken as independent.
 *
 * <p>Invariant: every |α| is the degree and every |σ| the order; terms are distinct, nonzero, and sorted by α, the
 * largest first, and then by σ; the coefficients are in lowest terms. {@link NormalForm} is what brings in Σλ = 1.
 */
public final class Terms {
    private static final int[] NO_POWERS = {};
    private static final long[] NO_MASKS = {};
    private static final Fractions NO_COEFFICIENTS = new Fractions(new IntegerVector(0), BigInteger.ONE);

    private final Shape shape;
    private final int[] powers;
    private final long[] masks;
    private final Fractions coefficients;

    /** Takes over arrays that already keep the invariant. */
    public Terms(Shape shape, int[] powers, long[] masks, Fractions coefficients) {
        this.shape = shape;
        this.powers = powers;
        this.masks = masks;
        this.coefficients = coefficients;
        assert keepsInvariant() : "the terms break their invariant";
    }

    private boolean keepsInvariant() {
        boolean kept = powers.length == size() * variables() && coefficients.areLowestAndNonzero(size());
        for (int t = 0; kept && t < size(); t++) {
            int degree = 0;
            for (int i = 0; i < variables(); i++) {
                degree += power(t, i);
                kept &= power(t, i) >= 0;
            }
            kept &= degree == degree()
                    && Long.bitCount(masks[t]) == order()
                    && masks[t] >>> variables() == 0
                    && (t == 0 || compare(t - 1, this, t) < 0);
        }
        return kept;
    }

    public static Terms zero(Shape shape) {
        return new Terms(shape, NO_POWERS, NO_MASKS, NO_COEFFICIENTS);
    }

    public static Terms single(BigFraction coefficient, int[] alpha, long sigma) {
        long degree = 0;
        for (int power : alpha) {
            degree += power;
        }
        Shape shape = Shape.of(alpha.length, Long.bitCount(sigma), degree);
        if (Numbers.isZero(coefficient)) {
            return zero(shape);
        }
        Fractions value = new Fractions(IntegerVector.of(coefficient.getNumerator()), coefficient.getDenominator());
        return new Terms(shape, alpha.clone(), new long[] {sigma}, value);
    }

    public Shape shape() {
        return shape;
    }

    public int variables() {
        return shape.variables();
    }

    public int order() {
        return shape.order();
    }

    public int degree() {
        return shape.degree();
    }

    public int size() {
        return masks.length;
    }

    public boolean isZero() {
        return masks.length == 0;
    }

    public int power(int term, int variable) {
        return powers[term * shape.variables() + variable];
    }

    /** Copies a term's α into alpha. */
    public void read(int term, int[] alpha) {
        int variables = shape.variables();
        for (int i = 0; i < variables; i++) {
            alpha[i] = powers[term * variables + i];
        }
    }

    /** A term's σ. */
    public long mask(int term) {
        return masks[term];
    }

    /** The support of a term's α. */
    public long support(int term) {
        long set = 0;
        for (int i = 0; i < shape.variables(); i++) {
            set |= (power(term, i) == 0 ? 0L : 1L) << i;
        }
        return set;
    }

    /** The face that a term belongs to: supp α ∪ σ. */
    public long face(int term) {
        return support(term) | masks[term];
    }

    /** The variables that occur to a positive power. */
    public long support() {
        long set = 0;
        for (int t = 0; t < size() && set != Masks.all(variables()); t++) {
            set |= support(t);
        }
        return set;
    }

    public Fractions coefficients() {
        return coefficients;
    }

    public IntegerVector numerators() {
        return coefficients.numerators();
    }

    public BigInteger denominator() {
        return coefficients.denominator();
    }

    public Terms times(BigFraction factor) {
        return Numbers.isZero(factor) ? zero(shape) : new Terms(shape, powers, masks, coefficients.times(factor));
    }

    /** The terms whose face passes a test. */
    public Terms onFaces(LongPredicate keep) {
        return select(term -> keep.test(face(term)));
    }

    /** The terms whose number passes a test. */
    public Terms select(IntPredicate keep) {
        int[] kept = new int[size()];
        int count = 0;
        for (int t = 0; t < size(); t++) {
            if (keep.test(t)) {
                kept[count++] = t;
            }
        }
        if (count == size()) {
            return this;
        }
        int variables = variables();
        int[] newPowers = new int[count * variables];
        long[] newMasks = new long[count];
        IntegerVector values = new IntegerVector(count, numerators().width());
        for (int i = 0; i < count; i++) {
            System.arraycopy(powers, kept[i] * variables, newPowers, i * variables, variables);
            newMasks[i] = masks[kept[i]];
            values.set(i, numerators(), kept[i]);
        }
        return new Terms(shape, newPowers, newMasks, new Fractions(values, denominator()).reduced());
    }

    /** The polynomial that multiplies one dλ_σ. */
    public Terms component(long sigma) {
        Terms part = select(term -> masks[term] == sigma);
        return new Terms(new Shape(variables(), 0, degree()), part.powers, new long[part.size()], part.coefficients);
    }

    /** The coefficients as a vector, with each monomial at its number in a table that grows as needed. */
    public SparseVector numberedBy(KeyTable monomials) {
        int[] indices = new int[size()];
        int[] alpha = new int[variables()];
        for (int t = 0; t < indices.length; t++) {
            read(t, alpha);
            indices[t] = monomials.intern(alpha, masks[t]);
        }
        return SparseVector.gather(indices, numerators(), denominator());
    }

    /** The matrix with a column for each of some sums, and a row for each monomial that occurs. */
    public static RationalMatrix matrix(List<Terms> sums) {
        KeyTable monomials = new KeyTable(sums.isEmpty() ? 0 : sums.get(0).variables(), 0);
        List<SparseVector> columns =
                sums.stream().map(sum -> sum.numberedBy(monomials)).toList();
        return ColumnAccess.matrix(monomials.size(), columns);
    }

    /** The order of a term here and a term there, as in the invariant. */
    public int compare(int term, Terms other, int otherTerm) {
        for (int i = 0; i < shape.variables(); i++) {
            int difference = other.power(otherTerm, i) - power(term, i);
            if (difference != 0) {
                return difference;
            }
        }
        return Masks.compare(masks[term], other.masks[otherTerm]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terms terms
                && shape.equals(terms.shape)
                && Arrays.equals(powers, terms.powers)
                && Arrays.equals(masks, terms.masks)
                && coefficients.same(terms.coefficients);
    }

    @Override
    public int hashCode() {
        return Objects.hash(variables(), order(), Arrays.hashCode(powers), Arrays.hashCode(masks), coefficients.hash());
    }
}
