package org.baryform.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.baryform.space.NodeNumbering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blending never makes a mesh much worse, and says what it did. */
class GuardTest {
    private static final int[] NONE = {};
    private static final int[] CUBIC = IntStream.range(0, 10).toArray();

    private static boolean has(int[] list, int item) {
        return Arrays.binarySearch(list, item) >= 0;
    }

    /** Strong shears keep volumes, but their edges alone do not show how. Noise makes neighbours differ. */
    private static double[] curved(Grid grid, long seed) {
        Random random = new Random(seed);
        double[] a = random.doubles(3, 0.05, grid.n == 2 ? 0.6 : 0.3).toArray();
        double noise = 0.04 * random.nextDouble() / grid.r / grid.r;
        return grid.nodes(p -> {
            double x = p[0] + noise * random.nextGaussian() + a[0] * Math.sin(5 * p[1] + p[2]);
            double y = p[1] + noise * random.nextGaussian() + a[1] * Math.sin(4 * x);
            return new double[] {x, y, p[2] + (grid.n - 2) * a[2] * Math.sin(3 * y)};
        });
    }

    @ParameterizedTest
    @CsvSource({"2,3,20", "2,5,12", "3,3,6", "3,4,4"})
    void validCellsHoldThreeQuartersAndTheCountsAreTrue(int n, int r, int seeds) {
        Sampled sampled = new Sampled(n, r);
        int[] seen = new int[3];
        for (int seed = 0; seed < seeds; seed++) {
            Grid grid = new Grid(n, r, 2, NodeNumbering.GMSH, seed);
            double[] old = curved(grid, 1000L * seed);
            BlendedMesh result = grid.mesh(old).blend();
            double worst = 1;
            for (int i = 0; i < grid.cells.size(); i++) {
                int[] cell = grid.cells.get(i);
                double had = sampled.quality(old, cell);
                double has = sampled.quality(result.nodes(), cell);
                String where = "seed " + seed + ", cell " + i + ": " + had + " to " + has;
                assertEquals(had < 0, has(result.before().invalidCells(), i), where);
                assertEquals(has < 0, has(result.after().invalidCells(), i), where);
                double ratio = had > 0 ? has / had : has > 0 ? 2 : 1;
                assertTrue(ratio >= 0.75, where);
                // The bounds leave it open whether a change of just over 0.1% counts.
                assertTrue(has(result.betterCells(), i) ? ratio > 1.001 : ratio < 1.0015, where);
                assertTrue(has(result.worseCells(), i) ? ratio < 0.999 : ratio > 0.9985, where);
                assertFalse(
                        has(result.keptCells(), i)
                                && Arrays.stream(cell).anyMatch(node -> has(result.movedNodes(), node)),
                        where);
                worst = Math.min(worst, ratio);
            }
            assertEquals(worst, result.worstQualityRatio().orElse(1), 0.0015);
            seen[0] += result.betterCells().length;
            seen[1] += result.worseCells().length;
            seen[2] += result.keptCells().length;
        }
        assertTrue(Arrays.stream(seen).allMatch(count -> count > 0), Arrays.toString(seen));
    }

    /** With the seed 482 it would, if a cell were tried only with all the faces that are held back. */
    @ParameterizedTest
    @CsvSource({"2,4,0,20", "3,3,400,500", "3,4,0,8"})
    void aSecondRunChangesNothing(int n, int r, int first, int end) {
        for (int seed = first; seed < end; seed++) {
            Grid grid = new Grid(n, r, 2, NodeNumbering.GMSH, seed);
            BlendedMesh result = grid.mesh(curved(grid, 1000L * seed)).blend();
            BlendedMesh again =
                    grid.mesh(result.nodes()).withExecutor(Runnable::run).blend();
            assertArrayEquals(NONE, again.movedNodes(), "seed " + seed);
            assertArrayEquals(result.after().invalidCells(), again.before().invalidCells());
            assertEquals(result.after().leastScaledJacobian(), again.before().leastScaledJacobian());
        }
    }

    private static BlendedMesh cubic(double[] xyz) {
        return Mesh.of(3, xyz).withRegion(2, 3, NodeNumbering.GMSH, CUBIC).blend();
    }

