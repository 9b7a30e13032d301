package org.baryform.cli.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Scope;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.space.Basis;
import org.jspecify.annotations.Nullable;

/** The functions of a basis on an interval or a triangle, one to a small panel, as SVG. */
public final class Sheet {
    /** Few, to keep the file small. Scalars get twice as many, since they may have two signs. */
    private static final int BANDS = 64;

    private static final int GAP = 18;
    /** Functions share a scale if the largest is at most so many times the smallest. */
    private static final double SHARED = 3.5;

    private final Basis basis;
    private final Scope scope;
    private final List<Figure> figures;

    /** The sheet of the first so many functions. */
    public Sheet(Cell cell, Basis basis, int count, @Nullable Proxy proxy) {
        Checks.range("the dimension of a sheet of basis functions", cell.dimension(), 1, 2);
        this.basis = basis;
        scope = new Scope(cell, List.of(), proxy, Scope.DEFAULT_TOLERANCE, warning -> {});
        List<Form> functions = basis.functions().subList(0, count);
        int degree = functions.stream().mapToInt(Form::degree).max().orElse(0);
        // Multiples of 12 meet the middles, thirds and quarters of the edges, where extremes often lie.
        int steps = 12 * Math.max(3, Math.min(10, degree));
        Checks.limit(Limit.TERMS, (long) count * steps * steps, "the number of cells in the sheet");
        Subdivision lattice = new Subdivision(cell.dimension(), cell.dimension() == 1 ? steps * steps / 3 : steps);
        figures = functions.stream()
                .map(function -> Figure.of(scope, SmoothForm.polynomial(cell, function), lattice, true))
                .toList();
    }

    /** With a range, all functions share it. Without one they share a scale only if they are alike in size. */
    public String draw(String title, @Nullable ColourRange range) {
        Svg svg = new Svg();
        if (figures.isEmpty()) {
            svg.paragraph("The basis has no functions.", Label.NORMAL, 1);
        } else {
            drawFunctions(svg, range);
        }
        svg.paragraph(title.strip(), Label.LARGE, -1);
        return svg.finish(title);
    }

    private void drawFunctions(Svg svg, @Nullable ColourRange range) {
        DoubleSummaryStatistics sizes = figures.stream()
                .mapToDouble(Sheet::size)
                .filter(size -> size > 0)
                .summaryStatistics();
        boolean shared = range != null || sizes.getMax() <= SHARED * sizes.getMin();
        double[] units = figures.stream()
                .mapToDouble(figure -> shared || size(figure) == 0 ? 1 : size(figure))
                .toArray();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int i = 0; i < units.length; i++) {
            values.accept(figures.get(i).values(Panels.FORM).getMin() / units[i]);
            values.accept(figures.get(i).values(Panels.FORM).getMax() / units[i]);
        }
        Figure first = figures.get(0);
        ColourScale scale = ColourScale.of(values, first.hasLengths(), range, first.hasLengths() ? BANDS : 2 * BANDS);
        List<Svg> panels = IntStream.range(0, units.length)
                .mapToObj(i -> panel(i, scale.per(units[i])))
                .toList();
        Box box = panels.stream().map(Svg::box).reduce(Box.EMPTY, Box::union);
        int columns = columns(panels.size());
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            svg.place(panels.get(i), (i % columns) * (box.width() + GAP), row * (box.height() + GAP));
        }
        double top = box.top() + 40;
        double height = Math.max(140, Math.min(300, svg.box().bottom() - top - 20));
        svg.beside(ColourBar.draw(scale, values, first.quantity() + (shared ? "" : " / max"), top, top + height), 28);
        svg.paragraph(note(shared), Label.SMALL, 1);
    }

    private static double size(Figure figure) {
        return ColourScale.size(figure.values(Panels.FORM));
    }

    /** About a square, or a little wider if that fills the last row. */
    private static int columns(int count) {
        int least = Math.max(Math.min(count, 4), (int) Math.ceil(Math.sqrt(count)));
        return count == 6 || count == 9 ? 3 : count % least != 0 && count % (least + 1) == 0 ? least + 1 : least;
    }

    private Svg panel(int i, ColourScale scale) {
        Figure figure = figures.get(i);
        Svg svg = figure.draw(scale, Panels.FORM, facet -> true);
        basis.node(i).ifPresent(node -> svg.dot(figure.pixel(DoubleCell.round(node.lambda())), 3.5, "white"));
        Box box = svg.box();
        double middle = box.left() + box.width() / 2;
        String face = basis.face(i).map(vertices -> ": face " + vertices).orElse("");
        svg.text(new Label(i + face, new Pixel(middle, box.bottom() + 12), 0, Label.NORMAL));
        svg.text(new Label("max " + Label.rounded(size(figure)), new Pixel(middle, box.bottom() + 29), 0, Label.SMALL));
        return svg;
    }

    /** What the reader must know to read the panels. */
    private String note(boolean shared) {
        boolean lengths = figures.get(0).hasLengths();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                shared ? "All panels share one colour scale." : "The colours show each function divided by its max.");
        sentences.add("The max is the largest sampled " + (lengths ? "length." : "absolute value."));
        if (basis.order() == 1) {
            String vector = !lengths
                    ? ""
                    : scope.proxy() == Proxy.DIV ? " show the div vector, and" : " show the curl vector, and";
            sentences.add("Arrows" + vector + " are scaled to fit each panel.");
        }
        if (basis.node(0).isPresent()) {
            sentences.add("A dot marks the node.");
        }
        sentences.add(IntStream.rangeClosed(0, scope.n())
                .mapToObj(v -> Figure.vertexLabel(scope.cell(), v).replace(' ', '\u00a0'))
                .collect(Collectors.joining(", ", "Vertices: ", ".")));
        return String.join(" ", sentences);
    }
}
