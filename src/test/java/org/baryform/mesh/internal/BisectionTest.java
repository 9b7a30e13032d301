package org.baryform.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.baryform.simplex.internal.MultiIndices;
import org.junit.jupiter.api.Test;

/** The polynomials are a constant plus squares of affine functions that vanish at one point, so their least value is known. */
class BisectionTest {
    private static final double ROUNDING = 1e-12;

    private static List<int[]> indices(int n, int degree) {
        List<int[]> indices = new ArrayList<>();
        MultiIndices.forEach(n + 1, degree, alpha -> indices.add(alpha.clone()));
        return indices;
    }

    /** A Bernstein coefficient of the square of an affine function: the mean of w_i w_j over pairs of places in alpha. */
    private static double square(double[] w, int[] alpha) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < w.length; i++) {
            sum += alpha[i] * w[i];
            squares += alpha[i] * w[i] * w[i];
        }
        int degree = Arrays.stream(alpha).sum();
        return (sum * sum - squares) / (degree * (degree - 1));
    }

    private static void assertEncloses(double least, Range range) {
        assertTrue(
                range.lower() <= least + ROUNDING && least - ROUNDING <= range.upper(), least + " is outside " + range);
    }

    @Property(seed = "1")
    void theBoundsEncloseTheLeastValueAtEveryStepAndCloseInOnIt(
            @ForAll @IntRange(min = 1, max = 3) int n,
            @ForAll @IntRange(min = 2, max = 6) int degree,
            @ForAll long seed) {
        Random random = new Random(seed);
        // The point may lie on a face, or at a vertex.
        int[] weights = random.ints(n + 1, 0, 4).toArray();
        weights[random.nextInt(n + 1)]++;
        double total = Arrays.stream(weights).sum();
        double least = 2 * random.nextDouble() - 1;
        List<int[]> indices = indices(n, degree);
        Collections.shuffle(indices, random);
        double[] coefficients = new double[indices.size()];
        Arrays.fill(coefficients, least);
        for (int i = 0; i <= n; i++) {
            double[] w = new double[n + 1];
            Arrays.fill(w, -weights[i] / total);
            w[i]++;
            double scale = 0.5 + random.nextDouble();
            Arrays.setAll(coefficients, c -> coefficients[c] + scale * square(w, indices.get(c)));
        }
        double[] given = coefficients.clone();
        Range last = new Bisection(indices).least(coefficients, range -> {
            assertEncloses(least, range);
            return range.upper() - range.lower() < 1e-8;
        });
        assertEquals(least, last.lower(), 1e-8);
        assertEquals(least, last.upper(), 1e-8);
        assertArrayEquals(given, coefficients);
    }

    @Test
    void theSearchEndsWithTrueBoundsWhenTheLeastValueIsTakenOnAWholeSurface() {
        List<int[]> indices = indices(3, 2);
        double[] w = {1, -Math.sqrt(2), Math.sqrt(3), -Math.sqrt(5)};
        Range range = new Bisection(indices)
                .least(indices.stream().mapToDouble(alpha -> square(w, alpha)).toArray(), bounds -> false);
        assertEncloses(0, range);
        assertEquals(range.lower(), range.upper(), 0.1);
    }
}