    /** A cubic triangle with randomly bent edges, and its inner node at these weights of its vertices and edge nodes. */
    private static double[] bent(long seed, double ofVertex, double ofEdgeNode) {
        double[] xyz = {0, 0, 0, 3, 0, 0, 0, 3, 0, 1, 0, 0, 2, 0, 0, 2, 1, 0, 1, 2, 0, 0, 2, 0, 0, 1, 0, 0, 0, 0};
        Random random = new Random(seed);
        for (int k = 0; k < 27; k++) {
            xyz[k] += k % 3 == 2 ? 0 : 0.2 * random.nextGaussian();
            xyz[27 + k % 3] += (k < 9 ? ofVertex : ofEdgeNode) * xyz[k];
        }
        return xyz;
    }

    /** E has the weights −1/6 and 1/4, the only symmetric ones that give every quadratic map back. */
    @Test
    void aCellIsKeptOnlyIfItWouldLoseAQuarter() {
        Sampled sampled = new Sampled(2, 3);
        int kept = 0;
        for (int seed = 0; seed < 300; seed++) {
            double[] old = bent(seed, -1 / 6.0, 1 / 4.0);
            Random random = new Random(-seed);
            old[27] += 0.1 * random.nextGaussian();
            old[28] += 0.1 * random.nextGaussian();
            double had = sampled.quality(old, CUBIC);
            double ratio = sampled.quality(bent(seed, -1 / 6.0, 1 / 4.0), CUBIC) / had;
            boolean isKept = cubic(old).keptCells().length == 1;
            assertTrue(isKept ? had > 0 && ratio < 0.7505 : had < 0 || ratio >= 0.75, "seed " + seed);
            kept += isKept ? 1 : 0;
        }
        assertTrue(kept > 0);
    }

    /** The map (x, y + c x²) has det J = 1, and that of the straight cell on these vertices is 1 − c. */
    @ParameterizedTest
    @CsvSource({"0.5,2", "1,1", "1.5,2", "5,0.25"})
    void aCellIsValidThoughItsStraightCellIsFlatOrFlipped(double c, double scaled) {
        double[] xy = {-1, 0, 1, 0, 0, 1, 0, 0, 0.5, 0.5, -0.5, 0.5};
        Arrays.setAll(xy, k -> k % 2 == 0 ? xy[k] : xy[k] + c * xy[k - 1] * xy[k - 1]);
        BlendedMesh result = Mesh.of(2, xy)
                .withRegion(2, 2, NodeNumbering.GMSH, new int[] {0, 1, 2, 3, 4, 5})
                .blend();
        assertArrayEquals(NONE, result.before().invalidCells());
        assertArrayEquals(NONE, result.mirroredCells());
        assertEquals(scaled, result.before().leastScaledJacobian().orElseThrow(), 1e-12);
    }

