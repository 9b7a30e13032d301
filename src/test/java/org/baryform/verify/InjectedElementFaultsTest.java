package org.baryform.verify;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.numeric.Tabulator;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.baryform.space.internal.Nodes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws an element, a cell, a kind of input and some faults. The check must name those faults, and no other. */
class InjectedElementFaultsTest {
    private enum Mode {
        SPAN,
        NAMED,
        OWN
    }

    /** A case, whose faults are under the kinds of their causes. */
    private static final class Case {
        final Random random;
        final Family family;
        final int n;
        final int r;
        final Cell cell;
        final Mode mode;
        final boolean formulas;
        final Set<String> faults = new TreeSet<>();

        Case(long seed, int count) {
            random = new Random(seed);
            family = List.of(Family.LAGRANGE, Family.LAGRANGE, Family.N1CURL, Family.RT)
                    .get(random.nextInt(4));
            n = 2 + random.nextInt(Seeds.DIMENSIONS);
            r = n == 2 ? 2 + random.nextInt(2) : 2;
            cell = cell(random, n);
            mode = Mode.values()[random.nextInt(3)];
            formulas = mode != Mode.OWN && random.nextInt(3) == 0;
            List<String> possible = new ArrayList<>(List.of("repeat", "degree", "rounding"));
            possible.addAll(mode == Mode.SPAN ? List.of() : List.of("order", "sign", "scale", "basis", "cell"));
            possible.addAll(family == Family.LAGRANGE ? List.of() : List.of("components"));
            possible.addAll(formulas ? List.of() : List.of("axes", "derivatives", "jacobian"));
            while (faults.size() != count || !canBeToldApart()) {
                Collections.shuffle(possible, random);
                faults.clear();
                faults.addAll(possible.subList(0, count));
            }
        }

        /** Any basis of the span has every order, sign, scale and cell. A basis of one's own has none of another degree. */
        private boolean canBeToldApart() {
            boolean byFunction = faults.stream()
                            .filter(Set.of("order", "sign", "scale", "basis", "cell")::contains)
                            .count()
                    > (faults.contains("basis") ? 1 : 0);
            return !(faults.contains("basis") && (byFunction || faults.contains("repeat")))
                    && !(mode == Mode.OWN && faults.contains("degree") && (byFunction || faults.contains("basis")))
                    && !faults.containsAll(Set.of("derivatives", "jacobian"));
        }

        Basis basis(Cell on, Space<Form> space) {
            return Basis.of(
                    on,
                    space,
                    space.order() == 0 || space.order() == n ? Variant.EQUISPACED : Variant.MOMENTS,
                    FaceNumbering.UFC);
        }

        Cell theirCell() {
            long[][] wide = new long[n + 1][n];
            IntStream.rangeClosed(0, n).forEach(v -> Arrays.setAll(wide[v], i -> v == i + 1 ? 1 : -1));
            return faults.contains("cell") ? Cell.of(wide) : cell;
        }

        /** On their cell. */
        List<Form> functions(boolean noisy) {
            Cell on = theirCell();
            List<Form> forms = new ArrayList<>(basis(on, family.space(n, faults.contains("degree") ? r - 1 : r))
                    .functions());
            List<Integer> places = shuffled(random, forms.size());
            Map<String, Runnable> changes = new LinkedHashMap<>();
            changes.put(
                    "sign",
                    () -> forms.set(places.get(0), forms.get(places.get(0)).negate()));
            changes.put(
                    "scale",
                    () -> forms.set(places.get(1), forms.get(places.get(1)).multiply(q(2 + random.nextInt(5), 7))));
            changes.put("repeat", () -> forms.set(places.get(2), forms.get(places.get(0))));
            changes.put(
                    "basis",
                    () -> forms.set(
                            places.get(0),
                            forms.get(places.get(0))
                                    .add(forms.get(places.get(1)).divide(3))));
            changes.put("order", () -> Collections.rotate(forms, 1));
            changes.put("components", () -> {
                boolean swap = random.nextBoolean();
                Proxy proxy = family.proxy().orElseThrow();
                forms.replaceAll(u -> {
                    List<Form> vector = new ArrayList<>(on.vector(proxy, u));
                    vector.set(
                            0,
                            swap ? vector.set(1, vector.get(0)) : vector.get(0).negate());
                    return on.form(proxy, vector);
                });
            });
            if (formulas) {
                changes.put(
                        "rounding",
                        () -> forms.replaceAll(u -> u.wedge(on.simplex()
                                .constant(1)
                                .add(on.simplex().lambda(0).multiply(Rationals.parse("1e-9"))))));
            }
            changes.forEach((fault, change) -> {
                if (faults.contains(fault)) {
                    change.run();
                }
            });
            if (noisy) {
                forms.set(
                        places.get(0),
                        forms.get(places.get(0))
                                .wedge(on.simplex()
                                        .lambda(1)
                                        .pow(r)
                                        .add(on.simplex().constant(1))));
            }
            return forms;
        }

