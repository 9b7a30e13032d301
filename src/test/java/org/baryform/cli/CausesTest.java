package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each cause on an example that is small enough to work by hand, and what a check refuses to decide. */
class CausesTest {
    private static final String UNEXPLAINED_MATRIX =
            "no known cause fits@hint: if your basis is another, give a table of it with --basis-points and --basis-values";

    private static final String P1 = "--family P --variant equispaced -r 1 ";
    private static final String HATS = "1 0 0@0 1 0@0 0 1@.25 .25 .5";
    private static final String POINTS = "0 0@1 0@0 1@.25 .5";

    @TempDir
    Path folder;

    private Shell.Result element(String options, String points, String values) throws IOException {
        Path file = Files.writeString(folder.resolve("points"), points.replace('@', '\n'));
        return Shell.run("check element " + options + " --points " + file + " --values -", values.replace('@', '\n'));
    }

    /** The lines after the first, with @ between them. */
    private static String causes(Shell.Result result) {
        assertEquals(1, result.status(), result::toString);
        return result.out().lines().skip(1).collect(Collectors.joining("@")).replace("likely cause: ", "");
    }

    /** On this clockwise triangle det J is −6, and the mass matrix of P1 is 1/2 on the diagonal and 1/4 elsewhere. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
mass~[-2 -1 -1; -1 -2 -1; -1 -1 -2]~every entry is -4.00 times the exact one
mass~[3 3/2 3/2; 3/2 3 3/2; 3/2 3/2 3]~every entry is 6.00 times the exact one: there is a factor det J too many
mass~[1 1/2 1/2; 1/2 1 1/2; 1/2 1/2 1]~every entry is 2.00 times the exact one: the volume of the cell and |det J| are mixed up, or the weights do not sum to 1/n!
mass~[1/6 1/12 1/12; 1/12 1/6 1/12; 1/12 1/12 1/6]~every entry is 0.333 times the exact one: the volume of the cell is missing
mass~[1/2 1/2 1/4; 1/2 2 1/2; 1/4 1/2 1/2]~function 1 is 2.00 times what it should be
mass~[-1/2 -1/4 -1/4; -1/4 -1/2 -1/4; -1/4 -1/4 -1/2]~every entry is -1.00 times the exact one: det J is taken with its sign, and on this cell it is negative

mass~[.501 .2505 .2505; .2505 .501 .2505; .2505 .2505 .501]~every entry is 1.0020 times the exact one
mass~[30001/60000 30001/120000 30001/120000; 30001/120000 30001/60000 30001/120000; 30001/120000 30001/120000 30001/60000]~every entry is 1.000033 times the exact one
mass~[0 0 0; 0 0 0; 0 0 0]~no known cause fits
mass~[1/2 1/4 1/4; 1/4 1/2 1/3; 1/4 1/4 1/2]~no known cause fits
mass~[1/2 1/4 1/4; 1/4 1/2 1/3; 1/4 1/3 1/2]~no known cause fits
mass~[13/12 -3/4 -1/3; -3/4 3/4 0; -1/3 0 1/3]~it is the stiffness matrix
stiffness~[1/2 1/4 1/4; 1/4 1/2 1/4; 1/4 1/4 1/2]~it is the mass matrix
stiffness~[19/12 -1/2 -1/12; -1/2 5/4 1/4; -1/12 1/4 5/6]~no known cause fits
mass~[.502 .249 .249; .249 .502 .249; .249 .249 .502]~no known cause fits
stiffness~[1 -1/2 -1/2; -1/2 1/2 0; -1/2 0 1/2]~it is the matrix of the reference cell: J and det J are missing
stiffness~[6 -3 -3; -3 3 0; -3 0 3]~the Jacobian is missing: the vectors are those of the reference cell
stiffness --coefficient 1,1;0,1~[19/12 -3/4 -5/6; -5/4 3/4 1/2; -1/3 0 1/3]~the matrix, or its coefficient, is transposed
""")
    void aMatrixGetsItsCause(String operator, String matrix, String expected) {
        assertEquals(
                expected.equals("no known cause fits") ? UNEXPLAINED_MATRIX : expected,
                causes(Shell.run(
                        "check matrix " + operator + " " + P1 + "--vertices '0,0; 0,2; 3,0' --values -", matrix)));
    }

    @Test
    void lumpingByTheDiagonalIsKnown() {
        String lumped = IntStream.range(0, 36)
                .mapToObj(e -> (e % 7 > 0 ? "0" : e < 18 ? "3/114" : "16/114") + (e % 6 == 5 ? "\n" : " "))
                .collect(Collectors.joining());
        assertEquals(
                "the matrix is lumped: its diagonal is scaled to keep the sum of all entries",
                causes(Shell.run("check matrix mass --family P --variant equispaced -n 2 -r 2 --values -", lumped)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--variant bernstein", "--variant moments", "--variant bernstein --numbering ufc"})
    void aMatrixInAnotherNamedBasisIsNoLowRule(String theirs) {
        String space = " mass --family P -n 2 -r 3 ";
        String numbering = theirs.endsWith("ufc") ? "--numbering ufc" : "";
        assertEquals(
                "the basis is another: try --variant " + theirs.split(" ")[1],
                causes(Shell.run(
                        "check matrix" + space + numbering + " --variant equispaced --values -",
                        Shell.run("matrix" + space + theirs).ok())));
    }

    @Test
    void theFactorMinusOneIsNamedOnAnyCell() {
        assertEquals(
                "every entry is -1.00 times the exact one",
                causes(Shell.run(
                        "check matrix stiffness --family P -n 2 -r 1 --values -",
                        "-1 1/2 1/2\n1/2 -1/2 0\n1/2 0 -1/2")));
    }

    @Test
    void aMatrixInAHierarchicalBasisGetsNoCause() {
        String matrix = Shell.run("matrix mass -n 2 --basis -", "l0\nl1\nl2\n4*l0*l1\n4*l0*l2\n4*l1*l2")
                .ok();
        assertEquals(
                UNEXPLAINED_MATRIX,
                causes(Shell.run("check matrix mass --family P --variant equispaced -n 2 -r 2 --values -", matrix)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
--variant equispaced -n 1 -r 1~(1 - x)/2@(1 + x)/2~the functions are those of the cell [(-1), (1)]: try --vertices='-1; 1'
-n 1 -r 1~(1 - x)/2@(1 + x)/2~it is another family: the table is DG of degree 1@or else@the functions are those of the cell [(-1), (1)]: try --vertices='-1; 1'
--variant equispaced --vertices 2;5 -r 1~1 - x@x~the functions are those of the cell [(0), (1)]: try --vertices='0; 1'
--variant equispaced -n 2 -r 1~-l0@-l1@l2~the functions [0, 1] have the wrong sign
--variant equispaced -n 2 -r 1~2*l0@l1@l2/4~the functions [0, 2] have other scales: they are [2.00, 0.250] times what they should be
--variant equispaced -n 2 -r 1~l0@l1@l1~function 2 repeats function 1
--variant equispaced -n 2 -r 1~1@x@y~the functions lie in the right span, but are not those of this basis, as when the nodes are others
--variant equispaced -n 1 -r 2~l0^2@l1^2@2*l0*l1~the basis is another: try --variant bernstein
-n 2 -r 1~l0@l1@0~function 2 is zero
--variant equispaced -n 2 -r 1~l0 + l1/3001@l1@l2~the functions lie in the right span, but are not those of this basis, as when the nodes are others
-n 2 -r 1~l0@l1@l2 + x^2/125~no known cause fits
-n 2 -r 1~l0@l1@l2 + x^9~no known cause fits
--variant equispaced -n 1 -r 3~-4.5*(x-.333)*(x-.667)*(x-1)@4.5*x*(x-.333)*(x-.667)@13.5*x*(x-.667)*(x-1)@-13.5*x*(x-.333)*(x-1)~the error is at the level of rounding: decimals are taken exactly, so write any rounded ones as fractions
""")
    void formulasGetTheirCause(String options, String formulas, String expected) {
        assertEquals(
                expected,
                causes(Shell.run("check element --family P " + options + " --basis -", formulas.replace('@', '\n'))));
    }

    @Test
    void aPassSaysWhenItsPointsAreFew() throws IOException {
        assertTrue(element(P1 + "-n 2", ".2 .3", ".5 .2 .3").ok().contains("too few to fix a polynomial of degree 1"));
        assertFalse(element(P1 + "-n 2", POINTS, HATS).ok().contains("too few"));
    }

    @Test
    void blindPointsDecideOnlyAgainstATable() throws IOException {
        element(P1 + "-n 2", ".25 .25", ".5 .25 .25").refused("cannot tell function 1", "from function 2");
        element(P1 + "-n 2", ".25 0@.5 0", ".75 .25 0@.5 .5 0").refused("function 2", "is zero at all of them");
        assertEquals("no known cause fits", causes(element(P1 + "-n 2", ".25 .25", ".5 .25 .5")));
    }

    @Test
    void aPointThatIsRoundedStillLiesOnItsEdge() throws IOException {
        element(P1 + "-n 2", "0.3333333333333333 0.6666666666666666", "0 0.3333333333333333 0.6666666666666666")
                .refused("function 0", "is zero");
    }

    @Test
    void onePointShowsASignButNoScale() throws IOException {
        assertEquals("function 1 has the wrong sign", causes(element(P1 + "-n 2", ".2 .3", ".5 -.2 .3")));
        assertEquals("no known cause fits", causes(element(P1 + "-n 2", ".2 .3", ".5 .7 .3")));
    }

    @Test
    void givenFacesAreThoseOfTheNamedFunctions() throws IOException {
        Path faces = Files.writeString(folder.resolve("faces"), "1\n0\n2");
        assertTrue(element(P1 + "-n 2 --faces " + faces, POINTS, HATS)
                .out()
                .startsWith("FAIL: function 0 belongs to the face [0], not"));
        Files.writeString(faces, "0\n1");
        element(P1 + "-n 2 --faces " + faces, POINTS, HATS).refused("expected 3 faces");
    }

    @Test
    void onlyFunctionsThatAreNotNodalGetTheHint() throws IOException {
        assertEquals(
                1, element("--family P -r 1 -n 2", POINTS, HATS).ok().lines().count());
        assertTrue(element("--family P -r 1 -n 2", POINTS, "1 0 0@1 1 0@1 0 1@1 .25 .5")
                .ok()
                .matches("(?s)PASS.*\nhint: .*try --variant equispaced"));
    }

    @Test
    void aShapeThatFitsNothingIsRefused() throws IOException {
        element(P1 + "-n 2", POINTS, "1 2 3@4 5 6@7 8 9").refused("the shape (3, 3)", "needs (derivatives, 4, 3, 1)");
        element("-n 2", POINTS, "1 2 3@4 5 6@7 8 9").refused("no element in dimension 2");
    }

    @Test
    void aLimitIsNotTakenForTooFewPoints() throws IOException {
        element("-n 2 --limit terms=2", POINTS, HATS).refused("terms limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
-k 2 -r 1 --space trimmed~-k 2 -r 1 --space trimmed~0~PASS
-k 2 -r 1 --space trimmed --dual~-k 2 -r 1 --space trimmed --dual~0~the same order
-k 3 -r 2 --space trimmed --zero-trace~-k 3 -r 2 --space trimmed --zero-trace~0~with zero trace
-k 2 -r 1~-k 2 -r 1 --space trimmed~1~it is another family: the table is P_1 Lambda^2
-k 1 -r 1~-k 1 -r 2~1~the degree is off by one
-k 3 -r 1 --as div~-k 3 -r 1 --as div~0~PASS
-k 3 -r 1 --space trimmed --as div~-k 3 -r 1 --space trimmed~1~reversed with alternating signs
""")
    void anySpaceIsChecked(String theirs, String ours, int status, String said) throws IOException {
        Random random = new Random(4);
        String points = Stream.generate(
                        () -> random.ints(4, 1, 25).mapToObj(i -> i + "/97").collect(Collectors.joining(" ")))
                .limit(40)
                .collect(Collectors.joining("\n"));
        Shell.Result result = element(
                "-n 4 " + ours,
                points,
                Shell.run("tabulate -n 4 --at - " + theirs, points).ok());
        assertTrue(result.status() == status && result.out().contains(said), result::toString);
    }

    @Test
    void theJsonKeepsItsLayout() throws IOException {
        assertEquals(
                Files.readString(Path.of("src/test/resources/formats/check.json")),
                Shell.run("check element " + P1 + "-n 1 --basis - --format json", "(1 - x)/2\n-(1 + x)/2")
                        .out());
        String json = Shell.run("check extension -n 1 x --values - --format json", "0.5 0.500000001")
                .out();
        assertTrue(
                json.matches(
                        "(?s).*\"error\":1.99[0-9]*E-9,\"tolerance\":1.0E-12,\"enoughTolerance\":1.0E-8,.*\"kind\":\"rounding\".*"),
                json);
    }

    /** The gradients of the hats are (−1, −1), (1, 0) and (0, 1) over the size, and the last is spoilt by a thousandth. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-9", "1", "1e3", "1e12"})
    void aWrongDerivativeFailsOnACellOfAnySize(String h) throws IOException {
        String options = P1 + "--vertices '0,0; " + h + ",0; 0," + h + "'";
        String points = "0 0@" + h + " 0@0 " + h;
        double g = 1 / Double.parseDouble(h);
        for (double factor : new double[] {1, 1.001}) {
            String table = "1 0 0@0 1 0@0 0 1" + ("@" + -g + " " + g + " 0").repeat(3)
                    + ("@" + -g + " 0 " + g * factor).repeat(3);
            assertEquals(factor == 1 ? 0 : 1, element(options, points, table).status(), table);
        }
    }

    @Test
    void facesInAnotherOrderAndATransposedTableAreBothKnown() throws IOException {
        String points = POINTS + "@.5 .25";
        String options = "--family P -n 2 -r 1 --faces " + folder.resolve("faces");
        Files.writeString(folder.resolve("faces"), "1\n0\n2");
        assertTrue(
                causes(element(options, points, HATS + "@.25 .5 .25")).startsWith("each function belongs to a face"));
        Files.writeString(folder.resolve("faces"), "0\n1\n2");
        assertTrue(causes(element(options, points, "1 0 0 .25 .25@0 1 0 .25 .5@0 0 1 .5 .25"))
                .startsWith("the table is transposed"));
    }
}
