package org.baryform.cli;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The SVG that a command prints, read back into shapes in the coordinates of the page. */
final class Drawing {
    record Text(String text, String anchor, Rectangle2D box) {}

    record Shape(Path2D path, List<Point2D> points, String fill) {}

    final Rectangle2D page;
    final List<Text> texts = new ArrayList<>();
    final List<Shape> fills = new ArrayList<>();
    final List<Shape> arrows = new ArrayList<>();
    final List<Shape> outlines = new ArrayList<>();
    final List<Shape> lines = new ArrayList<>();
    final List<Point2D> dots = new ArrayList<>();

    Drawing(String command) {
        this(command, "");
    }

    Drawing(String command, String input) {
        try {
            Element root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(
                            new StringReader(Shell.run(command, input).ok())))
                    .getDocumentElement();
            page = new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
            read(root, 0, 0);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    private static double number(Element element, String name) {
        return Double.parseDouble(element.getAttribute(name));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("[^-.\\d]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private void read(Element parent, double x, double y) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element each) {
                switch (each.getTagName()) {
                    case "g" -> {
                        double[] shift = numbers(each.getAttribute("transform"));
                        read(each, x + shift[0], y + shift[1]);
                    }
                    case "text" -> readText(each, x, y);
                    case "path" -> readPath(each, x, y);
                    case "circle" -> dots.add(new Point2D.Double(x + number(each, "cx"), y + number(each, "cy")));
                    case "title", "rect" -> {}
                    default -> throw new AssertionError("no plain vector shape: " + each.getTagName());
                }
            }
        }
    }

    /** The widths are those of Helvetica, in which W is 0.94 em and a character is about half an em. */
    private void readText(Element element, double x, double y) {
        String text = element.getTextContent();
        String anchor = element.getAttribute("text-anchor");
        double size = number(element, "font-size");
        double width =
                size * text.chars().mapToDouble(c -> c == 'W' ? 0.94 : 0.48).sum();
        double left = x
                + number(element, "x")
                - width * List.of("start", "middle", "end").indexOf(anchor) / 2;
        texts.add(new Text(
                text, anchor, new Rectangle2D.Double(left, y + number(element, "y") - 0.8 * size, width, size)));
    }

    private void readPath(Element element, double x, double y) {
        String data = element.getAttribute("d");
        Shape shape = new Shape(new Path2D.Double(), new ArrayList<>(), element.getAttribute("fill"));
        for (String loop : data.split("z")) {
            double[] coordinates = numbers(loop);
            shape.path.moveTo(x + coordinates[0], y + coordinates[1]);
            for (int i = 0; i < coordinates.length; i += 2) {
                shape.path.lineTo(x + coordinates[i], y + coordinates[i + 1]);
                shape.points.add(shape.path.getCurrentPoint());
            }
        }
        List<Shape> stroked = data.endsWith("z") ? outlines : lines;
        (element.hasAttribute("class") ? arrows : shape.fill.equals("none") ? stroked : fills).add(shape);
    }

    List<String> words() {
        return texts.stream().map(Text::text).toList();
    }

    /** The numbers on the colour bar, from the lowest. */
    List<String> ticks() {
        double x = bar().path.getBounds2D().getMaxX();
        return texts.stream()
                .filter(text -> text.anchor.equals("start") && text.box.getX() > x)
                .map(Text::text)
                .toList();
    }

    Shape bar() {
        return outlines.get(outlines.size() - 1);
    }

    /** The point with coordinates λ_1 and λ_2 in one of the triangles. */
    Point2D at(int triangle, double s, double t) {
        List<Point2D> p = outlines.stream()
                .filter(shape -> shape.points.size() == 3)
                .toList()
                .get(triangle)
                .points;
        return new Point2D.Double(
                (1 - s - t) * p.get(0).getX()
                        + s * p.get(1).getX()
                        + t * p.get(2).getX(),
                (1 - s - t) * p.get(0).getY()
                        + s * p.get(1).getY()
                        + t * p.get(2).getY());
    }

    /** Red, green and blue of the last shape that is painted over a point. */
    List<Integer> colour(Point2D point) {
        return rgb(fills.stream()
                .filter(shape -> shape.path.contains(point))
                .reduce((under, over) -> over)
                .orElseThrow()
                .fill);
    }

    static List<Integer> rgb(String colour) {
        int value = Integer.decode(colour);
        return List.of(value >> 16, (value >> 8) & 255, value & 255);
    }

    /** The colour that the bar has a share of the way up. */
    List<Integer> barColour(double share) {
        Rectangle2D box = bar().path.getBounds2D();
        return colour(new Point2D.Double(box.getCenterX(), box.getMaxY() - share * box.getHeight()));
    }

    /** What is cut off, and which labels meet an arrow or each other. */
    List<String> clashes() {
        List<String> found = new ArrayList<>();
        for (Text text : texts) {
            if (!page.contains(text.box)) {
                found.add("cut off: " + text.text);
            }
            if (arrows.stream().anyMatch(arrow -> arrow.path.intersects(text.box))) {
                found.add("under an arrow: " + text.text);
            }
            if (texts.stream().filter(other -> other.box.intersects(text.box)).count() > 1) {
                found.add("under a label: " + text.text);
            }
        }
        for (List<Shape> shapes : List.of(fills, arrows, outlines, lines)) {
            if (!shapes.stream().flatMap(shape -> shape.points.stream()).allMatch(page::contains)) {
                found.add("a shape is cut off");
            }
        }
        return found;
    }
}
