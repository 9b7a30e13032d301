package org.baryform.verify.internal.quadrature;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Point;
import org.baryform.simplex.internal.MultiIndices;

/**
 * The exact errors of a rule on the orthogonal polynomials of a simplex.
 *
 * <p>Let s_i = λ_0 + … + λ_i, so that s_n = 1, and let A_i = α_1 + … + α_i. Dubiner's polynomial φ_α is the product over
 * i = 1..n of s_i^k P(1 − 2 s_(i−1)/s_i), where P is Jacobi's polynomial of degree k = α_i for the weight (1 − t)^a with
 * a = 2 A_(i−1) + i − 1. The mean of φ_α² is n! over the product of the 2 A_i + i.
 *
 * <p>The rule is applied to the monomials in s_0, …, s_(n−1), which takes one short product for each at each point. Since those
 * sums are exact, nothing is lost in combining them.
 */
final class RuleErrors {
    private static final int POINTS_IN_A_TASK = 128;

    private final int n;
    /** The s_i of one point after the other. */
    private final Fractions coordinates;

    private final Fractions weights;
    /** The rule's sums for the monomials up to the degree {@link #top}, in lexicographic order and without denominators. */
    private IntegerVector sums = new IntegerVector(0);

    private int top = -1;

    /** Takes weights that should sum to 1. */
    RuleErrors(List<Point> points, List<BigFraction> weights) {
        n = points.get(0).dimension();
        List<BigFraction> partialSums = new ArrayList<>();
        for (Point point : points) {
            Tasks.checkInterrupt();
            for (int i = 0; i < n; i++) {
                BigFraction lambda = point.lambda().get(i);
                partialSums.add(i == 0 ? lambda : lambda.add(partialSums.get(partialSums.size() - 1)));
            }
        }
        coordinates = Fractions.of(partialSums);
        this.weights = Fractions.of(weights);
    }

    /** The largest error in the mean of an orthogonal polynomial of this degree whose mean square is 1. It is 0 only if it is exactly so. */
    double at(int degree) {
        Checks.limit(Limit.DEGREE, degree, "the degree that the rule is tested at");
        Checks.limit(Limit.ENTRIES, values(degree), "the number of values that test the rule at degree " + degree);
        BigInteger[] powers = Numbers.powers(coordinates.denominator(), degree);
        if (degree > top) {
            sumBeyond(degree);
        }
        BigInteger one = weights.denominator().multiply(powers[degree]);
        List<int[]> indices = new ArrayList<>();
        MultiIndices.forEach(n, degree, alpha -> indices.add(alpha.clone()));
        BigInteger square = Tasks.map(indices, alpha -> {
                    BigInteger error = apply(alpha, powers, 0, 0, 0, top).subtract(degree == 0 ? one : BigInteger.ZERO);
                    BigInteger scaled = error.pow(2);
                    for (int i = 0, partial = 0; i < n; i++) {
                        partial += alpha[i];
                        scaled = scaled.multiply(BigInteger.valueOf(2L * partial + i + 1));
                    }
                    return scaled;
                })
                .stream()
                .reduce(BigInteger.ZERO, BigInteger::add);
        return square.signum() == 0
                ? 0
                : Math.max(
                        Double.MIN_VALUE, Numbers.roundRoot(square, one.pow(2).multiply(Numbers.factorial(n))));
    }

    private long values(int degree) {
        return Numbers.times(weights.numerators().size(), MultiIndices.count(n + 1, degree));
    }

    /** Each pass over the points starts afresh, so it goes a quarter further than is needed yet. */
    private void sumBeyond(int degree) {
        top = degree + 1 + degree / 4;
        while (values(top) > Limit.ENTRIES.get()) {
            top--;
        }
        int count = weights.numerators().size();
        int size = (int) MultiIndices.count(n + 1, top);
        sums = new IntegerVector(size);
        Stage stage = new Stage("testing to degree " + top, count);
        Tasks.inRuns(IntStream.range(0, count).boxed().toList(), POINTS_IN_A_TASK, run -> {
            IntegerVector part = new IntegerVector(size);
            IntegerVector values = new IntegerVector(size);
            for (int p : run) {
                Tasks.checkInterrupt();
                values.set(0, weights.numerators(), p);
                multiples(values, 0, p, 0, top);
                part.addRange(0, values, 0, size, 1);
                stage.advance(1);
            }
            synchronized (this) {
                sums.addRange(0, part, 0, size, 1);
            }
            return List.of();
        });
    }

    /** Follows the value at a place by its products with the monomials in s_i, …, s_(n−1) at point p. Returns the place after them. */
    private int multiples(IntegerVector values, int place, int p, int i, int degree) {
        if (i == n) {
            return place + 1;
        }
        int next = multiples(values, place, p, i + 1, degree);
        for (int lower = place, left = degree - 1; left >= 0; left--) {
            values.clear(next, 1);
            values.addProduct(next, values, lower, coordinates.numerators(), p * n + i, 1);
            lower = next;
            next = multiples(values, next, p, i + 1, left);
        }
        return next;
    }

    /**
     * The rule's sum for the factors of φ_α after the first i, times a monomial that the earlier factors have given. That has
     * the power {@code carried} of s_i. Its multiples start at {@code from} in the sums, and go up to {@code room} more degrees.
     */
    private BigInteger apply(int[] alpha, BigInteger[] powers, int i, int carried, long from, int room) {
        if (i == n) {
            return sums.get((int) from).multiply(powers[carried]);
        }
        int k = alpha[i];
        long a = 2L * Arrays.stream(alpha, 0, i).sum() + i;
        // P(1 − 2t) = Σ_j (−1)^j C(k, j) C(k + a + j, k) t^j. Each coefficient comes from the one before.
        BigInteger coefficient =
                Numbers.factorial((int) a + k).divide(Numbers.factorial((int) a).multiply(Numbers.factorial(k)));
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j <= k; j++) {
            int left = room - carried - j;
            long skipped = MultiIndices.count(n - i + 1, room) - MultiIndices.count(n - i + 1, left);
            sum = sum.add(coefficient.multiply(apply(alpha, powers, i + 1, k - j, from + skipped, left)));
            coefficient = coefficient
                    .multiply(BigInteger.valueOf((j - k) * (k + a + j + 1)))
                    .divide(BigInteger.valueOf((j + 1) * (a + j + 1)));
        }
        return sum;
    }
}
