package org.baryform.io.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.TextOutput;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.input.GivenForm;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothForm;

/** Draws a form: SVG on an interval or a triangle, and VTK's .vtu on a tetrahedron. */
public final class Pictures {
    private static final int VTK_TETRA = 10;

    private Pictures() {}

    /** The resolution is the number of steps along an edge. */
    public static String draw(GivenForm form, int resolution) {
        Scope scope = form.scope();
        SmoothForm field = form.smooth();
        String title = form.title();
        Checks.range("the dimension of a picture", scope.n(), 1, 3);
        Checks.range("the order of a form in a picture", field.order(), 0, scope.n());
        Checks.atLeast("the resolution", resolution, 1);
        Subdivision lattice = new Subdivision(scope.n(), resolution);
        return switch (scope.n()) {
            case 1 -> interval(scope, field, title, lattice);
            case 2 -> new TrianglePicture(scope, field).draw(title, lattice);
            default -> tetrahedron(scope, field, lattice);
        };
    }

    /** A graph over a coloured bar. The end values of a function are its boundary data; a 1-form gets arrows. */
    private static String interval(Scope scope, SmoothForm field, String title, Subdivision lattice) {
        double[] values = scope.sample(field, lattice.points()).stream()
                .mapToDouble(v -> v[0])
                .toArray();
        ColourScale scale = new ColourScale(values);
        Svg svg = new Svg(720, 440, title);
        int last = values.length - 1;
        IntToDoubleFunction x = i -> 320 + scope.cell().orientation() * (480.0 * i / last - 240);
        IntFunction<double[]> graph = i -> new double[] {x.applyAsDouble(i), 330 - 250 * scale.share(values[i])};
        for (int i = 0; i < last; i++) {
            double from = x.applyAsDouble(i);
            double to = x.applyAsDouble(i + 1);
            svg.polygon(
                    scale.colour(values[i] / 2 + values[i + 1] / 2),
                    new double[] {from, 355},
                    new double[] {to, 355},
                    new double[] {to, 380},
                    new double[] {from, 380});
            svg.line(graph.apply(i), graph.apply(i + 1), "black", 2);
        }
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        for (int a = 0; a < 12 && field.order() == 1 && largest > 0; a++) {
            int i = (2 * a + 1) * last / 24;
            svg.arrow(new double[] {x.applyAsDouble(i), 367.5}, 38 * (values[i] / largest), 0);
        }
        for (int vertex = 0; vertex <= 1; vertex++) {
            int i = vertex * last;
            svg.text(x.applyAsDouble(i), 405, "middle", TrianglePicture.vertexLabel(scope.cell(), vertex));
            if (field.order() == 0) {
                svg.dot(graph.apply(i), 7, scale.colour(values[i]));
                svg.text(x.applyAsDouble(i), graph.apply(i)[1] - 14, "middle", "data " + ColourScale.label(values[i]));
            }
        }
        scale.draw(svg, 640, 80, 330, field.order() == 0 ? "value" : "dx");
        return svg.finish();
    }

    /** A 2-form is written as its div vector, so that every vector has Cartesian components. */
    private static String tetrahedron(Scope given, SmoothForm field, Subdivision lattice) {
        Scope scope = given.withProxy(field.order() == 2 ? Proxy.DIV : null);
        List<double[]> values = scope.sample(field, lattice.points());
        List<int[]> cells = lattice.cells();
        int[] order = scope.cell().orientation() > 0 ? new int[] {0, 1, 2, 3} : new int[] {1, 0, 2, 3};
        DoubleCell cell = new DoubleCell(scope.cell());
        int components = values.get(0).length;
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n"
                + "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + values.size() + "\" NumberOfCells=\"" + cells.size()
                + "\">\n"
                + "<PointData " + (components == 1 ? "Scalars" : "Vectors") + "=\"u\">\n"
                + array("Float64", "u", components, values.stream().map(Pictures::row))
                + "</PointData>\n<Points>\n"
                + array(
                        "Float64",
                        "Points",
                        3,
                        lattice.points().stream().map(cell::position).map(Pictures::row))
                + "</Points>\n<Cells>\n"
                + array(
                        "Int32",
                        "connectivity",
                        1,
                        cells.stream().map(c -> c[order[0]] + " " + c[order[1]] + " " + c[2] + " " + c[3]))
                + array(
                        "Int32",
                        "offsets",
                        1,
                        IntStream.rangeClosed(1, cells.size()).mapToObj(i -> Integer.toString(4 * i)))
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
