package org.baryform.numeric;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Below a power of two the doubles are twice as close as above it, so the ties on its two sides differ in distance. */
class BinadeEdgeTest {
    private static final Simplex INTERVAL = Simplex.of(1);
    private static final List<List<BigFraction>> POINTS = Collections.nCopies(2500, List.of(q(1, 3)));

    private static BigFraction power(int exponent) {
        return q(2).pow(exponent);
    }

    /** A form with this value at x = 1/3, where its terms cancel and neither coordinate is a double. */
    private static Form cancelling(BigFraction value, int exponent) {
        Form zero = INTERVAL.lambda(0).pow(2).subtract(INTERVAL.lambda(1).pow(2).multiply(q(4)));
        return INTERVAL.constant(value).add(zero.multiply(power(exponent).divide(7)));
    }

    /** Each case is 1 + side · 2^tie + nudge · 2^distance, and the double nearest to that. */
    @ParameterizedTest
    @CsvSource({
        "-1, -54, 0, -120, 1",
        "-1, -54, 1, -120, 1",
        "-1, -54, -1, -120, 0x1.fffffffffffffp-1",
        "-1, -54, 1, -105, 1",
        "-1, -54, -1, -105, 0x1.fffffffffffffp-1",
        "-1, -54, 1, -80, 1",
        "-1, -54, -1, -80, 0x1.fffffffffffffp-1",
        "1, -53, 0, -120, 1",
        "1, -53, -1, -120, 1",
        "1, -53, 1, -120, 0x1.0000000000001p0",
        "1, -53, -1, -80, 1",
        "1, -53, 1, -80, 0x1.0000000000001p0"
    })
    void aValueBesideAPowerOfTwoRoundsToTheNearestDouble(int side, int tie, int nudge, int distance, double nearest) {
        BigFraction value =
                q(1).add(power(tie).multiply(side)).add(power(distance).multiply(nudge));
        List<Form> forms = new ArrayList<>();
        List<Double> expected = new ArrayList<>();
        for (int exponent : new int[] {0, 1, -1, 53, -150, 150}) {
            for (int sign : new int[] {1, -1}) {
                BigFraction scaled = value.multiply(power(exponent)).multiply(sign);
                forms.addAll(List.of(INTERVAL.constant(scaled), cancelling(scaled, exponent)));
                expected.addAll(Collections.nCopies(2, sign * Math.scalb(nearest, exponent)));
            }
        }
        assertArrayEquals(
                POINTS.stream()
                        .flatMap(point -> expected.stream())
                        .mapToDouble(x -> x)
                        .toArray(),
                Tabulator.of(Cell.reference(1), forms).roundedFlat(POINTS));
    }

    /** A pair cannot hold the last term. So without a bound on the error the value is a tie, which only pairs round up. */
    @Test
    void soManyPointsAreSummedInPairsWhereOnlyTheBoundPreventsAWrongBit() {
        assumeTrue(RoundedPolynomials.hasFma());
        Form u = INTERVAL.constant(q(1).subtract(power(-54)).subtract(power(-120)));
        RoundedPolynomials unbounded = new RoundedPolynomials(new ExactPolynomials(1, List.of(u)), 0);
        double[] table = new RoundedTable(List.of(unbounded), Site.of(Cell.reference(1), POINTS), done -> {}).flat();
        assertArrayEquals(new double[] {1}, Arrays.stream(table).distinct().toArray());
    }
}
