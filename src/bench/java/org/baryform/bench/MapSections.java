package org.baryform.bench;

import static org.baryform.bench.Rows.header;
import static org.baryform.bench.Rows.row;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.blend.Blending;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.space.Basis;
import org.baryform.space.InnerProducts;
import org.baryform.space.Operators;
import org.baryform.space.Space;

/** The sections on the harmonic extension, and on matrices between two spaces. */
final class MapSections {
    private static final String TETRAHEDRON = "--vertices 0,0,0;2,0,1;0,3,0;1,1,4";

    private MapSections() {}

    static void harmonic() throws Exception {
        header("work", "Baryform, ms", "FLINT's two solves, ms", "Baryform over FLINT");
        MapBenchmark one = data("3,1,10");
        RationalMatrix lifting = Basis.of(one.space).coordinates(List.of(Blending.extend(one.data)));
        double theirs = solves(one.space, lifting, Basis.of(one.space).coordinates(List.of(one.first())));
        harmonicRow("the first extension, r = 10", "first", one, theirs);
        harmonicRow("a later one", "later", one, theirs);
        MapBenchmark all = data("3,1,8");
        int size = all.space.dimension();
        RationalMatrix units = RationalMatrix.identity(size)
                .submatrix(range(size), range(all.space.boundary().dimension()));
        theirs = solves(all.space, units, all.matrix());
        harmonicRow("the matrix, r = 8", "matrix", all, theirs);
        harmonicRow("the same in the dual basis, which it makes", "matrixOfElement", all, theirs);
    }

    private static MapBenchmark data(String size) {
        MapBenchmark data = new MapBenchmark();
        data.size = size;
        data.setUp();
        return data;
    }

    private static void harmonicRow(String name, String method, MapBenchmark data, double theirs) throws Exception {
        double ours = Timing.jmh(MapBenchmark.class, method, Size.parse(data.size), 2048);
        row(name, 1e3 * ours, 1e3 * theirs, ours / theirs);
    }

    private static int[] range(int count) {
        return IntStream.range(0, count).toArray();
    }

    /** FLINT's time for the two systems that take some extensions to the harmonic ones, which must be those expected. */
    private static double solves(Space<Form> space, RationalMatrix extensions, RationalMatrix expected)
            throws Exception {
        Space<Form> inner = space.withZeroTrace();
        RationalMatrix inclusion = Operators.inclusion(inner, space);
        RationalMatrix closed = Operators.d(inner, inner.derivativeSpace()).nullSpace();
        Set<Integer> dependent = IntStream.range(0, closed.columnCount())
                .mapToObj(j -> Arrays.stream(closed.nonzeroRows(j)).max().orElseThrow())
                .collect(Collectors.toSet());
        int[] others = IntStream.range(0, inner.dimension())
                .filter(i -> !dependent.contains(i))
                .toArray();
        List<RationalMatrix> onto =
                List.of(inclusion.submatrix(range(space.dimension()), others), inclusion.multiply(closed));
        List<RationalMatrix> gram = List.of(
                InnerProducts.stiffness(MapBenchmark.CELL, space.basis()),
                InnerProducts.mass(MapBenchmark.CELL, space.basis()));
        double seconds = 0;
        RationalMatrix x = extensions;
        for (int step = 0; step < 2; step++) {
            RationalMatrix products = onto.get(step).transpose().multiply(gram.get(step));
            RationalMatrix system = products.multiply(onto.get(step));
            RationalMatrix right = products.multiply(x);
            seconds += LinearPeer.compare("solve", 3, system, right);
            x = x.subtract(onto.get(step).multiply(system.solve(right).orElseThrow()));
        }
        Benchmarks.requireEqual(expected, x, "the two solves");
        return seconds;
    }

    /** There is no exact peer, so the measure is our own matrix of the same size. */
    static void maps() throws Exception {
        header("N1curl, r = 4, on a tetrahedron", "ms", "over a process of `stiffness`");
        double stiffness = process("stiffness");
        row("a process of `stiffness`", 1e3 * stiffness, 1.0);
        double bilinear = process("bilinear", "--integrand", "dot(curl(u), curl(v)) + x*dot(u, v)");
        row("a process of `bilinear`", 1e3 * bilinear, bilinear / stiffness);
        double transfer = process("transfer", "--target-r", "5");
        row("a process of `transfer`, to r = 5", 1e3 * transfer, transfer / stiffness);
        double warm = Timing.jmh(MapBenchmark.class, "bilinear", Size.parse("3,1,4"), 256);
        row("`InnerProducts.bilinear`, warm", 1e3 * warm, warm / stiffness);
    }

    /** The measure is our own matrix of the scalars, and our own transfer to a small space. */
    static void elements() throws Exception {
        header("a process of `matrix`", "ms", "over the row above");
        String nodal = "--family Lagrange --variant equispaced ";
        String quartics = nodal + "-r 4 " + TETRAHEDRON;
        double stiffness = processOf(quartics, "stiffness");
        row("`stiffness` of Lagrange, r = 4, on a tetrahedron", 1e3 * stiffness, "");
        double elasticity = processOf(
                quartics,
                "bilinear",
                "--shape",
                "vector",
                "--integrand",
                "2*inner(sym(grad(u)), sym(grad(v))) + 3*div(u)*div(v)");
        row("elasticity in that space", 1e3 * elasticity, elasticity / stiffness);
        double small = processOf(nodal + "-n 2 -r 2", "transfer", "--target-r", "3");
        row("a nodal `transfer` in the plane, from r = 2 to 3", 1e3 * small, "");
        double large = processOf(nodal + "-n 2 -r 2", "transfer", "--target-r", "100");
        row("the same to r = 100", 1e3 * large, large / small);
    }

    private static double process(String... words) throws Exception {
        return processOf("--family N1curl -r 4 " + TETRAHEDRON, words);
    }

    private static double processOf(String space, String... words) throws Exception {
        Stream<String> common = Stream.of(("bin/baryform matrix " + space).split(" "));
        return Timing.process(
                5, Benchmarks.SCRATCH, Stream.concat(common, Stream.of(words)).toArray(String[]::new));
    }
}
