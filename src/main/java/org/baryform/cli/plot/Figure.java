package org.baryform.cli.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.baryform.exact.internal.BadInput;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.expression.Scope;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/** A form that has been sampled on an interval or a triangle, and can be drawn in any colour scale. */
interface Figure {
    /** A small figure is for a sheet, and only names its vertices. */
    static Figure of(Scope scope, SmoothForm field, Subdivision lattice, boolean small) {
        return scope.n() == 1
                ? new IntervalFigure(scope, field, lattice, small)
                : new TriangleFigure(scope, field, lattice, small);
    }

    /** The extremes of the numbers that the colours stand for, in some panels. */
    DoubleSummaryStatistics values(Panels panels);

    /** Whether those are the lengths of vectors. */
    boolean hasLengths();

    /** What those are called. */
    String quantity();

    /** Where the point with some barycentric coordinates is drawn. */
    Pixel pixel(double[] lambda);

    Svg draw(ColourScale scale, Panels panels, Predicate<IndexSet> given);

    /** The colour bar that fits beside the drawing. */
    Svg bar(ColourScale scale, DoubleSummaryStatistics shown, String name);

    /** The numbers that the colours stand for. Those of a constant are made equal, so that noise draws no contour. */
    static double[] sizes(List<double[]> values) {
        double[] sizes = values.stream()
                .mapToDouble(value -> value.length == 1 ? value[0] : Math.hypot(value[0], value[1]))
                .toArray();
        if (!Arrays.stream(sizes).allMatch(Double::isFinite)) {
            throw new BadInput("the length of a vector is out of the range of doubles");
        }
        if (ColourScale.isConstant(Arrays.stream(sizes).summaryStatistics())) {
            Arrays.fill(sizes, sizes[0]);
        }
        return sizes;
    }

    static String vertexName(int vertex) {
        return "x" + (char) ('₀' + vertex);
    }

    static String vertexLabel(Cell cell, int vertex) {
        return Arrays.stream(DoubleCell.round(cell.vertices().get(vertex)))
                .mapToObj(Label::number)
                .collect(Collectors.joining(", ", vertexName(vertex) + " = (", ")"));
    }
}
