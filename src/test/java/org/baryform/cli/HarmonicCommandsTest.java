package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarmonicCommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--vertices '0,0; 2,2; 4,0' 'x^3 - 3*x*y^2'|x^3 - 3*x*y^2",
                "-n 2 -r 4 --space trimmed --as curl '(2*x*y, x^2 - y^2)'|(2*x*y, x^2 - y^2)",
                "-n 1 x^5|x",
                "-n 2 --face 0,1=7|7",
                "-n 2 -r 0 --face 0,1=dx|dx",
                "-n 2 -r 3 --metric regular 'l0*l1*l2 + l1'|l1",
                "-n 2 --facet 0,1=x --facet 0,2=0 --facet 1,2=x -r 5|x"
            })
    void extendGivesTheLeastExtension(String arguments, String expected) {
        assertEquals(expected, Shell.run("extend --harmonic " + arguments).ok());
    }

    @Test
    void theDegreeIsThatOfTheTracesAndTheRegularMetricIsTheSameOnEveryCell() {
        String data = " 'l1^2*l2^2 + l0^3*l1^3*l2^3'";
        String regular =
                Shell.run("extend --harmonic --metric regular -n 2" + data).ok();
        assertEquals(
                regular,
                Shell.run("extend --harmonic --metric regular -r 4 --vertices '0,0; 2,2; 4,0'" + data)
                        .ok());
        assertNotEquals(
                regular,
                Shell.run("extend --harmonic --metric regular -r 5 -n 2" + data).ok());
        assertNotEquals(
                regular,
                Shell.run("extend --harmonic --metric cell -n 2" + data).ok());
    }

    @Test
    void eachLineOfABatchHasItsOwnCellAndSpace() {
        List<String> inputs =
                List.of("-n 2 x^2*y", "-n 2 x*y^2", "--vertices '0,0; 2,2; 4,0' x^2*y", "-n 2 x^4", "-n 2 x^2*y");
        String batch = inputs.stream()
                .map(each -> Shell.run("eval --format json " + each).ok())
                .collect(Collectors.joining("\n"));
        assertEquals(
                inputs.stream()
                        .map(each -> Shell.run("extend --harmonic " + each).ok())
                        .toList(),
                Shell.run("extend --harmonic --input -", batch).ok().lines().toList());
    }

    @Test
    void theMatrixIsThatOfStaticCondensation() {
        // On the interval a harmonic function is linear.
        assertEquals(
                "1.0,0.0\n0.0,1.0\n0.75,0.25\n0.5,0.5\n0.25,0.75",
                Shell.run(
                                "matrix extension --harmonic --family P --variant equispaced -n 1 -r 4 --format csv --no-notes")
                        .ok());
        assertEquals(
                "1.0,0.0\n0.0,1.0\n0.0,1.0",
                Shell.run("matrix extension --harmonic -n 1 --basis - --format csv --no-notes", "1\nx^2\nx - x^2")
                        .ok());
        String matrix = Shell.run("matrix extension --harmonic --family N1curl -n 2 -r 3")
                .ok();
        assertTrue(matrix.contains("harmonic, in the metric of the cell"));
        assertEquals(
                0,
                Shell.run("check matrix extension --harmonic --family N1curl -n 2 -r 3 --values -", matrix)
                        .status());
        assertEquals(
                1,
                Shell.run("check matrix extension --family N1curl -n 2 -r 3 --values -", matrix)
                        .status());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "extend --harmonic -n 2 sin(x)|H needs polynomial data",
                "extend --harmonic -n 2 -r 1 x^2|is in the full space of degree 2",
                "extend --harmonic -n 2 --space trimmed x*dx|is not the trace of a form in P_1^-",
                "extend --harmonic -n 2 -r -1 0|the degree r",
                "extend --harmonic -n 2 dx^dy|cannot be extended",
                "extend --harmonic -n 2 grad(x)|say which",
                "extend --harmonic -n 2 --explain x|--explain",
                "extend --harmonic -n 2 --metric round x|cell, regular",
                "extend -n 2 --metric regular x|only with --harmonic",
                "extend -n 2 -r 3 x|only with --harmonic",
                "matrix mass --harmonic -n 2 -k 0 -r 1|goes only with extension",
                "matrix extension --harmonic -n 2 --basis -|a whole space",
                "matrix extension --harmonic -n 2 -k 0 -r 3 --zero-trace|a whole space"
            })
    void refusals(String command, String says) {
        Shell.run(command, "x").refused(says);
    }
}
