package org.baryform.form.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/** Linear changes of the variables. Results are not normal unless a method says so. */
public final class Substitution {
    private Substitution() {}

    /** Puts a linear form in place of λ_a, and its differential in place of dλ_a. */
    public static Terms of(Terms terms, int a, Linear linear) {
        boolean identity =
                linear.support() == 1L << a && linear.numerators().get(a).equals(linear.denominator());
        return identity ? terms : inPowers(inDifferentials(terms, a, linear), a, linear);
    }

    /** Puts a linear form in place of λ_a alone, by Horner's rule. */
    public static Terms inPowers(Terms terms, int a, Linear linear) {
        Slices slices = new Slices(terms, a);
        if (slices.top() == 0) {
            return terms;
        }
        Checks.limit(
                Limit.TERMS, MultiIndices.count(Long.bitCount(linear.support()), slices.top()), "the number of terms");
        Numbers.checkBits((linear.denominator().bitLength() - 1L) * slices.top());
        OneDegreeSum sum = new OneDegreeSum(terms.variables(), 0);
        int previous = slices.top();
        for (int power = previous; power >= 0; power--) {
            if (power == 0 || slices.has(power)) {
                sum = sum.times(linear, previous - power);
                slices.addTo(sum, power, linear.denominator().pow(slices.top() - power));
                previous = power;
            }
        }
        return sum.toTerms(
                terms.shape(), terms.denominator().multiply(linear.denominator().pow(slices.top())));
    }

    private static Terms inDifferentials(Terms terms, int a, Linear linear) {
        if (terms.order() == 0) {
            return terms;
        }
        OneDegreeSum sum = new OneDegreeSum(terms.variables(), terms.size());
        IntegerVector denominator = IntegerVector.of(linear.denominator());
        int[] alpha = new int[terms.variables()];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, alpha);
            if (!Masks.has(terms.mask(t), a)) {
                sum.addProduct(alpha, terms.mask(t), terms.numerators(), t, denominator, 0, 1);
                continue;
            }
            long others = terms.mask(t) ^ (1L << a);
            for (long rest = linear.support() & ~others; rest != 0; rest &= rest - 1) {
                int i = Masks.first(rest);
                int sign = Masks.sign(others, a) * Masks.sign(others, i);
                sum.addProduct(alpha, others | (1L << i), terms.numerators(), t, linear.numerators(), i, sign);
            }
        }
        return sum.toTerms(terms.shape(), terms.denominator().multiply(linear.denominator()));
    }

    /**
     * Renames variable i to image[i], one to one, and sets it to zero where image[i] is negative. The result is
     * normal, at the same degree.
     */
    public static Terms rename(Terms terms, int[] image, int variables) {
        long dropped = 0;
        for (int i = 0; i < image.length; i++) {
            dropped |= (image[i] < 0 ? 1L : 0L) << i;
        }
        return renamed(terms, image, variables, dropped)
                .normalize()
                .toTerms(new Shape(variables, terms.order(), terms.degree()), terms.denominator());
    }

    /** The renamed terms as they stand, without those that have a dropped variable. */
    static OneDegreeSum renamed(Terms terms, int[] image, int variables, long dropped) {
        OneDegreeSum sum = new OneDegreeSum(variables, dropped == 0 ? terms.size() : 0);
        int[] alpha = new int[variables];
        for (int t = 0; t < terms.size(); t++) {
            if ((terms.face(t) & dropped) == 0) {
                for (int i = 0; i < image.length; i++) {
                    if (image[i] >= 0) {
                        alpha[image[i]] = terms.power(t, i);
                    }
                }
                long sigma = terms.mask(t);
                sum.add(alpha, Masks.map(sigma, image), terms.numerators(), t, Masks.mapSign(sigma, image));
            }
        }
        return sum;
    }

    /** The trace on an ordered face, in that face's own variables; normal, at the same degree. */
    public static Terms trace(Terms terms, IndexSet face) {
        int[] image = new int[terms.variables()];
        Arrays.setAll(image, face::indexOf);
        return rename(terms, image, face.size());
    }

    /**
     * Puts Σ_j matrix[i][j] μ_j in place of each λ_i.
     *
     * <p>The matrix, padded to a square, is factored as P L U. A triangular substitution is one substitution for each
     * variable in turn, and those cost far less than expanding products of dense linear forms.
     */
    public static Terms pullback(Terms terms, List<List<BigFraction>> matrix) {
        int columns = matrix.get(0).size();
        int size = Math.max(matrix.size(), columns);
        List<List<BigFraction>> upper = new ArrayList<>();
        List<List<BigFraction>> lower = new ArrayList<>();
        List<Integer> origin = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            List<BigFraction> row = new ArrayList<>(i < matrix.size() ? matrix.get(i) : List.of());
            row.addAll(Collections.nCopies(size - row.size(), BigFraction.ZERO));
            upper.add(row);
            lower.add(new ArrayList<>(Collections.nCopies(size, BigFraction.ZERO)));
            origin.add(i);
        }
        factor(upper, lower, origin);
        int[] image = new int[terms.variables()];
        Arrays.setAll(image, origin::indexOf);
        Terms result = renamed(terms, image, size, 0)
                .toTerms(new Shape(size, terms.order(), terms.degree()), terms.denominator());
        for (int i = 0; i < size; i++) {
            result = of(result, i, Linear.of(lower.get(i)));
        }
        for (int i = size - 1; i >= 0; i--) {
            result = of(result, i, Linear.of(upper.get(i)));
        }
        return trace(result, Masks.toSet(Masks.all(columns)));
    }

    /** Gaussian elimination with row exchanges, which also works on a singular matrix. */
    private static void factor(List<List<BigFraction>> upper, List<List<BigFraction>> lower, List<Integer> origin) {
        int size = upper.size();
        for (int j = 0; j < size; j++) {
            for (int i = j + 1; i < size && Numbers.isZero(upper.get(j).get(j)); i++) {
                Collections.swap(upper, i, j);
                Collections.swap(lower, i, j);
                Collections.swap(origin, i, j);
            }
            lower.get(j).set(j, BigFraction.ONE);
            List<BigFraction> pivot = upper.get(j);
            for (int i = j + 1; i < size && !Numbers.isZero(pivot.get(j)); i++) {
                List<BigFraction> row = upper.get(i);
                BigFraction multiple = row.get(j).divide(pivot.get(j));
                lower.get(i).set(j, multiple);
                for (int l = j; l < size; l++) {
                    row.set(l, row.get(l).subtract(multiple.multiply(pivot.get(l))));
                }
            }
        }
    }
}
