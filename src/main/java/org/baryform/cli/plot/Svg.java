package org.baryform.cli.plot;

import java.math.BigDecimal;
import java.util.List;

/**
 * A drawing in SVG that knows its extent, so that the page is cut to fit. Text is escaped here, and numbers do not
 * depend on the locale. Nothing has an id, so that several pictures can share a web page.
 */
final class Svg {
    static final String INK = "#444444";

    private static final int MARGIN = 8;
    private static final int NARROWEST_TEXT = 320;
    /** How far a path may stray from a point that it leaves out, in pixels. */
    private static final double STRAY = 0.06;

    private final StringBuilder out = new StringBuilder();
    private Box box = Box.EMPTY;

    Box box() {
        return box;
    }

    /** Markup becomes entities, and characters that XML forbids become spaces. */
    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void attribute(String name, Object value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    void text(Label label) {
        box = box.union(label.box());
        out.append("<text");
        attribute("x", number(label.at().x()));
        attribute("y", number(label.at().y() + 0.35 * label.size()));
        attribute("text-anchor", List.of("end", "middle", "start").get(label.side() + 1));
        attribute("font-size", label.size());
        out.append('>').append(escape(label.text())).append("</text>\n");
    }

    void line(List<Pixel> points, String colour, double width) {
        path(List.of(points), "", "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\"");
    }

    void outline(List<Pixel> corners) {
        path(List.of(corners), "z", "fill=\"none\" stroke=\"" + INK + "\"");
    }

    /** The inside of some loops. That of a hole runs the other way round. */
    void fill(List<List<Pixel>> loops, String colour) {
        path(loops, "z", "fill=\"" + colour + "\"");
    }

    private void path(List<List<Pixel>> parts, String ending, String paint) {
        out.append("<path d=\"");
        for (List<Pixel> points : parts) {
            point('M', points.get(0));
            simplified(points, 0, points.size() - 1);
            out.append(ending);
        }
        out.append("\" ").append(paint).append("/>\n");
    }

    /** Goes on from one point to a later one, by only those between that show (Douglas and Peucker). */
    private void simplified(List<Pixel> points, int first, int last) {
        Pixel chord = points.get(last).minus(points.get(first));
        int farthest = first;
        double most = STRAY;
        for (int i = first + 1; i < last; i++) {
            Pixel offset = points.get(i).minus(points.get(first));
            double share = chord.dot(chord) > 0 ? offset.dot(chord) / chord.dot(chord) : 0;
            double distance =
                    offset.plus(-Math.max(0, Math.min(1, share)), chord).length();
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        if (farthest == first) {
            point(' ', points.get(last));
        } else {
            simplified(points, first, farthest);
            simplified(points, farthest, last);
        }
    }

    private void point(char before, Pixel point) {
        box = box.union(point.box());
        out.append(before).append(number(point.x())).append(',').append(number(point.y()));
    }

    void dot(Pixel centre, double radius, String colour) {
        box = box.union(centre.box().grown(radius));
        out.append("<circle");
        attribute("cx", number(centre.x()));
        attribute("cy", number(centre.y()));
        attribute("r", number(radius));
        attribute("fill", colour);
        attribute("stroke", INK);
        out.append("/>\n");
    }

    /** An arrow that stays within the circle of which it is a diameter. One too short to see is left out. */
    void arrow(Pixel centre, Pixel step) {
        if (step.length() < 1.5) {
            return;
        }
        double head = Math.min(0.6 * step.length(), 3 + 0.16 * step.length());
        Pixel tip = centre.plus(0.5, step);
        Pixel tail = centre.plus(-0.5, step);
        Pixel neck = tip.plus(-head, step.unit());
        Pixel across = step.unit().turned().times(head);
        List<Pixel> corners = List.of(
                tip,
                neck.plus(0.38, across),
                neck.plus(0.09, across),
                tail.plus(0.09, across),
                tail.plus(-0.09, across),
                neck.plus(-0.09, across),
                neck.plus(-0.38, across));
        path(List.of(corners), "z", "class=\"arrow\"");
    }

    /** Adds another drawing, moved by so much. */
    void place(Svg part, double x, double y) {
        box = box.union(part.box.moved(x, y));
        out.append("<g transform=\"translate(" + number(x) + " " + number(y) + ")\">\n")
                .append(part.out)
                .append("</g>\n");
    }

    /** Adds another drawing on the right, at the height that it has. */
    void beside(Svg part, double gap) {
        place(part, box.equals(Box.EMPTY) ? 0 : box.right() + gap - part.box.left(), 0);
    }

    /** Adds centred lines of text above (−1) or below (1) everything so far. */
    void paragraph(String text, int size, int side) {
        Box around = box.equals(Box.EMPTY) ? new Pixel(0, 0).box() : box;
        List<String> lines = Label.wrap(text, size, Math.max(NARROWEST_TEXT, around.width()));
        double height = 1.35 * size;
        double top = side < 0 ? around.top() - 8 - lines.size() * height : around.bottom() + 10;
        for (int i = 0; i < lines.size(); i++) {
            Pixel at = new Pixel(around.left() + around.width() / 2, top + (i + 0.5) * height);
            text(new Label(lines.get(i), at, 0, size));
        }
    }

    /** The whole file. Its name is for screen readers and tabs, and is not drawn. */
    String finish(String name) {
        Box page = box.grown(MARGIN);
        long x = (long) Math.floor(page.left());
        long y = (long) Math.floor(page.top());
        long width = (long) Math.ceil(page.right()) - x;
        long height = (long) Math.ceil(page.bottom()) - y;
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"sans-serif\" stroke-linejoin=\"round\">\n"
                + (name.isBlank() ? "" : "<title>" + escape(name) + "</title>\n")
                + "<rect " + size + " fill=\"white\"/>\n"
                + "<g transform=\"translate(" + -x + " " + -y + ")\">\n" + out + "</g>\n</svg>\n";
    }
}
