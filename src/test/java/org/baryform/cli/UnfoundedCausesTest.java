package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong numbers that some cause would fit by chance, or that no double can be compared with. */
class UnfoundedCausesTest {
    private static final String CELL = " --vertices '0,0; 3,1; -1/2,2' ";

    private static String failure(String command, String values) {
        Shell.Result result = Shell.run("check " + command + " --values -", values);
        assertEquals(1, result.status(), result::toString);
        return result.out();
    }

    @Test
    void equalRowsAreNoEvidenceOfScales() {
        String convection = "matrix bilinear --family P -r 1" + CELL + "--integrand 'dot((1, %d), grad(u))*v'";
        assertTrue(failure(
                        convection.formatted(2),
                        Shell.run(convection.formatted(5)).ok())
                .contains("no known cause"));
    }

    @Test
    void aSpanIsNoEvidenceOfAnotherCell(@TempDir Path folder) throws IOException {
        Path points = Files.writeString(folder.resolve("points"), "0\n1\n1/2\n1/4");
        String doubledSlopes = "1 0\n0 1\n1/2 1/2\n3/4 1/4" + "\n-2 2".repeat(4);
        for (String variant : List.of("", "--variant equispaced")) {
            assertFalse(failure("element --family P -n 1 -r 1 --points " + points + " " + variant, doubledSlopes)
                    .contains("--vertices"));
        }
    }

    /** The map J^-T in place of J, on a cell whose J is diag(2, 1, 1), is the coefficient J^-4. */
    @Test
    void aWrongMapOfFluxesIsNamedInTheirOwnTerms() {
        String mass = "matrix mass --family RT -r 1 --vertices '0,0,0; 2,0,0; 0,1,0; 0,0,1'";
        String wrong =
                Shell.run(mass + " --coefficient '1/16,0,0; 0,1,0; 0,0,1'").ok();
        assertTrue(failure(mass, wrong).contains("J^-T in place of J"));
        assertFalse(failure(mass, wrong).contains("in place of J^-T"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equispaced --zero-trace",
                "bernstein --zero-trace-on 0,1",
                "equispaced --numbering gmsh --zero-trace-on 2"
            })
    void nodalBasesWithZeroTraceCanBeChecked(String options, @TempDir Path folder) throws IOException {
        String space = " --family P -n 2 -r 3 --variant " + options;
        Path points = Files.writeString(
                folder.resolve("points"),
                IntStream.range(0, 49)
                        .filter(i -> i % 7 + i / 7 <= 6)
                        .mapToObj(i -> i % 7 + "/6 " + i / 7 + "/6")
                        .collect(Collectors.joining("\n")));
        String table =
                Shell.run("tabulate --format json --at " + points + space).ok();
        assertTrue(Shell.run("check element --values - --points " + points + space, table)
                .ok()
                .startsWith("PASS"));
        failure(
                "matrix mass" + space,
                Shell.run("matrix mass --coefficient 3" + space).ok());
    }

    @Test
    void aMatrixBelowTheRangeOfDoublesDecidesNothing() {
        Shell.run(
                        "check matrix mass --family P -r 1 --vertices '0,0; 1e-200,0; 0,1e-200' --values -",
                        "0 0 0\n".repeat(3))
                .refused("range of doubles");
    }

    @Test
    void aWrongCoefficientIsNotBlamedOnTheFileOfValues() {
        Shell.Result result = Shell.run(
                "check matrix mass --family RT -n 2 -r 1 --coefficient '1,0,0; 0,1,0; 0,0,1' --values -",
                "1 0 0\n0 1 0\n0 0 1");
        result.refused("in the coefficient");
        assertFalse(result.errors().contains("standard input"), result::errors);
    }
}
