package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacesTest {
    @Test
    void oneEdgeIsEnough() {
        assertEquals("x^2 + x*y + 1/2*y", run("extend -n 2 --face 0,1=x^2").ok());
    }

    @Test
    void theFluxLeavesThroughTheFreeFacets() {
        // It enters through y = 0 at the rate 1, and half leaves through each of the other edges.
        assertEquals(
                "(-1/2, 1)", run("extend -n 2 --as div --face '1,0=(0, 1)'").ok());
    }

    @Test
    void dataOfTooHighAnOrderForItsFaceIsOrdinary() {
        assertEquals("0*dx^dy", run("extend -n 2 --face 0,1=x*dx^dy").ok());
        assertEquals(
                run("extend -n 3 --face 0,1,2=y*dx").ok(),
                run("extend -n 3 --face 0,1,2=y*dx --face 3=dz").ok());
        assertEquals(
                "x,y,dx^dy\n0.25,0.25,0.0",
                run("extend -n 2 --face 0,1=sin(x)*dx^dy --at -", "0.25,0.25").ok());
    }

    @Test
    void aSpaceMayHaveZeroTraceOnSomeFaces() {
        assertEquals(
                "0\t[1,2]\tl1*l2",
                run("basis -n 2 -k 0 -r 2 --zero-trace-on 0,1 --zero-trace-on 2,0")
                        .ok());
        assertTrue(run("matrix d -n 2 -k 0 -r 1 --zero-trace-on 0,1 --format csv")
                .ok()
                .endsWith("\n1.0"));
        run("basis -n 2 -k 0 -r 2 --zero-trace-on 0;1").refused("--zero-trace-on '0;1'");
    }

    @Test
    void theMassOnAFaceIsExactInJsonAndRoundedOnceElsewhere() throws IOException {
        String command = "matrix mass --family P -n 2 -r 1 --face 1,2";
        assertEquals(
                Files.readString(Path.of("src/test/resources/formats/scaled-matrix.json")),
                run(command).out());
        // A third and a sixth of the root of 2, whose digits are 0.47140452079103168293 and 0.23570226039551584146.
        assertTrue(run(command + " --format csv")
                .ok()
                .endsWith("\n0.0," + 0.23570226039551584146 + "," + 0.47140452079103168293));
    }

    @Test
    void jsonHasFacesToo() {
        assertEquals(
                run("extend -n 2 --face 0,1=x^2 --face 2=3").ok(),
                run("extend --input src/test/resources/formats/faces.json").ok());
    }

    @Test
    void theOtherCommandsTakeFaces() {
        assertTrue(run("check extension -n 2 --face 0,1=x^2 --values -", "0.25,0.5,0.4375")
                .ok()
                .startsWith("PASS"));
        assertTrue(run("plot -n 2 --face 0,1=sin(x)*dx --resolution 4").ok().contains("<svg"));
        assertTrue(run("extend -n 2 --face 0,1=x^2 --explain")
                .ok()
                .matches("(?s).*\\[0,2]: 1/2\\*y\n.*E u = x\\^2 \\+ x\\*y \\+ 1/2\\*y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2|--face 0,1=%s*x^3
            2|--face 0,1=%s*x^2*dx --face 1,2=y*dx
            2|--face 1=%s*2 --face 2=5
            3|--face 0,1,2=%s*x^2*y
            3|--face 0,1=%s*x^2 --face 2,3=y^3
            3|--face 1,2,3=%s*x*y*dz
            3|--face 0,1=%s*x^2*dx --face 1,2,3=y*dz --face 2=dx
            3|--as div --face '0,1,2=%s*(1, x, y^2)' --face '0,1,3=(z, x^2, 0)'
            """)
    void smoothDataIsLiftedAsPolynomialsAre(int n, String template) {
        String command = "extend --at - --vertices '" + (n == 2 ? "0,0; 2,2; 4,0" : "0,0,0; 0,2,0; 3,0,1; 1,1,4") + "' "
                + template;
        String points = n == 2 ? "2,0.5\n1,1" : "1,0.75,1.25\n0,1,0";
        Function<String, double[]> values =
                one -> Arrays.stream(run(command.formatted(one), points).ok().split("[,\n]"))
                        .filter(field -> field.matches("-?[0-9].*"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        assertArrayEquals(values.apply("1"), values.apply("(sin(x)^2+cos(x)^2)"), 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extend -n 2 --facet 0,1=x|use --face
            extend -n 3 --face 0,1=x --face 1,2=2|faces [1,2] and [0,1] disagree on their shared face [1]
            extend -n 3 --face 0,1=sin(x) --face 1,2=2 --at -|disagree on their shared face [1]
            extend -n 3 --face 0,1,2=sin(x) --face 0,1=0 --at -|disagree on their shared face [0,1]
            extend -n 3 --face 0,1=sin(x) --face 1,0=sin(x) --at -|given twice
            extend -n 2 --face 0,1,2=x|whole simplex
            extend -n 2 --face 0,3=x|out of range
            extend -n 2 --face 0,1=x --facet 0,2=y|exactly one of
            extend -n 2 --face 0,1=x --face 2=dy|orders differ
            extend -n 4 --face 0,1=sin(x1)*dx1 --at -|terms limit
            eval -n 2 --face 0,1=x|use extend
            """)
    void badFacesAreRefused(String command, String cause) {
        run(command, "0.1,0.1,0.1").refused(cause);
    }
}
