package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuadratureCommandTest {
    private static final String TRIANGLE = "check quadrature -n 2 --values - ";
    /** The midpoints of the edges give degree 2. */
    private static final String MIDPOINTS = "1/2 0 1/6\n0 1/2 1/6\n1/2 1/2 1/6\n";

    private static void assertFails(Shell.Result result, String words) {
        assertEquals(1, result.status(), result::toString);
        assertTrue(result.out().startsWith("FAIL") && result.out().contains(words), result::out);
    }

    @Test
    void onlyAClaimedDegreePasses() {
        assertTrue(Shell.run(TRIANGLE, MIDPOINTS).ok().startsWith("the rule has degree 2, exactly"));
        assertTrue(Shell.run(TRIANGLE + "--degree 2", MIDPOINTS).ok().startsWith("PASS"));
        assertFails(Shell.run(TRIANGLE + "--degree 3", MIDPOINTS), "no known cause fits");
        String typed = MIDPOINTS.replace("1/6", "0.166667");
        assertFails(Shell.run(TRIANGLE + "--degree 2", typed), "give --tolerance 1e-5");
        assertTrue(
                Shell.run(TRIANGLE + "--degree 2 --tolerance 1e-5", typed).ok().startsWith("PASS"));
    }

    @Test
    void everyLayoutOfARuleGivesTheSameReport() {
        String command = "check quadrature --vertices '1,1; 3,1; 1,4' --variables r,s --values -";
        String expected = Shell.run(command, "2 1 1\n1 2.5 1\n2 2.5 1").ok();
        assertTrue(expected.contains("degree 2, exactly"), expected);
        for (String rule : List.of(
                ".5 .5 0 1\n.5 0 .5 1\n0 .5 .5 1",
                "w,l2,l1,l0\n1,0,.5,.5\n1,.5,0,.5\n1,.5,.5,0",
                "# Weight y x\n1 1 2\n1 2.5 1\n1 2.5 2",
                "id s r weights\n1 1 2 1\n2 2.5 1 1\n3 2.5 2 1")) {
            assertEquals(expected, Shell.run(command, rule).ok(), rule);
        }
    }

    @Test
    void otherColumnsAreNamedOrRefused() {
        assertFails(Shell.run(TRIANGLE, "1/6 1/2 0\n1/6 0 1/2\n1/6 1/2 1/2"), "weight first");
        // Read the wrong way round, these rows still integrate the linear polynomials.
        assertFails(
                Shell.run("check quadrature -n 1 --values -", "0.5 0.21132486540518713\n0.5 0.7886751345948129"),
                "weight first");
        Map.of(
                        "1/6 1/2 1/2 0\n1/6 1/2 0 1/2\n1/6 0 1/2 1/2", "a weight and then a barycentric point",
                        "1/2 0 0 1/6\n0 1/2 0 1/6\n1/2 1/2 0 1/6", "zeros between",
                        "1 1/2 0 1/6\n2 0 1/2 1/6\n3 1/2 1/2 1/6", "numbers the rows",
                        "0 1/2 1/2 0 1/6\n1 1/2 0 1/2 1/6\n2 0 1/2 1/2 1/6", "numbers the rows")
                .forEach((rule, note) -> {
                    Shell.Result result = Shell.run(TRIANGLE, rule);
                    assertEquals(Shell.run(TRIANGLE, MIDPOINTS).out(), result.out());
                    assertTrue(result.errors().contains(note), result::errors);
                });
        assertTrue(Shell.run(TRIANGLE, "0.3333 0.3333 0.3333 0.5").ok().contains("degree 1"));
        Shell.run(TRIANGLE, "0.33333343 0.33333333 0.33333333 0.5").refused("to their last digit");
        List.of("1 0 2", "0 0 1/3\n1 0 4/3\n2 0 1/3", "0.5 0 1")
                .forEach(rule ->
                        Shell.run("check quadrature -n 1 --values -", rule).refused("more than one way"));
        Shell.run(TRIANGLE, "1/3 1/3 1/4 1/2").refused("sum to 1", "header");
        Shell.run(TRIANGLE, "1/3 1/3").refused("expected 3 numbers in each row", "4 if the point is barycentric");
    }

    @Test
    void theLayoutsOfPublishedTablesAreRead() {
        String expected = Shell.run(TRIANGLE, MIDPOINTS).ok();
        assertEquals(
                expected,
                Shell.run(TRIANGLE, "L1 L2 L3 w\n.5 .5 0 1/6\n.5 0 .5 1/6\n0 .5 .5 1/6")
                        .ok());
        String spatial = "x y z w\n.5 0 0 1/6\n0 .5 0.0 1/6\n.5 .5 -0e0 1/6";
        assertEquals(expected, Shell.run(TRIANGLE, spatial).ok());
        Shell.run(TRIANGLE, spatial.replace("0.0", "0.01")).refused("the header has the column 'z'");
        // L1 belongs to vertex 0.
        String cell = "check quadrature --vertices '1; 3' --values -";
        assertEquals(
                Shell.run(cell, "1 1/2\n7/3 3/2").ok(),
                Shell.run(cell, "L1 L2 w\n1 0 1/2\n1/3 2/3 3/2").ok());
        for (String counts : List.of("3", "2 3", "# a rule\n2 2 3 0")) {
            Shell.Result result = Shell.run(TRIANGLE, counts + "\n" + MIDPOINTS);
            assertEquals(expected, result.out().strip());
            assertTrue(result.errors().contains("is skipped, since it counts the points"), result::errors);
        }
        Shell.run(TRIANGLE, "4\n" + MIDPOINTS).refused("line 1 has 1 field");
        Shell.Result doubtful = Shell.run(TRIANGLE, "2 2 3\n" + MIDPOINTS);
        assertFails(doubtful, "points: 4");
        assertTrue(doubtful.errors().contains("give --skip-rows 1"), doubtful::errors);
        assertEquals(
                expected,
                Shell.run(TRIANGLE + "--skip-rows 1", "2 2 3\n" + MIDPOINTS).ok());
        assertTrue(Shell.run("check quadrature --vertices '0; 2' --values -", "2 1\n0 1")
                .ok()
                .contains("degree 1"));
    }

    /** The limit on the degree bounds the search as the limit on its work does, and is quicker to reach. */
    @Test
    void theSearchBeyondAClaimedDegreeIsBounded() {
        StringBuilder composite = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            composite.append(2 * i + 1).append("/400 1/200\n");
        }
        String command = "check quadrature -n 1 --values - --limit degree=2 --degree 1";
        String report = Shell.run(command, composite.toString()).ok();
        assertTrue(
                report.startsWith("PASS") && report.contains("has degree 1, exactly; at degree 2 it misses"), report);
        assertTrue(report.contains("the search stopped at degree 2"), report);
        assertTrue(Shell.run(command, "0 1/6\n1/2 2/3\n1 1/6")
                .ok()
                .contains("degree at least 2, exactly; higher degrees were not tested"));
        assertFails(
                Shell.run(command.replace("--degree 1", "--degree 2").replace("=2", "=3"), composite.toString()),
                "has degree 1");
    }

    @Test
    void jsonHasTheFindingsAndAnyVerdict() {
        String report = Shell.run(TRIANGLE + "--format json", MIDPOINTS).ok();
        assertTrue(report.contains("\"status\":\"reported\""), report);
        assertTrue(
                report.endsWith(
                        "\"degree\":2,\"error\":0.0,\"digits\":null,\"negativeWeights\":0,\"pointsOutside\":0,\"check\":null}"),
                report);
        String failure = Shell.run(TRIANGLE + "--format json", "-1/3 -1/3 2").out();
        assertTrue(
                failure.contains("\"status\":\"failed\"") && failure.contains("{\"vertices\":\"-1,-1; 1,-1; -1,1\"}"),
                failure);
    }

    @Test
    void theJsonKeepsItsLayout() throws IOException {
        assertEquals(
                Files.readString(Path.of("src/test/resources/formats/quadrature.json")),
                Shell.run("check quadrature -n 1 --degree 1 --values - --format json", "1/2 1")
                        .out());
    }
}
