package org.baryform.cli.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.geometry.Cell;

/** Where a triangle lies on the page, and where its arrows and labels go. Edge v runs from vertex v to the next. */
final class Triangle {
    private final List<Pixel> corners;
    private final int orientation;

    /** The larger of its width and height is the given size. */
    Triangle(Cell cell, double size) {
        double[][] edges = cell.jacobian().toDoubles();
        List<Pixel> given =
                List.of(new Pixel(0, 0), new Pixel(edges[0][0], -edges[1][0]), new Pixel(edges[0][1], -edges[1][1]));
        double zoom = size / Math.max(box(given).width(), box(given).height());
        corners = given.stream().map(corner -> corner.times(zoom)).toList();
        orientation = cell.orientation();
        if (!IntStream.range(0, 3).allMatch(v -> edge(v).length() > 0 && Double.isFinite(edge(v).length()))) {
            throw new BadInput("the cell is too small, too large or too thin to draw");
        }
    }

    private static Box box(List<Pixel> points) {
        return points.stream().map(Pixel::box).reduce(Box.EMPTY, Box::union);
    }

    Box box() {
        return box(corners);
    }

    List<Pixel> corners() {
        return corners;
    }

    Pixel corner(int v) {
        return corners.get(v % 3);
    }

    Pixel edge(int v) {
        return corner(v + 1).minus(corner(v));
    }

    Pixel outwardNormal(int v) {
        return edge(v).unit().turned().times(orientation);
    }

    Pixel pixel(double[] lambda) {
        return corner(1).times(lambda[1]).plus(lambda[2], corner(2));
    }

    /** The point a share of the way along an edge, and then a share of the way to the opposite vertex. */
    static double[] point(int edge, double along, double up) {
        double[] lambda = new double[3];
        lambda[edge] = (1 - along) * (1 - up);
        lambda[(edge + 1) % 3] = along * (1 - up);
        lambda[(edge + 2) % 3] = up;
        return lambda;
    }

    /** Points about so many pixels apart, on an edge or on a parallel to it. */
    List<double[]> row(int edge, double up, double spacing) {
        int count = (int) Math.max(1, edge(edge).length() * (1 - up) / spacing);
        return IntStream.range(0, count)
                .mapToObj(i -> point(edge, (i + 0.5) / count, up))
                .toList();
    }

    /** Inner points in rows along the longest edge, which keeps them apart on a triangle of any shape. */
    List<double[]> rows(double spacing) {
        int base = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(v -> edge(v).length()))
                .orElseThrow();
        int count = (int) Math.max(1, Math.round(Math.abs(edge(base + 1).dot(outwardNormal(base))) / spacing));
        if (count == 1) {
            return midline(base, spacing);
        }
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> row(base, (i + 0.5) / count, spacing).stream())
                .toList();
    }

    /** Points at half the height over the whole of the longest edge, for a triangle with room for only one row. */
    private List<double[]> midline(int base, double spacing) {
        double foot = -edge(base + 2).dot(edge(base).unit()) / edge(base).length();
        return row(base, 0, spacing).stream()
                .map(below -> {
                    double along = below[(base + 1) % 3];
                    double up = (along < foot ? along / foot : (1 - along) / (1 - foot)) / 2;
                    return point(base, (along - up * foot) / (1 - up), up);
                })
                .toList();
    }

    /**
     * A label for each vertex, clear of the others and of whatever lies within some distance of the triangle. Each is
     * that far beyond a line that touches the triangle at its vertex. The line is level if there is room for that.
     */
    List<Label> labels(IntFunction<String> text, int size, double clearance) {
        List<Label> labels = new ArrayList<>();
        for (int v = 0; v < 3; v++) {
            double y = corner(v).y();
            Pixel away = y <= box().top() ? new Pixel(0, -1) : y >= box().bottom() ? new Pixel(0, 1) : bisector(v);
            Label label = label(text.apply(v), size, corner(v).plus(clearance, away), away);
            if (meets(label, labels)) {
                return spreadLabels(text, size, clearance);
            }
            labels.add(label);
        }
        return labels;
    }

    private List<Label> spreadLabels(IntFunction<String> text, int size, double clearance) {
        List<Label> labels = new ArrayList<>();
        for (int v = 0; v < 3; v++) {
            for (double distance = clearance; labels.size() == v; distance += 2) {
                Label label = label(text.apply(v), size, corner(v).plus(distance, bisector(v)), bisector(v));
                if (!meets(label, labels)) {
                    labels.add(label);
                }
            }
        }
        return labels;
    }

    /** Normals cancel at a sharp corner, and tangents at a flat one. Their sums both point along the bisector. */
    private Pixel bisector(int v) {
        return outwardNormal(v)
                .plus(1, outwardNormal(v + 2))
                .plus(1, edge(v + 2).unit())
                .minus(edge(v).unit())
                .unit();
    }

    /** A label that starts at a place, and lies wholly beyond it in some direction. */
    private static Label label(String text, int size, Pixel start, Pixel away) {
        int side = Math.abs(away.x()) < 1e-9 ? 0 : (int) Math.signum(away.x());
        double down = Math.abs(away.y()) < 1e-9 ? 0 : Math.signum(away.y());
        return new Label(text, start.plus(0.6 * size, new Pixel(0, down)), side, size);
    }

    private static boolean meets(Label label, List<Label> others) {
        return others.stream().anyMatch(other -> other.box().grown(4).meets(label.box()));
    }
}