        CheckResult check(boolean noisy) {
            ElementCheck span = ElementCheck.of(cell, family, r);
            ElementCheck element = mode == Mode.NAMED ? span.withBasis(this::basis, true) : span;
            List<Form> forms = functions(noisy);
            if (formulas) {
                return element.checkFormulas(forms.stream()
                        .map(u -> cell.fromCartesian(theirCell().toCartesian(u)))
                        .toList());
            }
            List<List<BigFraction>> points = Nodes.of(n, 7, FaceNumbering.UFC).stream()
                    .map(alpha -> cell.coordinates(Nodes.point(alpha)))
                    .toList();
            int order = faults.contains("derivatives") || faults.contains("jacobian") ? 1 : random.nextInt(2);
            Tabulator plain = Tabulator.of(theirCell(), forms).withDerivatives(order);
            double[][][][] table =
                    spoilt(family.proxy().map(plain::withProxy).orElse(plain).rounded(points));
            BasisCheck own =
                    BasisCheck.of(cell, basis(cell, family.space(n, r))).inOrder();
            return mode == Mode.OWN
                    ? family.proxy().map(own::withProxy).orElse(own).check(points, table)
                    : element.check(points, table);
        }

        private double[][][][] spoilt(double[][][][] table) {
            double[][] J = theirCell().jacobian().toDoubles();
            int[] lengths = {table[0].length, table[0][0].length, table[0][0][0].length};
            boolean transposed = faults.contains("axes");
            double[][][][] spoilt =
                    new double[table.length][lengths[transposed ? 1 : 0]][lengths[transposed ? 0 : 1]][lengths[2]];
            for (int i = 0; i < table.length * lengths[0] * lengths[1] * lengths[2]; i++) {
                int c = i % lengths[2];
                int f = i / lengths[2] % lengths[1];
                int p = i / lengths[2] / lengths[1] % lengths[0];
                int d = i / lengths[2] / lengths[1] / lengths[0];
                double value = d > 0 && faults.contains("jacobian")
                        ? IntStream.range(0, n)
                                .mapToDouble(j -> J[j][d - 1] * table[j + 1][p][f][c])
                                .sum()
                        : table[faults.contains("derivatives") && (d == 1 || d == 2) ? 3 - d : d][p][f][c];
                spoilt[d][transposed ? f : p][transposed ? p : f][c] =
                        faults.contains("rounding") ? sevenDigits(value) : value;
            }
            return spoilt;
        }

        @Override
        public String toString() {
            return List.of(family, n, r, cell, mode, formulas ? "formulas" : "table", faults)
                    .toString();
        }
    }

    static double sevenDigits(double value) {
        return new BigDecimal(value).round(new MathContext(7)).doubleValue();
    }

    static List<Integer> shuffled(Random random, int size) {
        List<Integer> places = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(places, random);
        return places;
    }

    /** It has no symmetry, and may have either orientation. No denominator has a factor 5, as those of decimals do. */
    static Cell cell(Random random, int n) {
        List<List<BigFraction>> vertices = new ArrayList<>();
        for (int v = 0; v <= n; v++) {
            int vertex = v;
            vertices.add(IntStream.range(0, n)
                    .mapToObj(i -> q((i + 1 == vertex ? 2500 : 0) + random.nextInt(900), 997))
                    .toList());
        }
        Collections.swap(vertices, 0, random.nextInt(2));
        return Cell.of(vertices);
    }

    /** The kinds of the causes of each explanation. */
    static Set<Set<String>> named(CheckResult result) {
        return result.explanations().stream()
                .map(causes -> causes.stream().map(Cause::kind).collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("org.baryform.verify.Seeds#many")
    void theFaultsAreNamedAndNoOther(long seed) {
        Case drawn = new Case(seed, 1 + Math.floorMod(seed, 2));
        CheckResult result = drawn.check(false);
        assertFalse(result.passed(), drawn::toString);
        assertEquals(Set.of(drawn.faults), named(result), () -> drawn + "\n" + result);
    }

    @ParameterizedTest
    @MethodSource("org.baryform.verify.Seeds#few")
    void withNoFaultItPasses(long seed) {
        Case drawn = new Case(seed, 0);
        CheckResult result = drawn.check(false);
        assertTrue(result.passed() && result.explanations().isEmpty(), () -> drawn + "\n" + result);
    }

    @ParameterizedTest
    @MethodSource("org.baryform.verify.Seeds#few")
    void noiseGetsNoCauseEvenBesideAFault(long seed) {
        Case drawn = new Case(seed, Math.floorMod(seed, 2));
        drawn.faults.remove("axes");
        CheckResult result = drawn.check(true);
        assertTrue(
                result.toString().endsWith("\nno known cause fits")
                        && result.causes().isEmpty(),
                () -> drawn + "\n" + result);
    }
}
