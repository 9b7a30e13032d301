package org.baryform.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.baryform.exact.Rationals;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.Family;
import org.baryform.space.NodeNumbering;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Assembles a matrix as a code would, by quadrature on the reference cell, with some faults. The check must name them. */
class InjectedMatrixFaultsTest {
    private static final List<String> FAULTS = List.of(
            "order", "sign", "scale", "factor", "jacobian", "lumping", "copies", "operator", "quadrature", "rounding");

    private static final class Case {
        final Random random;
        final int n;
        final boolean edges;
        final boolean stiffness;
        final Cell cell;
        final Basis basis;
        final Set<String> faults = new TreeSet<>();

        Case(long seed, int count) {
            random = new Random(seed);
            n = 2 + random.nextInt(Seeds.DIMENSIONS);
            edges = random.nextInt(3) == 0;
            stiffness = !edges && random.nextBoolean();
            cell = InjectedElementFaultsTest.cell(random, n);
            basis = edges
                    ? Basis.of(Element.of(Family.N1CURL.space(n, 1)))
                    : Basis.of(cell, Family.LAGRANGE.space(n, 2), NodeNumbering.GMSH);
            while (faults.size() != count || !canBeToldApart()) {
                faults.clear();
                random.ints(count, 0, FAULTS.size()).forEach(i -> faults.add(FAULTS.get(i)));
            }
        }

        private boolean has(String... kinds) {
            return faults.containsAll(List.of(kinds));
        }

        private boolean isStiffness() {
            return stiffness != has("operator");
        }

        /** A diagonal shows no signs or scales, a lumped matrix is that of a rule, and Whitney's stiffness has too low a rank. */
        private boolean canBeToldApart() {
            return !(has("lumping") && (isStiffness() || edges || has("sign") || has("scale") || has("quadrature")))
                    && !(has("jacobian") && !edges && !isStiffness())
                    && !(has("operator") && edges)
                    && !has("scale", "quadrature");
        }

        /** Gauss points on a cube, collapsed onto the reference cell. One point stands for the centre. Each ends with its weight. */
        private List<double[]> rule(int count) {
            if (count == 1) {
                return List.of(IntStream.rangeClosed(0, n)
                        .mapToDouble(i -> i < n ? 1.0 / (n + 1) : n == 2 ? 0.5 : 1.0 / 6)
                        .toArray());
            }
            GaussIntegrator line = new GaussIntegratorFactory().legendre(count, 0, 1);
            List<double[]> rule = new ArrayList<>();
            for (int code = 0; code < Math.pow(count, n); code++) {
                double[] point = new double[n + 1];
                point[n] = 1;
                double left = 1;
                for (int axis = 0, rest = code; axis < n; axis++, rest /= count) {
                    point[axis] = left * line.getPoint(rest % count);
                    point[n] *= left * line.getWeight(rest % count);
                    left -= point[axis];
                }
                rule.add(point);
            }
            return rule;
        }

        /** With q points a side that rule has the degree 2q − n. */
        int lowDegree() {
            return isStiffness() || edges ? 1 : n;
        }

        private RealMatrix assembled() {
            RealMatrix J = MatrixUtils.createRealMatrix(cell.jacobian().toDoubles());
            RealMatrix map = has("jacobian")
                    ? List.of(MatrixUtils.inverse(J), J, J.transpose()).get(random.nextInt(3))
                    : MatrixUtils.inverse(J).transpose();
            Tabulator tabulator = Tabulator.of(
                    Cell.reference(n),
                    basis.functions().stream()
                            .map(u -> isStiffness() ? u.d() : u)
                            .toList());
            RealMatrix sum = MatrixUtils.createRealMatrix(basis.size(), basis.size());
            for (double[] point : rule(!has("quadrature") ? 4 : lowDegree() == 1 ? 1 : n)) {
                RealMatrix u =
                        MatrixUtils.createRealMatrix(tabulator.rounded(new double[][] {Arrays.copyOf(point, n)})[0][0]);
                u = u.getColumnDimension() == 1 ? u : u.multiply(map.transpose());
                sum = sum.add(u.multiply(u.transpose()).scalarMultiply(point[n]));
            }
            return sum.scalarMultiply(
                    has("factor")
                            ? 1
                            : Math.abs(Rationals.toDouble(cell.jacobian().determinant())));
        }

        double[][] matrix() {
            double[][] M = assembled().getData();
            int size = M.length;
            double[] factors = new double[size];
            Arrays.setAll(
                    factors,
                    i -> has("scale") && edges
                            ? Math.sqrt(Rationals.toDouble(
                                    cell.squaredVolume(basis.face(i).orElseThrow())))
                            : 1);
            factors[1] *= has("scale") && !edges ? 2.5 : 1;
            factors[size - 1] *= has("sign") ? -1 : 1;
            // Exchanging a vertex and an edge is no symmetry of the cell.
            List<Integer> order = has("order")
                    ? InjectedElementFaultsTest.shuffled(random, size)
                    : IntStream.range(0, size).boxed().toList();
            if (has("order")) {
                Collections.swap(order, 0, order.indexOf(size - 1));
            }
            int copies = has("copies") ? n : 1;
            boolean blocks = random.nextBoolean();
            double[][] matrix = new double[copies * size][copies * size];
            for (int entry = 0; entry < copies * size * size; entry++) {
                int i = entry / size % size;
                int j = entry % size;
                int copy = entry / size / size;
                double value = !has("lumping")
                        ? M[order.get(i)][order.get(j)]
                        : i == j ? Arrays.stream(M[order.get(i)]).sum() : 0;
                value *= factors[order.get(i)] * factors[order.get(j)];
                matrix[blocks ? copy * size + i : i * copies + copy][blocks ? copy * size + j : j * copies + copy] =
                        has("rounding") ? InjectedElementFaultsTest.sevenDigits(value) : value;
            }
            return matrix;
        }

        CheckResult check(double[][] matrix) {
            return (stiffness ? MatrixCheck.stiffness(cell, basis) : MatrixCheck.mass(cell, basis)).check(matrix);
        }

        @Override
        public String toString() {
            return List.of(basis, stiffness, cell, faults).toString();
        }
    }

    @ParameterizedTest
    @MethodSource("org.baryform.verify.Seeds#many")
    void theFaultsAreNamedAndNoOther(long seed) {
        Case drawn = new Case(seed, 1 + Math.floorMod(seed, 2));
        CheckResult result = drawn.check(drawn.matrix());
        assertFalse(result.passed(), drawn::toString);
        assertEquals(Set.of(drawn.faults), InjectedElementFaultsTest.named(result), () -> drawn + "\n" + result);
        assertEquals(
                drawn.has("quadrature"),
                result.toString().contains("up to degree " + drawn.lowDegree() + ","),
                result::toString);
    }

    @ParameterizedTest
    @MethodSource("org.baryform.verify.Seeds#few")
    void withNoFaultItPassesAndNoiseGetsNoCause(long seed) {
        Case drawn = new Case(seed, 0);
        double[][] matrix = drawn.matrix();
        assertTrue(drawn.check(matrix).passed(), drawn::toString);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] *= 1 + 0.1 * drawn.random.nextGaussian();
                matrix[j][i] = matrix[i][j];
            }
        }
        CheckResult result = drawn.check(matrix);
        assertTrue(result.toString().endsWith("\nno known cause fits"), () -> drawn + "\n" + result);
    }
}
