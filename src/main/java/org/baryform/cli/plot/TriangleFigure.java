package org.baryform.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Scope;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/** A form on a triangle: its trace in strips along the edges on the left, and the form itself on the right. */
final class TriangleFigure implements Figure {
    private static final int STRIP = 12;
    private static final int EDGE_STEPS = 120;
    private static final int SHORTEST_BAR = 180;

    private final Scope scope;
    private final SmoothForm field;
    private final Subdivision lattice;
    private final boolean small;
    private final Triangle triangle;
    /** The distance between arrows, and more than the length of any. */
    private final double spacing;

    private final double[] sizes;
    /** The trace along each edge. A small figure and a 2-form have none. */
    private final List<double[]> traces = new ArrayList<>();

    TriangleFigure(Scope scope, SmoothForm field, Subdivision lattice, boolean small) {
        this.scope = scope;
        this.field = field;
        this.lattice = lattice;
        this.small = small;
        triangle = new Triangle(scope.cell(), small ? 150 : 310);
        spacing = small ? 19 : 27;
        sizes = Figure.sizes(scope.sample(field, lattice.points()));
        for (int edge = 0; edge < 3 && !small && field.order() < 2; edge++) {
            List<double[]> points = new ArrayList<>();
            for (int i = 0; i <= EDGE_STEPS; i++) {
                points.add(Triangle.point(edge, (double) i / EDGE_STEPS, 0));
            }
            traces.add(Figure.sizes(trace(edge, points)));
        }
    }

    /** The trace at points of an edge: the value, the tangential part of a curl field or the normal of a div field. */
    private List<double[]> trace(int edge, List<double[]> points) {
        List<double[]> values = scope.sample(field, points);
        if (!hasLengths()) {
            return values;
        }
        Pixel unit = scope.proxy() == Proxy.DIV
                ? triangle.outwardNormal(edge)
                : triangle.edge(edge).unit();
        return values.stream()
                .map(value -> unit.times(unit.dot(new Pixel(value[0], -value[1]))))
                .map(part -> new double[] {part.x(), -part.y()})
                .toList();
    }

    @Override
    public DoubleSummaryStatistics values(Panels panels) {
        return Stream.concat(
                        panels == Panels.FORM ? Stream.empty() : traces.stream(),
                        panels == Panels.TRACE ? Stream.empty() : Stream.of(sizes))
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
    }

    @Override
    public boolean hasLengths() {
        return field.order() == 1;
    }

    @Override
    public String quantity() {
        return List.of("value", "length", "dx∧dy").get(field.order());
    }

    @Override
    public Pixel pixel(double[] lambda) {
        return triangle.pixel(lambda);
    }

    @Override
    public Svg draw(ColourScale scale, Panels panels, Predicate<IndexSet> given) {
        boolean traced = panels != Panels.FORM && !traces.isEmpty();
        double reach = Math.max(traced ? STRIP : 3, hasLengths() ? (spacing + (traced ? STRIP : 0)) / 2 : 0);
        List<Label> labels = small
                ? triangle.labels(Figure::vertexName, Label.SMALL, Math.max(5, reach))
                : triangle.labels(v -> Figure.vertexLabel(scope.cell(), v), Label.NORMAL, reach + 3);
        Box frame = labels.stream().map(Label::box).reduce(triangle.box().grown(reach), Box::union);
        Pixel heading = new Pixel(triangle.box().left() + triangle.box().width() / 2, frame.top() - 16);
        Svg whole = new Svg();
        if (traced) {
            String part = !hasLengths() ? "" : scope.proxy() == Proxy.DIV ? " (normal part)" : " (tangential part)";
            IntPredicate filled = edge -> !given.test(IndexSet.of(edge, (edge + 1) % 3));
            drawTrace(whole, scale, filled);
            if (IntStream.range(0, 3).anyMatch(filled)) {
                whole.text(new Label(
                        "thin edges are filled in", new Pixel(heading.x(), frame.bottom() + 14), 0, Label.NORMAL));
            }
            labels.forEach(whole::text);
            whole.text(new Label("boundary data" + part, heading, 0, Label.NORMAL));
        }
        if (panels != Panels.TRACE) {
            Svg form = drawForm(scale);
            labels.forEach(form::text);
            if (traced) {
                form.text(new Label("on the triangle", heading, 0, Label.NORMAL));
            }
            whole.beside(form, 24);
        }
        return whole;
    }

    @Override
    public Svg bar(ColourScale scale, DoubleSummaryStatistics shown, String name) {
        Box box = triangle.box().grown(Math.max(0, SHORTEST_BAR - triangle.box().height()) / 2);
        return ColourBar.draw(scale, shown, name, box.top(), box.bottom());
    }

    private Svg drawForm(ColourScale scale) {
        Svg svg = new Svg();
        List<Pixel> pixels = lattice.points().stream().map(this::pixel).toList();
        Bands.triangle(svg, scale, Arrays.stream(sizes).map(scale::position).toArray(), lattice, pixels);
        svg.outline(triangle.corners());
        if (hasLengths()) {
            List<double[]> points = triangle.rows(spacing);
            drawArrows(svg, points, scope.sample(field, points), new Pixel(0, 0));
        }
        return svg;
    }

    /** The strips lie outside the triangle, where they cannot cover each other. A function also fills the corners. */
    private void drawTrace(Svg svg, ColourScale scale, IntPredicate filled) {
        if (!hasLengths()) {
            IntStream.range(0, 3).forEach(v -> svg.dot(triangle.corner(v), STRIP, scale.colourOf(traces.get(v)[0])));
            svg.fill(List.of(triangle.corners()), "white");
        }
        for (int edge = 0; edge < 3; edge++) {
            Pixel from = triangle.corner(edge);
            Pixel to = triangle.corner(edge + 1);
            Pixel across = triangle.outwardNormal(edge).times(filled.test(edge) ? STRIP / 3.0 : STRIP);
            double[] positions =
                    Arrays.stream(traces.get(edge)).map(scale::position).toArray();
            Bands.strip(svg, scale, positions, from, to, across);
            svg.outline(Bands.parallelogram(from, to, across));
        }
        for (int edge = 0; edge < 3 && hasLengths(); edge++) {
            List<double[]> points = triangle.row(edge, 0, spacing);
            drawArrows(
                    svg,
                    points,
                    trace(edge, points),
                    triangle.outwardNormal(edge).times(STRIP / 2.0));
        }
    }

    private void drawArrows(Svg svg, List<double[]> points, List<double[]> vectors, Pixel shift) {
        // Basis functions peak at the vertices, so on a sheet the arrows are scaled by the longest that is drawn.
        double longest = Math.max(
                values(Panels.BOTH).getMax() * (small ? 0.1 : 1),
                Arrays.stream(Figure.sizes(vectors)).max().orElseThrow());
        for (int i = 0; i < points.size() && longest > 0; i++) {
            Pixel step = new Pixel(vectors.get(i)[0] / longest, -vectors.get(i)[1] / longest);
            svg.arrow(pixel(points.get(i)).plus(1, shift), step.times(0.92 * spacing));
        }
    }
}
