package org.baryform.io.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Scope;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothForm;

/** A form on a triangle: its trace on the left and the form itself on the right, with one scale for both. */
final class TrianglePicture {
    private static final int PANEL = 430;
    private static final int SIDE = 310;
    private static final int TOP = 105;
    private static final int ARROWS = 11;
    private static final int EDGE_STEPS = 60;

    private final Scope scope;
    private final SmoothForm field;
    private final DoubleCell cell;
    private final double[] lowest = new double[2];
    private final double[] extent = new double[2];
    private final double zoom;

    TrianglePicture(Scope scope, SmoothForm field) {
        this.scope = scope;
        this.field = field;
        cell = new DoubleCell(scope.cell());
        for (int axis = 0; axis < 2; axis++) {
            int a = axis;
            double[] coordinates = IntStream.range(0, 3)
                    .mapToDouble(v -> cell.position(along(v, v, 0))[a])
                    .sorted()
                    .toArray();
            lowest[axis] = coordinates[0];
            extent[axis] = coordinates[2] - coordinates[0];
        }
        zoom = SIDE / Math.max(extent[0], extent[1]);
        if (!Double.isFinite(zoom)) {
            throw new IllegalArgumentException("the cell is too small, or too far from the origin, to draw");
        }
    }

    /** The point a share of the way from one vertex to another. */
    private static double[] along(int from, int to, double share) {
        double[] lambda = new double[3];
        lambda[from] += 1 - share;
        lambda[to] += share;
        return lambda;
    }

    private double[] pixel(int panel, double[] lambda) {
        double[] x = cell.position(lambda);
        return new double[] {
            (panel + 0.5) * PANEL + zoom * (x[0] - lowest[0] - extent[0] / 2),
            TOP + SIDE / 2.0 - zoom * (x[1] - lowest[1] - extent[1] / 2)
        };
    }

    private static double size(double[] value) {
        return value.length == 1 ? value[0] : Math.hypot(value[0], value[1]);
    }

    static String vertexLabel(Cell cell, int vertex) {
        return Arrays.stream(DoubleCell.round(cell.vertices().get(vertex)))
                .mapToObj(ColourScale::label)
                .collect(Collectors.joining(", ", "x" + (char) ('₀' + vertex) + " = (", ")"));
    }

    String draw(String title, Subdivision lattice) {
        // A 2-form has no trace.
        int panel = field.order() == 2 ? 0 : 1;
        Svg svg = new Svg((panel + 1) * PANEL + 110, TOP + SIDE + 60, title);
        double[] sizes = scope.sample(field, lattice.points()).stream()
                .mapToDouble(TrianglePicture::size)
                .toArray();
        double[] range = Arrays.copyOf(sizes, sizes.length + (field.order() == 1 ? 1 : 0));
        ColourScale scale = new ColourScale(range);
        double largest = Arrays.stream(sizes).max().orElse(0);
        double stretch = largest > 0 ? 0.95 * SIDE / ARROWS / largest : 0;
        for (int[] corners : lattice.cells()) {
            svg.polygon(
                    scale.colour(Arrays.stream(corners)
                            .mapToDouble(i -> sizes[i] / 3)
                            .sum()),
                    Arrays.stream(corners)
                            .mapToObj(i -> pixel(panel, lattice.points().get(i)))
                            .toArray(double[][]::new));
        }
        if (field.order() == 1) {
            List<double[]> points = new Subdivision(2, ARROWS).points();
            List<double[]> vectors = scope.sample(field, points);
            for (int i = 0; i < points.size(); i++) {
                svg.arrow(pixel(panel, points.get(i)), stretch * vectors.get(i)[0], -stretch * vectors.get(i)[1]);
            }
        }
        for (int v = 0; v < 3; v++) {
            svg.line(pixel(panel, along(v, v, 0)), pixel(panel, along(v, (v + 1) % 3, 1)), "#555555", 1);
            if (panel == 1) {
                drawTrace(svg, v, scale, stretch);
            }
        }
        for (int p = 0; p <= panel; p++) {
            drawLabels(svg, p, p < panel);
        }
        scale.draw(
                svg,
                (panel + 1) * PANEL + 10,
                TOP,
                TOP + SIDE,
                List.of("value", "length", "dx^dy").get(field.order()));
        return svg.finish();
    }

    /** The trace on the edge from a vertex to the next: the tangential part of a curl field, the normal of a div field. */
    private void drawTrace(Svg svg, int v, ColourScale scale, double stretch) {
        int w = (v + 1) % 3;
        double[] from = pixel(0, along(v, w, 0));
        double[] to = pixel(0, along(v, w, 1));
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        double[] tangent = {(to[0] - from[0]) / length, (from[1] - to[1]) / length};
        double[] direction = scope.proxy() == Proxy.DIV ? new double[] {-tangent[1], tangent[0]} : tangent;
        List<double[]> points = IntStream.range(0, EDGE_STEPS)
                .mapToObj(i -> along(v, w, (i + 0.5) / EDGE_STEPS))
                .toList();
        double[] parts = scope.sample(field, points).stream()
                .mapToDouble(value -> value.length == 1 ? value[0] : value[0] * direction[0] + value[1] * direction[1])
                .toArray();
        for (int i = 0; i < EDGE_STEPS; i++) {
            svg.line(
                    pixel(0, along(v, w, (double) i / EDGE_STEPS)),
                    pixel(0, along(v, w, (i + 1.0) / EDGE_STEPS)),
                    scale.colour(field.order() == 0 ? parts[i] : Math.abs(parts[i])),
                    14);
        }
        for (int i = 3; i < EDGE_STEPS && field.order() == 1; i += 6) {
            svg.arrow(pixel(0, points.get(i)), stretch * parts[i] * direction[0], -stretch * parts[i] * direction[1]);
        }
    }

    private void drawLabels(Svg svg, int panel, boolean trace) {
        String part = field.order() == 0 ? "" : scope.proxy() == Proxy.DIV ? " (normal part)" : " (tangential part)";
        svg.text((panel + 0.5) * PANEL, 58, "middle", trace ? "boundary data" + part : "on the triangle");
        double[] center = pixel(panel, new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0});
        for (int v = 0; v < 3; v++) {
            double[] corner = pixel(panel, along(v, v, 0));
            svg.dot(corner, 3, "white");
            svg.text(corner[0], corner[1] + (corner[1] < center[1] ? -16 : 28), "middle", vertexLabel(scope.cell(), v));
        }
    }
}
