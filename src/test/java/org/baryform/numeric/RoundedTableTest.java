package org.baryform.numeric;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedTableTest {
    private static final List<String> KINDS = List.of("random", "lattice", "vertex", "huge", "tiny", "outside");

    private static List<BigFraction> point(String kind, int n, Random random) {
        int vertex = random.nextInt(n + 1);
        return IntStream.range(0, n)
                .mapToObj(i -> switch (kind) {
                    case "random" -> Rationals.fromDouble(random.nextDouble() / n);
                    case "lattice" -> q(random.nextInt(7), 6L * n);
                    case "vertex" -> q(i == vertex ? 1 : 0);
                    case "huge" -> q(2).pow(random.nextInt(400)).add(q(1, 3));
                    case "tiny" -> q(1, 7).multiply(q(1, 2).pow(random.nextInt(i == 0 ? 1200 : 10)));
                    default -> q(random.nextInt(2001) - 1000, 301);
                })
                .toList();
    }

    /** A sparse polynomial, and others that are zero, a tie, or just beside a tie at the point, with much cancellation. */
    private static List<Form> polynomials(Point x, int r, Random random) {
        Simplex s = Simplex.of(x.dimension());
        Form u = s.zero(0);
        for (int t = 0; t < 12; t++) {
            int[] alpha = new int[s.dimension() + 1];
            random.ints(r, 0, alpha.length).forEach(i -> alpha[i]++);
            u = u.add(TermAccess.form(Terms.single(q(random.nextLong(), 1 + random.nextInt(1000)), alpha, 0)));
        }
        Form zero = u.subtract(s.constant(u.value(x)));
        double near = Rationals.toDouble(u.value(x));
        BigFraction tie = Double.isFinite(near)
                ? Rationals.fromDouble(near)
                        .add(Rationals.fromDouble(Math.ulp(near)).divide(2))
                : q(1);
        BigFraction step = tie.multiply(q(1, 2).pow(60 + random.nextInt(70)));
        List<Form> forms = new ArrayList<>(List.of(u, zero, u.multiply(q(2).pow(random.nextInt(2400) - 1200))));
        Stream.of(tie, tie.add(step), tie.subtract(step)).forEach(value -> forms.add(zero.add(s.constant(value))));
        return forms;
    }

    private static boolean pathsAgree(int n, int r, String kind, long seed, double unit) {
        Random random = new Random(seed);
        List<Site> points = Site.of(
                Cell.reference(n),
                Stream.generate(() -> point(kind, n, random)).limit(3).toList());
        List<Form> forms = polynomials(points.get(0).exact(), r, random);
        double[] values = new double[3 * forms.size()];
        new RoundedPolynomials(new ExactPolynomials(n, forms), unit).evaluate(points, true, values, 0);
        return Arrays.equals(
                values,
                points.stream()
                        .flatMap(x -> forms.stream().map(u -> u.value(x.exact())))
                        .mapToDouble(Rationals::toDouble)
                        .toArray());
    }

    @Property(tries = 300, seed = "16")
    void everyBitIsThatOfTheExactValue(
            @ForAll @IntRange(min = 1, max = 3) int n,
            @ForAll @IntRange(max = 8) int r,
            @ForAll @IntRange(max = 5) int kind,
            @ForAll long seed) {
        assertTrue(pathsAgree(n, r, KINDS.get(kind), seed, RoundedPolynomials.UNIT));
    }

    @ParameterizedTest
    @CsvSource({
        "1,100,random",
        "1,100,lattice",
        "1,100,outside",
        "1,100,vertex",
        "2,30,random",
        "1,40,huge",
        "1,12,tiny"
    })
    void soItIsAtHighDegree(int n, int r, String kind) {
        LongStream.range(0, 3).forEach(seed -> assertTrue(pathsAgree(n, r, kind, seed, RoundedPolynomials.UNIT)));
    }

    @Test
    void tooSmallABoundGivesWrongBits() {
        assertTrue(LongStream.range(0, 50)
                .anyMatch(seed -> !pathsAgree(2, 4, "random", seed, RoundedPolynomials.UNIT / 0x1p12)));
    }

    @Test
    void allLayoutsHoldTheRoundedExactTable() {
        Random random = new Random(16);
        double[][] points = Stream.generate(() -> random.doubles(2)
                        .map(x -> random.nextInt(4) == 0
                                ? Math.scalb(x, -random.nextInt(200))
                                : Math.rint(x * 0x1p40) * 0x1p-40)
                        .toArray())
                .limit(600)
                .toArray(double[][]::new);
        List<List<BigFraction>> exact = Numbers.exactly(points);
        for (Cell cell : List.of(Cell.reference(2), Cell.of(new long[][] {{0, 0}, {2, 3}, {7, 0}}))) {
            Tabulator tabulator =
                    Tabulator.of(cell, Space.trimmed(2, 1, 2).basis()).withDerivatives(1);
            double[] expected = Arrays.stream(tabulator.exact(exact))
                    .flatMap(Arrays::stream)
                    .flatMap(Arrays::stream)
                    .flatMap(Arrays::stream)
                    .mapToDouble(Rationals::toDouble)
                    .toArray();
            assertArrayEquals(expected, tabulator.roundedFlat(points));
            assertArrayEquals(expected, tabulator.roundedFlat(exact));
            assertArrayEquals(
                    expected,
                    tabulator.roundedRows(exact).flatMapToDouble(Arrays::stream).toArray());
            assertArrayEquals(
                    expected,
                    Arrays.stream(tabulator.rounded(points))
                            .flatMap(Arrays::stream)
                            .flatMap(Arrays::stream)
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
            points[599][1] = Double.NaN;
            assertRefused(() -> tabulator.roundedFlat(points), "NaN");
            points[599][1] = Rationals.toDouble(exact.get(599).get(1));
        }
    }
}
