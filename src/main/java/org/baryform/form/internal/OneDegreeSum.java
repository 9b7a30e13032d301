package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.List;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/** A mutable sum of terms c λ^α dλ_σ with integer c. Whoever fills it keeps it homogeneous and knows the denominator. */
public final class OneDegreeSum {
    private final int variables;
    private final KeyTable keys;
    private IntegerVector values;

    public OneDegreeSum(int variables, int expected) {
        this.variables = variables;
        this.keys = new KeyTable(variables, expected);
        this.values = IntegerVector.withRoom(Math.min(expected, 1 << 16));
    }

    /** The sum of some terms of one shape, at that same degree. */
    public static Terms total(Shape shape, List<Terms> parts) {
        BigInteger denominator = parts.stream().map(Terms::denominator).reduce(BigInteger.ONE, Numbers::lcm);
        OneDegreeSum sum = new OneDegreeSum(
                shape.variables(), parts.stream().mapToInt(Terms::size).max().orElse(0));
        parts.forEach(terms -> sum.addAll(terms, denominator.divide(terms.denominator())));
        return sum.toTerms(shape, denominator);
    }

    public int size() {
        return keys.size();
    }

    private int slot(int[] alpha, long sigma) {
        int key = keys.intern(alpha, sigma);
        return key == values.size() ? values.append(1) : key;
    }

    /** Adds factor * source[j] λ^α dλ_σ. */
    public void add(int[] alpha, long sigma, IntegerVector source, int j, long factor) {
        values.add(slot(alpha, sigma), source, j, factor);
    }

    /** Adds sign * a[j] * b[l] λ^α dλ_σ. */
    public void addProduct(int[] alpha, long sigma, IntegerVector a, int j, IntegerVector b, int l, int sign) {
        values.addProduct(slot(alpha, sigma), a, j, b, l, sign);
    }

    /** Adds the numerators of some terms, times a factor. */
    public void addAll(Terms terms, BigInteger factor) {
        IntegerVector multiplier = IntegerVector.of(factor);
        int[] alpha = new int[variables];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, alpha);
            addProduct(alpha, terms.mask(t), terms.numerators(), t, multiplier, 0, 1);
        }
    }

    /** Adds another sum, times λ_variable^power. */
    void addAll(OneDegreeSum other, int variable, int power) {
        int[] alpha = new int[variables];
        for (int t = 0; t < other.size(); t++) {
            other.keys.read(t, alpha);
            alpha[variable] += power;
            add(alpha, other.keys.mask(t), other.values, t, 1);
        }
    }

    void scale(BigInteger factor) {
        values = values.times(factor);
    }

    /** This sum times a power of a linear form. */
    OneDegreeSum times(Linear linear, int exponent) {
        if (size() == 0) {
            return this;
        }
        Checks.limit(Limit.TERMS, MultiIndices.count(Long.bitCount(linear.support()), exponent), "the number of terms");
        // Step by step costs about the exponent for each term of the power, and at once costs size() for each.
        if (exponent >= Math.max(8, size())) {
            return times(linear.power(exponent));
        }
        OneDegreeSum product = this;
        for (int step = 0; step < exponent; step++) {
            product = product.times(linear);
        }
        return product;
    }

    private OneDegreeSum times(Linear linear) {
        Tasks.checkInterrupt();
        OneDegreeSum product = new OneDegreeSum(variables, 2 * size());
        int[] alpha = new int[variables];
        for (int t = 0; t < size(); t++) {
            if (values.isZero(t)) {
                continue;
            }
            keys.read(t, alpha);
            for (long rest = linear.support(); rest != 0; rest &= rest - 1) {
                int i = Masks.first(rest);
                alpha[i]++;
                product.addProduct(alpha, keys.mask(t), values, t, linear.numerators(), i, 1);
                alpha[i]--;
            }
        }
        return product;
    }

    private OneDegreeSum times(OneDegreeSum polynomial) {
        OneDegreeSum product = new OneDegreeSum(variables, polynomial.size());
        int[] alpha = new int[variables];
        for (int t = 0; t < size(); t++) {
            for (int p = 0; p < polynomial.size(); p++) {
                for (int i = 0; i < variables; i++) {
                    alpha[i] = keys.entry(t, i) + polynomial.keys.entry(p, i);
                }
                product.addProduct(alpha, keys.mask(t), values, t, polynomial.values, p, 1);
            }
        }
        return product;
    }

    /** Removes from each term the differential of the first variable in its α, or dλ_0 if α is zero. */
    public OneDegreeSum normalize() {
        return eliminate(true);
    }

    /** Removes dλ_0 from every term. */
    OneDegreeSum eliminateFirstDifferential() {
        return eliminate(false);
    }

    /** Uses Σ dλ_i = 0. The new terms have the same α and lack the differential, so one pass is enough. */
    private OneDegreeSum eliminate(boolean bySupport) {
        int[] alpha = new int[variables];
        for (int t = size() - 1; t >= 0; t--) {
            keys.read(t, alpha);
            long support = bySupport ? MultiIndices.support(alpha) : 0;
            int m = support == 0 ? 0 : Masks.first(support);
            long sigma = keys.mask(t);
            if (!Masks.has(sigma, m) || values.isZero(t)) {
                continue;
            }
            long others = sigma ^ (1L << m);
            for (long rest = Masks.all(variables) & ~sigma; rest != 0; rest &= rest - 1) {
                int v = Masks.first(rest);
                add(alpha, others | (1L << v), values, t, -Masks.sign(others, m) * (long) Masks.sign(others, v));
            }
            values.clear(t, 1);
        }
        return this;
    }

    /** The sum so far, divided by a positive denominator. */
    public Terms toTerms(Shape shape, BigInteger denominator) {
        int[] order = keys.sorted(key -> !values.isZero(key));
        Checks.limit(Limit.TERMS, order.length, "the number of terms");
        int[] powers = new int[order.length * variables];
        long[] masks = new long[order.length];
        IntegerVector numerators = new IntegerVector(order.length);
        for (int t = 0; t < order.length; t++) {
            for (int i = 0; i < variables; i++) {
                powers[t * variables + i] = keys.entry(order[t], i);
            }
            masks[t] = keys.mask(order[t]);
            numerators.set(t, values, order[t]);
        }
        return new Terms(shape, powers, masks, new Fractions(numerators, denominator).reduced());
    }
}
