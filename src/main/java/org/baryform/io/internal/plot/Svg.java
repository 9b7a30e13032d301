package org.baryform.io.internal.plot;

import java.util.Locale;

/** A drawing in SVG. Text is escaped here, and numbers do not depend on the locale. */
final class Svg {
    private static final int LONGEST_LABEL = 100;

    private final StringBuilder out = new StringBuilder();

    Svg(int width, int height, String title) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\"",
                width, height, width, height);
        add(" font-family=\"sans-serif\" font-size=\"14\">\n<title>%s</title>\n", escape(title));
        add("<rect width=\"%d\" height=\"%d\" fill=\"white\"/>\n", width, height);
        boolean cut = title.codePointCount(0, title.length()) > LONGEST_LABEL;
        text(
                width / 2.0,
                26,
                "middle",
                cut ? title.substring(0, title.offsetByCodePoints(0, LONGEST_LABEL)) + "..." : title);
    }

    private void add(String format, Object... arguments) {
        out.append(new java.util.Formatter(Locale.ROOT).format(format, arguments));
    }

    /** Markup becomes entities, and characters that XML forbids become spaces. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    void text(double x, double y, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, escape(text));
    }

    void line(double[] from, double[] to, String colour, double width) {
        add(
                "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-linecap=\"round\"/>\n",
                from[0], from[1], to[0], to[1], colour, width);
    }

    /** The thin outline in the same colour hides the seams between neighbours. */
    void polygon(String colour, double[]... corners) {
        out.append("<path d=\"");
        for (int i = 0; i < corners.length; i++) {
            add("%s%.1f %.1f", i == 0 ? "M" : "L", corners[i][0], corners[i][1]);
        }
        add("z\" fill=\"%s\" stroke=\"%s\"/>\n", colour, colour);
    }

    void dot(double[] center, double radius, String colour) {
        add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"black\"/>\n",
                center[0], center[1], radius, colour);
    }

    /** An arrow centred on a point. One too short to see is left out. */
    void arrow(double[] center, double dx, double dy) {
        double length = Math.hypot(dx, dy);
        if (length < 1) {
            return;
        }
        double[] tip = {center[0] + dx / 2, center[1] + dy / 2};
        double head = Math.min(7, 0.6 * length) / length;
        double[] neck = {tip[0] - head * dx, tip[1] - head * dy};
        line(new double[] {tip[0] - dx, tip[1] - dy}, neck, "black", 1.2);
        double side = 0.33 * head;
        polygon("black", tip, new double[] {neck[0] - side * dy, neck[1] + side * dx}, new double[] {
            neck[0] + side * dy, neck[1] - side * dx
        });
    }

    String finish() {
        return out + "</svg>\n";
    }
}
