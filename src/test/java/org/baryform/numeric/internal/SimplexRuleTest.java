package org.baryform.numeric.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplexRuleTest {
    /** ∫ t^m (1 − t)^α = m! α!/(m + α + 1)!, which is a product of small quotients. */
    @ParameterizedTest
    @CsvSource({"3, 0", "4, 1", "7, 2", "12, 9", "5, 30", "200, 0", "200, 1"})
    void aGaussRuleIsExactToTwiceItsPoints(int q, int alpha) {
        GaussRule rule = new GaussRule(q, alpha);
        double exact = 1.0 / (alpha + 1);
        for (int m = 0; m < 2 * q; m++) {
            double sum = 0;
            for (int i = 0; i < q; i++) {
                sum += rule.weights[i] * Math.pow((1 + rule.points[i]) / 2, m);
            }
            assertEquals(exact, sum, (m + 8) * 1e-15 * exact, "degree " + m);
            exact *= (m + 1.0) / (m + alpha + 2);
        }
    }

    /** A root at a corner converges slowly, which is where two close rules could flatter each other. */
    @ParameterizedTest
    @CsvSource({"1, 0.1", "1, 0.5", "1, 1.5", "1, 3.5", "2, 0.1", "2, 0.5", "2, 2.5"})
    void theEstimateCoversTheErrorOfAPower(int s, double power) {
        double exact = 1 / (power + 1) / (s == 2 ? power + 2 : 1);
        for (double tolerance = 1e-1; tolerance > 1e-11; tolerance /= 3) {
            SimplexRule.Result result = SimplexRule.integrate(
                    s, 0, 1, tolerance, (mu, weight, sums) -> sums[0] += weight * Math.pow(mu[0], power));
            assertEquals(exact, result.values()[0], result.error() + 1e-15, "at the tolerance " + tolerance);
        }
    }
}
