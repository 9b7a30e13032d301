package org.baryform.cli.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.TextOutput;
import org.baryform.io.internal.expression.Scope;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothForm;

/** A form on a tetrahedron, as VTK's .vtu. */
final class Vtu {
    private static final int VTK_TETRA = 10;

    private Vtu() {}

    /** A 2-form is written as its div vector, so that every vector has Cartesian components. */
    static String write(Scope given, SmoothForm field, Subdivision lattice) {
        Scope scope = given.withProxy(field.order() == 2 ? Proxy.DIV : null);
        List<double[]> values = scope.sample(field, lattice.points());
        List<int[]> cells = lattice.cells();
        int[] order = scope.cell().orientation() > 0 ? new int[] {0, 1, 2, 3} : new int[] {1, 0, 2, 3};
        DoubleCell cell = new DoubleCell(scope.cell());
        int components = values.get(0).length;
        Stream<String> points = lattice.points().stream().map(cell::position).map(Vtu::row);
        Stream<String> corners = cells.stream().map(c -> c[order[0]] + " " + c[order[1]] + " " + c[2] + " " + c[3]);
        Stream<String> offsets = IntStream.rangeClosed(1, cells.size()).mapToObj(i -> Integer.toString(4 * i));
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n"
                + "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + values.size() + "\" NumberOfCells=\"" + cells.size()
                + "\">\n"
                + "<PointData " + (components == 1 ? "Scalars" : "Vectors") + "=\"u\">\n"
                + array("Float64", "u", components, values.stream().map(Vtu::row))
                + "</PointData>\n<Points>\n" + array("Float64", "Points", 3, points) + "</Points>\n<Cells>\n"
                + array("Int32", "connectivity", 1, corners) + array("Int32", "offsets", 1, offsets)
                + array("UInt8", "types", 1, cells.stream().map(c -> Integer.toString(VTK_TETRA)))
                + "</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
    }

    private static String row(double[] values) {
        return Arrays.stream(values).mapToObj(TextOutput::number).collect(Collectors.joining(" "));
    }

    private static String array(String type, String name, int components, Stream<String> rows) {
        String count = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
        String start = "<DataArray type=\"" + type + "\" Name=\"" + name + "\"" + count + " format=\"ascii\">\n";
        return rows.collect(Collectors.joining("\n", start, "\n</DataArray>\n"));
    }
}
