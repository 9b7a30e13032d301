package org.baryform.mesh;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.blend.Blending;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.space.NodeNumbering;
import org.baryform.space.internal.Nodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshTest {
    private static final int[] NONE = {};

    @ParameterizedTest
    @CsvSource({"2,3,GMSH", "2,7,VTK", "2,10,GMSH", "3,3,GMSH", "3,4,GMSH", "3,5,VTK", "3,7,GMSH"})
    void aQuadraticMapComesBackWhateverTheOrdersOfTheVertices(int n, int r, NodeNumbering numbering) {
        Grid grid = new Grid(n, r, 2, numbering, r);
        int[] cells = grid.flatCells(0, grid.cells.size());
        BlendedMesh result = Mesh.of(3, grid.shaken(Grid::quadratic))
                .withRegion(n, r, numbering, cells)
                .blend();
        assertArrayEquals(grid.nodes(Grid::quadratic), result.nodes(), 1e-14);
        assertArrayEquals(grid.freeNodes(), result.movedNodes());
        assertArrayEquals(NONE, result.after().invalidCells());
        assertArrayEquals(
                NONE,
                Mesh.of(3, result.nodes())
                        .withRegion(n, r, numbering, cells)
                        .blend()
                        .movedNodes());
    }

    @ParameterizedTest
    @CsvSource({"2,4", "2,10", "3,6", "3,10"})
    void oneCellGetsTheValuesOfTheExactExtension(int n, int r) {
        Simplex simplex = Simplex.of(n);
        Form u = simplex.lambda(1)
                .subtract(simplex.lambda(n).divide(2))
                .pow(r)
                .divide(20)
                .add(simplex.lambda(1));
        List<Point> points =
                Nodes.of(n, r, NodeNumbering.GMSH).stream().map(Nodes::point).toList();
        Function<Form, double[]> nodes = x -> points.stream()
                .flatMap(p ->
                        Stream.concat(Stream.of(x.value(p)), p.lambda().stream().skip(2)))
                .mapToDouble(Rationals::toDouble)
                .toArray();
        BlendedMesh result = Mesh.of(n, nodes.apply(u))
                .withRegion(
                        n,
                        r,
                        NodeNumbering.GMSH,
                        IntStream.range(0, points.size()).toArray())
                .blend();
        assertArrayEquals(nodes.apply(Blending.extend(u.boundaryTrace())), result.nodes(), 1e-14);
        assertTrue(result.movedNodes().length > 0);
    }

    @Test
    void facesThatCarryGeometryStay() {
        Grid grid = new Grid(3, 4, 1, NodeNumbering.GMSH, 1);
        double[] nodes = grid.shaken(Grid::quadratic);
        int[] shared = Arrays.stream(grid.cells.get(0))
                .filter(node -> Arrays.stream(grid.cells.get(1)).anyMatch(other -> other == node))
                .toArray();
        int[] inner = Arrays.stream(shared).filter(grid::isFree).toArray();
        assertEquals(3, inner.length);
        Mesh regions = Mesh.of(3, nodes)
                .withRegion(3, 4, NodeNumbering.GMSH, grid.flatCells(0, 1))
                .withRegion(3, 4, NodeNumbering.GMSH, grid.flatCells(1, 6));
        Mesh nested = grid.mesh(nodes).withRegion(3, 4, NodeNumbering.GMSH, grid.flatCells(0, 1));
        for (Mesh mesh : List.of(
                regions,
                nested,
                grid.mesh(nodes).withFixedNodes(inner[1]),
                grid.mesh(nodes).withFixedFaces(shared[2], shared[0], shared[1]))) {
            int[] moved = mesh.blend().movedNodes();
            assertTrue(Arrays.stream(inner).allMatch(node -> Arrays.binarySearch(moved, node) < 0));
            assertEquals(grid.freeNodes().length - (mesh.equals(regions) || mesh.equals(nested) ? 6 : 3), moved.length);
        }
    }

    /** Another seed gives the same cells, with their vertices in other orders. */
    @ParameterizedTest
    @CsvSource({"2,1", "2,4", "3,1", "3,4"})
    void aCellThatIsListedTwiceCountsOnceWhateverTheOrderOfItsVertices(int n, int r) {
        Grid grid = new Grid(n, r, 2, NodeNumbering.GMSH, 1);
        for (int seed = 1; seed < 5; seed++) {
            Grid other = new Grid(n, r, 2, NodeNumbering.GMSH, seed);
            int[] again = Arrays.stream(other.flatCells(0, other.cells.size()))
                    .map(node -> grid.lattice.indexOf(other.lattice.get(node)))
                    .toArray();
            BlendedMesh result = grid.mesh(grid.shaken(Grid::quadratic))
                    .withRegion(n, r, NodeNumbering.GMSH, again)
                    .blend();
            assertEquals(grid.cells.size(), result.cellCount());
            assertArrayEquals(grid.freeNodes(), result.movedNodes());
            assertArrayEquals(NONE, result.tangledCells());
        }
    }

    @Test
    void theSameNodesInOtherPlacesAreAnotherCell() {
        BlendedMesh result = Mesh.of(2, new double[] {0, 0, 2, 0, 0, 2, 1, 0, 1, 1, 0, 1})
                .withRegion(2, 2, NodeNumbering.GMSH, new int[] {0, 1, 2, 3, 4, 5, 0, 1, 2, 4, 3, 5})
                .blend();
        assertArrayEquals(new int[] {1}, result.before().invalidCells());
    }

    @Test
    void straightCellsStayEvenFarFromTheOrigin() {
        Grid grid = new Grid(3, 5, 2, NodeNumbering.GMSH, 2);
        BlendedMesh result = grid.mesh(grid.nodes(p -> new double[] {1e7 + p[0] / 3, p[1] / 7 + p[0], p[2] - 1e3}))
                .blend();
        assertArrayEquals(NONE, result.movedNodes());
        assertEquals(OptionalDouble.of(1), result.after().leastScaledJacobian());
    }

    @Test
    void trianglesMoveInATiltedPlaneAndNotOnACurvedSurface() {
        Grid grid = new Grid(2, 4, 2, NodeNumbering.GMSH, 3);
        UnaryOperator<double[]> tilted = p -> {
            double[] q = Grid.quadratic(p);
            return new double[] {q[0], q[1], 3 * q[0] - q[1] + 5};
        };
        assertArrayEquals(
                grid.nodes(tilted), grid.mesh(grid.shaken(tilted)).blend().nodes(), 1e-13);
        BlendedMesh curved = grid.mesh(grid.shaken(p -> new double[] {p[0], p[1], 1e-8 * p[0] * p[0]}))
                .blend();
        assertArrayEquals(NONE, curved.movedNodes());
        assertEquals(8, curved.skippedCells().length);
        assertEquals(OptionalDouble.empty(), curved.after().leastScaledJacobian());
    }

    /** Under y ↦ y g(x) the determinant is g, and that of the straight cell is g(0). No node lies where g is least. */
    @ParameterizedTest
    @CsvSource({"2,1e-5", "2,0.05", "2,0", "2,-1e-5", "2,-0.02", "3,1e-3", "3,0.05", "3,-1e-5"})
    void theLeastJacobianIsFoundBetweenTheNodes(int n, double least) {
        DoubleUnaryOperator g = x -> (x - 0.4) * (x - 0.4) + least;
        List<int[]> alphas = Nodes.of(n, 3, NodeNumbering.GMSH);
        for (int mirror : new int[] {1, -1}) {
            double[] nodes = alphas.stream()
                    .flatMapToDouble(a -> DoubleStream.of(
                                    mirror * a[1] / 3.0, a[2] / 3.0 * g.applyAsDouble(a[1] / 3.0), a[n] / 3.0)
                            .limit(n))
                    .toArray();
            BlendedMesh result = Mesh.of(n, nodes)
                    .withRegion(
                            n,
                            3,
                            NodeNumbering.GMSH,
                            IntStream.range(0, alphas.size()).toArray())
                    .blend();
            double slack = least / g.applyAsDouble(0)
                    - result.before().leastScaledJacobian().orElseThrow();
            assertTrue(slack > -1e-12 && slack < (n == 2 ? 1e-4 : 1e-2), () -> "" + slack);
            assertEquals(least > 0 ? 0 : 1, result.before().invalidCells().length);
            assertEquals(mirror > 0 ? 0 : 1, result.mirroredCells().length);
        }
    }

    /** These are on a line or in a plane, though as doubles some of them are only nearly so. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, 0 0 0  1 1 0  2 2 0",
        "2, 1, 1 2 3  1 2 3  1 2 3",
        "2, 1, 1000.1 7.1 0.3  1000.2 7.4 0.6  1000.3 7.7 0.9",
        "2, 2, 0 0 0  4 0 0  2 0 0  1 0 0  3 0 0  1 0 0",
        "2, 2, 0 0 0  4 0 0  0 0 0  2 1 0  2 1 0  0 0 0",
        "3, 1, 1000.1 0 0  1000 0.1 0  1000 0 0.1  1000.3 -0.1 -0.1"
    })
    void aCellOfNoVolumeIsInvalid(int n, int r, String coordinates) {
        double[] xyz = Arrays.stream(coordinates.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        BlendedMesh result = Mesh.of(3, xyz)
                .withRegion(
                        n,
                        r,
                        NodeNumbering.GMSH,
                        IntStream.range(0, xyz.length / 3).toArray())
                .blend();
        assertArrayEquals(new int[] {0}, result.after().invalidCells());
        assertArrayEquals(NONE, result.skippedCells());
        assertEquals(OptionalDouble.of(0), result.after().leastScaledJacobian());
    }

    @ParameterizedTest
    @CsvSource({"1e-140,1e-140", "1e140,1e140", "1,1e-6"})
    void theVerdictsDoNotDependOnTheUnitsOfTheAxes(double x, double others) {
        Grid grid = new Grid(3, 4, 1, NodeNumbering.GMSH, 1);
        double[] nodes = grid.nodes(Grid::quadratic);
        BlendedMesh plain = grid.mesh(nodes).blend();
        Arrays.setAll(nodes, k -> nodes[k] * (k % 3 == 0 ? x : others));
        BlendedMesh scaled = grid.mesh(nodes).blend();
        assertArrayEquals(NONE, scaled.after().invalidCells());
        assertArrayEquals(plain.mirroredCells(), scaled.mirroredCells());
        assertEquals(
                plain.after().leastScaledJacobian().orElseThrow(),
                scaled.after().leastScaledJacobian().orElseThrow(),
                1e-4);
    }

    @Test
    void badArraysAreRefused() {
        Grid grid = new Grid(3, 4, 1, NodeNumbering.VTK, 1);
        Mesh mesh = Mesh.of(3, grid.nodes(p -> p));
        assertRefused(() -> grid.mesh(grid.nodes(p -> p)).blend(), "disagree on its other nodes");
        assertRefused(() -> Mesh.of(2, new double[] {0, 0, Double.NaN, 0}), "node 1 has the coordinate NaN");
        assertRefused(() -> mesh.withRegion(3, 1, NodeNumbering.GMSH, new int[5]), "do not fill cells of 4");
        assertRefused(() -> Mesh.of(4, new double[4]), "the number of coordinates of a node");
        assertRefused(() -> Mesh.of(3, new double[4]), "do not fill nodes of 3");
        assertRefused(() -> mesh.withRegion(4, 1, NodeNumbering.GMSH, NONE), "the dimension of a cell");
        assertRefused(() -> mesh.withFixedFaces(0, 1), "do not fill faces of 3");
        assertRefused(() -> mesh.withFixedNodes(125), "the number of a node");
        assertRefused(() -> mesh.withRegion(3, 11, NodeNumbering.GMSH, NONE), "the order of a cell");
        assertRefused(
                () -> grid.mesh(grid.nodes(p -> p)).withRegion(2, 1, NodeNumbering.GMSH, new int[3]),
                "both triangles and tetrahedra");
    }
}