    /** The map (s, s²/5 + t y, z), with s = x + c y, has det J = t, so its quality is 1 unless t is 0. */
    @ParameterizedTest
    @CsvSource({"2,2", "2,3", "3,2"})
    void aCellThatIsPressedOntoACurveIsInvalidAndAThinOneIsNot(int n, int r) {
        Grid grid = new Grid(n, r, 1, NodeNumbering.GMSH, 1);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] a = random.doubles(3, -2, 2).toArray();
            for (double t : new double[] {0, 1e-10}) {
                BlendedMesh result = grid.mesh(grid.nodes(p -> {
                            double s = p[0] + a[0] * p[1];
                            return new double[] {a[1] + s, a[2] + s * s / 5 + t * p[1], p[2]};
                        }))
                        .blend();
                assertEquals(t == 0 ? grid.cells.size() : 0, result.before().invalidCells().length, "trial " + trial);
                assertArrayEquals(result.before().invalidCells(), result.after().invalidCells());
            }
        }
    }

    /** At order 3 Gmsh's rule has the weights −1/3 and 1/3. */
    @Test
    void theUsualRulesAreKnownAtAnyDigitsAndOtherNodesArePlaced() {
        List<DoubleUnaryOperator> roundings = List.of(
                x -> x,
                x -> new BigDecimal(x).round(new MathContext(6)).doubleValue(),
                x -> new BigDecimal(x + 100).round(new MathContext(12)).doubleValue(),
                x -> new BigDecimal(x).setScale(4, RoundingMode.HALF_UP).doubleValue());
        for (int seed = 0; seed < 50; seed++) {
            for (double ofEdgeNode : new double[] {0, 1 / 4.0, 1 / 3.0}) {
                for (DoubleUnaryOperator rounding : roundings) {
                    double[] xyz = bent(seed, 1 / 3.0 - 2 * ofEdgeNode, ofEdgeNode);
                    assertArrayEquals(
                            NONE,
                            cubic(Arrays.stream(xyz).map(rounding).toArray()).placedCells());
                    xyz[27] += rounding == roundings.get(3) ? 1e-3 : rounding == roundings.get(1) ? 1e-4 : 1e-8;
                    assertEquals(
                            1, cubic(Arrays.stream(xyz).map(rounding).toArray()).placedCells().length);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aLayerInPolarCoordinatesCanBeKept(int n) {
        Grid grid = new Grid(n, 4, 2, NodeNumbering.GMSH, 1);
        Mesh mesh = grid.mesh(grid.nodes(p ->
                new double[] {(1 + 0.01 * p[0]) * Math.cos(0.3 * p[1]), (1 + 0.01 * p[0]) * Math.sin(0.3 * p[1]), p[2]
                }));
        BlendedMesh kept = mesh.withPlacedNodesKept(true).blend();
        assertEquals(grid.cells.size(), kept.placedCells().length);
        assertArrayEquals(NONE, kept.movedNodes());
        assertArrayEquals(NONE, kept.keptCells());
        BlendedMesh blended = mesh.blend();
        assertArrayEquals(kept.placedCells(), blended.placedCells());
        assertTrue(blended.movedNodes().length > 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void neighboursOfAFlippedCellAreTangledWhateverTheOrdersOfTheVertices(int n) {
        for (int seed = 0; seed < 10; seed++) {
            Grid grid = new Grid(n, 1, 2, NodeNumbering.GMSH, seed);
            // In this plane the normal is as near to two axes, from opposite ends.
            double[] xyz = grid.nodes(p -> new double[] {p[0] / 3, p[1] / 7, p[2] + p[0] / 3});
            assertArrayEquals(NONE, grid.mesh(xyz).blend().tangledCells());
            // The corner at the origin goes past the middle, and so through the far facet of each of its cells.
            int corner = grid.lattice.indexOf(List.of(0, 0, 0));
            System.arraycopy(new double[] {0.6 / 3, 0.6 / 7, 0.6 * (n - 2) + 0.6 / 3}, 0, xyz, 3 * corner, 3);
            int[] flipped = IntStream.range(0, grid.cells.size())
                    .filter(i -> Arrays.stream(grid.cells.get(i)).anyMatch(node -> node == corner))
                    .toArray();
            int[] expected = IntStream.range(0, grid.cells.size())
                    .filter(i ->
                            Arrays.stream(flipped).anyMatch(j -> shared(grid.cells.get(i), grid.cells.get(j)) >= n))
                    .toArray();
            BlendedMesh result = grid.mesh(xyz).blend();
            assertArrayEquals(expected, result.tangledCells());
            assertArrayEquals(NONE, result.after().invalidCells());
        }
    }

    private static long shared(int[] cell, int[] other) {
        return Arrays.stream(cell)
                .filter(node -> Arrays.stream(other).anyMatch(each -> each == node))
                .count();
    }

    @Test
    void aSharpFoldBetweenPlanesIsNoTangleAndNorIsAnArcBesideItsChord() {
        Mesh wedge = Mesh.of(3, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0.01})
                .withRegion(2, 1, NodeNumbering.GMSH, new int[] {0, 1, 2})
                .withRegion(2, 1, NodeNumbering.GMSH, new int[] {0, 1, 3});
        assertArrayEquals(NONE, wedge.blend().tangledCells());
        // The second cell is a crescent above the first, and both lie above their edges from node 0 to node 1.
        double[] xy = {-1, 0, 1, 0, 0, 1, 0, 0, 0.5, 0.5, -0.5, 0.5, 0, 4, 0, 2, 0.5, 2.5, -0.5, 2.5};
        BlendedMesh apart = Mesh.of(2, xy)
                .withRegion(2, 2, NodeNumbering.GMSH, new int[] {0, 1, 2, 3, 4, 5, 0, 1, 6, 7, 8, 9})
                .blend();
        assertArrayEquals(NONE, apart.after().invalidCells());
        assertArrayEquals(NONE, apart.tangledCells());
    }
}
