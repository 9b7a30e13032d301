package org.baryform.cli.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.expression.Scope;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/** A form on an interval: a graph over a coloured strip. The trace of a function is two dots; a 1-form gets arrows. */
final class IntervalFigure implements Figure {
    private static final int GAP = 14;
    private static final int STRIP = 16;
    private static final int SPACING = 32;

    private final Cell cell;
    private final int order;
    private final boolean small;
    private final int width;
    private final int height;
    /** At equal steps from vertex 0 to vertex 1. */
    private final double[] values;

    IntervalFigure(Scope scope, SmoothForm field, Subdivision lattice, boolean small) {
        this.small = small;
        cell = scope.cell();
        order = field.order();
        width = small ? 130 : 440;
        height = small ? 90 : 240;
        List<double[]> points = lattice.points().stream()
                .sorted(Comparator.comparingDouble(lambda -> lambda[1]))
                .toList();
        values = Figure.sizes(scope.sample(field, points));
    }

    @Override
    public DoubleSummaryStatistics values(Panels panels) {
        return Arrays.stream(panels == Panels.TRACE ? new double[] {end(0), end(1)} : values)
                .summaryStatistics();
    }

    private double end(int vertex) {
        return values[vertex * (values.length - 1)];
    }

    @Override
    public boolean hasLengths() {
        return false;
    }

    @Override
    public String quantity() {
        return order == 0 ? "value" : "dx";
    }

    @Override
    public Pixel pixel(double[] lambda) {
        return new Pixel(x(lambda[1]), GAP + STRIP / 2.0);
    }

    private double x(double share) {
        return width * (cell.orientation() > 0 ? share : 1 - share);
    }

    @Override
    public Svg draw(ColourScale scale, Panels panels, Predicate<IndexSet> given) {
        Svg svg = new Svg();
        Axis axis = axis(scale, values(panels));
        svg.outline(Bands.parallelogram(new Pixel(0, 0), new Pixel(width, 0), new Pixel(0, -height)));
        axis.draw(svg, new Pixel(0, 0), new Pixel(0, -height), -1, small ? Label.SMALL : Label.NORMAL);
        if (axis.low() < 0 && axis.high() > 0) {
            svg.line(List.of(graph(axis, 0, 0), graph(axis, 1, 0)), "#bbbbbb", 1);
        }
        if (panels != Panels.TRACE) {
            drawForm(svg, scale, axis);
        }
        for (int vertex = 0; vertex <= 1; vertex++) {
            Pixel below = new Pixel(x(vertex), GAP + (panels == Panels.TRACE ? 6 : STRIP + 13));
            svg.text(
                    small
                            ? new Label(Figure.vertexName(vertex), below, 0, Label.SMALL)
                            : new Label(Figure.vertexLabel(cell, vertex), below, 0, Label.NORMAL));
            if (order == 0 && panels != Panels.FORM) {
                svg.dot(graph(axis, vertex, end(vertex)), 5, scale.colourOf(end(vertex)));
                svg.text(new Label(
                        (given.test(IndexSet.of(vertex)) ? "data " : "filled in ") + Label.number(end(vertex)),
                        below.plus(20, new Pixel(0, 1)),
                        0,
                        Label.NORMAL));
            }
        }
        return svg;
    }

    /** The graph is never cut: its axis holds the range of the colours, and also any value beyond that. */
    private Axis axis(ColourScale scale, DoubleSummaryStatistics shown) {
        double low = Math.min(shown.getMin(), scale.unit() * scale.axis().low());
        double high = Math.max(shown.getMax(), scale.unit() * scale.axis().high());
        return Axis.of(low, high, small ? 5 : 10).widened();
    }

    private Pixel graph(Axis axis, double share, double value) {
        return new Pixel(x(share), -height * axis.share(value));
    }

    private void drawForm(Svg svg, ColourScale scale, Axis axis) {
        int last = values.length - 1;
        List<Pixel> curve = IntStream.rangeClosed(0, last)
                .mapToObj(i -> graph(axis, (double) i / last, values[i]))
                .toList();
        svg.line(curve, "black", small ? 1.5 : 2);
        Pixel from = new Pixel(x(0), GAP);
        Pixel to = new Pixel(x(1), GAP);
        Pixel across = new Pixel(0, STRIP);
        Bands.strip(svg, scale, Arrays.stream(values).map(scale::position).toArray(), from, to, across);
        svg.outline(Bands.parallelogram(from, to, across));
        double largest = ColourScale.size(values(Panels.FORM));
        int arrows = order == 1 && largest > 0 ? width / SPACING : 0;
        for (int a = 0; a < arrows; a++) {
            double share = (a + 0.5) / arrows;
            int i = (int) (share * last);
            double past = share * last - i;
            double value = (1 - past) * (values[i] / largest) + past * (values[i + 1] / largest);
            svg.arrow(pixel(new double[] {1 - share, share}), new Pixel(0.9 * SPACING * value, 0));
        }
    }

    @Override
    public Svg bar(ColourScale scale, DoubleSummaryStatistics shown, String name) {
        return ColourBar.draw(scale, shown, name, -height, 0);
    }
}
