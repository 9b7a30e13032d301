package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
    private static boolean isGrey(List<Integer> rgb) {
        return rgb.stream().distinct().count() == 1;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--range -1,3", "--range=-0.7,0.2"})
    void zeroIsNeutralAndTheSignsAreRedAndBlue(String range) {
        Drawing drawing = new Drawing("plot -n 2 4*x-1 --panel form " + range);
        assertTrue(isGrey(drawing.colour(drawing.at(0, 0.25, 0.3))));
        List<Integer> negative = drawing.colour(drawing.at(0, 0.2, 0.3));
        List<Integer> positive = drawing.colour(drawing.at(0, 0.3, 0.3));
        assertTrue(negative.get(2) > negative.get(0) && positive.get(0) > positive.get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "-x", "x-1e-14", "x*dx^dy", "(x-0.5)*dy", "x*dy --range -1,1"})
    void oneSignAndLengthsHaveNoNeutralColour(String form) {
        assertTrue(new Drawing("plot -n 2 --panel form " + form)
                .fills.stream().noneMatch(shape -> isGrey(Drawing.rgb(shape.fill()))));
    }

    /** The contrast of WCAG 2, against black. */
    @ParameterizedTest
    @ValueSource(strings = {"x", "2*x-1"})
    void blackIsReadableOnEveryColour(String form) {
        for (Drawing.Shape shape : new Drawing("plot -n 1 " + form).fills) {
            double[] linear = Drawing.rgb(shape.fill()).stream()
                    .mapToDouble(c -> Math.pow((c / 255.0 + 0.055) / 1.055, 2.4))
                    .toArray();
            assertTrue((0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05) / 0.05 >= 4.5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.97*x|0 0.2 0.4 0.6 0.8 1
            4*x-1|−3 −2 −1 0 1 2 3
            -x|−1 −0.8 −0.6 −0.4 −0.2 0
            1000+x/4|1000 1000.05 1000.1 1000.15 1000.2 1000.25
            x*2e-300|0 5×10⁻³⁰¹ 1×10⁻³⁰⁰ 1.5×10⁻³⁰⁰ 2×10⁻³⁰⁰
            (2*x-1)*exp(709.7)|−1.5×10³⁰⁸ −1×10³⁰⁸ −5×10³⁰⁷ 0 5×10³⁰⁷ 1×10³⁰⁸ 1.5×10³⁰⁸
            0|−1 −0.5 0 0.5 1
            5*(sin(x)^2+cos(x)^2)|0 1 2 3 4 5
            x --range 0.13,0.61|0.2 0.3 0.4 0.5 0.6
            x --range -1/2,1/2|−0.4 −0.2 0 0.2 0.4
            """)
    void ticksAreRound(String form, String ticks) {
        for (int n = 1; n <= 2; n++) {
            Drawing drawing = new Drawing("plot -n " + n + " " + form);
            assertEquals(ticks, String.join(" ", drawing.ticks()));
            assertEquals(List.of(), drawing.clashes());
        }
    }

    /** Even the coarsest lattice holds a linear function exactly, so a facet of any size would show. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void aLinearFunctionHasTheColoursOfTheBarInAndAroundTheTriangle(int resolution) {
        Drawing drawing = new Drawing("plot -n 2 x+y/2 --resolution " + resolution);
        for (double value = 1.0 / 16; value < 1; value += 1.0 / 16) {
            for (double y : new double[] {0.01, 0.05, 0.1}) {
                assertEquals(drawing.barColour(value), drawing.colour(drawing.at(0, value - y / 2, y)));
            }
            Rectangle2D strip = drawing.outlines.get(0).path().getBounds2D();
            Point2D onEdge = new Point2D.Double(strip.getX() + value * strip.getWidth(), strip.getCenterY());
            assertEquals(drawing.barColour(value), drawing.colour(onEdge));
            assertNotEquals(drawing.barColour(value), drawing.barColour(value - 1.0 / 64));
        }
    }

    @Test
    void aClosedContourLeavesAHole() {
        Drawing drawing = new Drawing("plot -n 2 16*((x-1/4)^2+(y-1/4)^2) --range 0,1.25 --panel form");
        // On a circle of radius r the value is 16 r². The key is the same bar without a pointed end.
        Drawing key = new Drawing("plot -n 2 1.25*x --range 0,1.25 --panel form");
        double radius = Math.sqrt(0.5 * 1.25 / 16);
        for (int i = 0; i < 12; i++) {
            Point2D point = drawing.at(0, 0.25 + radius * Math.cos(i), 0.25 + radius * Math.sin(i));
            assertEquals(key.barColour(0.5), drawing.colour(point));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x --range 0,1|0|0
            x --range 0.1,1|1|0
            x --range -1,0.9|0|1
            x --range 0.1,0.9|1|1
            27*l0*l1*l2 --range 0,0.5 --panel trace|0|0
            dx --range 0.5,2 --panel form|0|0
            dx --range 0.5,2|1|0
            """)
    void anEndOfTheBarIsPointedIfAShownValuePassesIt(String arguments, int low, int high) {
        Drawing.Shape bar = new Drawing("plot -n 2 " + arguments).bar();
        Rectangle2D box = bar.path().getBounds2D();
        assertEquals(low == 0, bar.path().contains(box.getX() + 1, box.getMaxY() - 1));
        assertEquals(high == 0, bar.path().contains(box.getX() + 1, box.getY() + 1));
    }

    /** The field (0, 1) points up the page. Only its normal part on the slanted edge points up and right. */
    @ParameterizedTest
    @ValueSource(strings = {"0,0;1,0;0,1", "0,0;0,1;1,0"})
    void arrowsPointTheRightWay(String vertices) {
        String command = "plot --vertices " + vertices + " (0,1) --as ";
        assertEquals(List.of(90L), angles(command + "div --panel form"));
        assertEquals(List.of(45L, 90L), angles(command + "div --panel trace"));
        assertEquals(List.of(90L, 135L), angles(command + "curl --panel trace"));
        assertEquals(List.of(0L), angles("plot --vertices 1;0 dx"));
    }

    /** In degrees, from the middle of each tail to the tip. */
    private static List<Long> angles(String command) {
        return new Drawing(command)
                .arrows.stream()
                        .map(Drawing.Shape::points)
                        .map(p -> Math.round(Math.toDegrees(Math.atan2(
                                (p.get(3).getY() + p.get(4).getY()) / 2
                                        - p.get(0).getY(),
                                p.get(0).getX() - (p.get(3).getX() + p.get(4).getX()) / 2))))
                        .distinct()
                        .sorted()
                        .toList();
    }

    @Test
    void theGraphFollowsTheCoordinateWhicheverWayTheIntervalRuns() {
        for (String ends : List.of("0;1", "1;0")) {
            List<Point2D> dots = new Drawing("plot x --vertices " + ends).dots;
            assertTrue((dots.get(1).getX() - dots.get(0).getX())
                            * (dots.get(1).getY() - dots.get(0).getY())
                    < 0);
        }
    }

    @Test
    void noLabelMeetsAnArrowOrTheBorderOnAnyTriangle() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            int[] p = random.ints(4, -4, 5)
                    .map(c -> c * (random.nextInt(4) == 0 ? 40 : 1))
                    .toArray();
            if (p[0] * p[3] != p[1] * p[2]) {
                String command = "plot --resolution 1 --vertices 0,0;" + p[0] + "," + p[1] + ";" + p[2] + "," + p[3]
                        + " --as " + (i % 2 == 0 ? "div" : "curl") + " (" + (1 + i % 5) + "," + (i % 7 - 3) + ")"
                        + " --panel " + (i % 3 == 0 ? "form" : "both");
                Drawing drawing = new Drawing(command);
                assertFalse(drawing.arrows.isEmpty(), command);
                assertEquals(List.of(), drawing.clashes(), command);
            }
        }
        assertEquals(List.of(), new Drawing("plot -n 1 (1+x)*dx").clashes());
    }

    @Test
    void aTitleIsWrappedAndStaysTextAndAnEmptyOneTakesNoRoom() {
        String title = "<b>&" + "W".repeat(300);
        Drawing wrapped = new Drawing("plot -n 2 x*y --title " + title);
        assertTrue(String.join("", wrapped.words()).contains(title));
        assertEquals(List.of(), wrapped.clashes());
        Drawing usual = new Drawing("plot -n 2 x*y");
        Drawing none = new Drawing("plot -n 2 x*y --title ''");
        assertTrue(usual.words().contains("x*y"));
        assertEquals(usual.texts.size() - 1, none.texts.size());
        assertTrue(none.page.getHeight() < usual.page.getHeight() - 16);
        assertEquals(usual.page.getWidth(), wrapped.page.getWidth(), 1);
    }

    @Test
    void aSinglePanelKeepsTheScaleOfBoth() {
        String command = "plot -n 2 x+100*l0*l1*l2 --panel ";
        Drawing trace = new Drawing(command + "trace");
        Drawing form = new Drawing(command + "form");
        assertEquals(new Drawing(command + "both").ticks(), trace.ticks());
        assertEquals(trace.ticks(), form.ticks());
        assertTrue(trace.words().contains("boundary data") && !form.words().contains("boundary data"));
        assertTrue(trace.outlines.stream().noneMatch(shape -> shape.points().size() == 3));
        assertEquals(0, new Drawing("plot -n 1 x --panel form").dots.size());
        assertTrue(new Drawing("plot -n 1 2+x --panel trace").words().containsAll(List.of("data 2", "data 3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -n 2 x --range 1,1|greater
            -n 2 x --range 1,-1|greater
            -n 2 x --range 0,1e999|finite
            -n 2 x --range NaN,1|--range
            -n 2 x --range 0,Infinity|--range
            -n 2 x --range 1|two numbers
            -n 2 x --range 0,1,2|two numbers
            -n 2 x --panel left|both, form, trace
            -n 2 dx^dy --panel trace|no trace
            -n 1 dx --panel trace|no trace
            -n 3 x --title a|--title is for an SVG
            -n 3 x --range 0,1|--range is for an SVG
            -n 3 x --panel both|--panel is for an SVG
            -n 2 exp(709.7)*(dx+dy)|out of the range
            --vertices 0,0;1,1;1,1.000000000000000000001 x|too thin
            """)
    void aRefusalLeavesTheFileAsItWas(String arguments, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("picture"), "before");
        run("plot " + arguments + " -o " + file).refused(cause);
        assertEquals("before", Files.readString(file));
    }
}
