package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedAndOwnBasesTest {
    private static final String POINTS = "0,0\n.5,0\n1,0\n0,.5\n.5,.5\n0,1\n.25,.25\n.1,.3\n.6,.2\n.2,.7\n";
    private static final String P2 = "--family Lagrange -n 2 -r 2 --variant equispaced";
    private static final String WHITNEY = "# edges\nphi_0 = (1 - y, x),\nphi[1] = (y, 1 - x);\n\n2: (-y, x)\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ""), text);
    }

    private static void assertVerdict(Shell.Result result, int status, String... parts) {
        assertEquals(status, result.status(), result::toString);
        Arrays.stream(parts).forEach(part -> assertTrue(result.out().contains(part), result::toString));
    }

    @Test
    void aNodalBasisIsListedWithItsNodes() {
        assertEquals(
                "0\t[0]\t(0)\t2*x^2 - 3*x + 1\n1\t[1]\t(1)\t2*x^2 - x\n2\t[0,1]\t(1/2)\t-4*x^2 + 4*x",
                run("basis --family P -n 1 -r 2 --variant equispaced --coords cartesian")
                        .ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "latex", "sympy", "json"})
    void whatBasisWritesIsReadAsABasis(String format) {
        String cell = " --vertices '0,0; 2,2; 4,0'";
        for (String element : List.of(P2, "--family RT -n 2 -r 2")) {
            assertEquals(
                    run("matrix mass --no-notes " + element + cell).ok(),
                    run(
                                    "matrix mass --no-notes --as div --basis -" + (format.equals("json") ? "" : cell),
                                    run("basis --format " + format + " " + element + cell)
                                            .ok())
                            .ok());
        }
    }

    @Test
    void dGoesBetweenTwoFiles() throws IOException {
        assertEquals(
                "-1.0,1.0,0.0\n-1.0,0.0,1.0\n0.0,-1.0,1.0",
                run(
                                "matrix d -n 2 --as curl --no-notes --format csv --basis - --target-basis "
                                        + file(WHITNEY),
                                "1 - x - y\nx\ny")
                        .ok());
        assertEquals(
                "2.0,-2.0,2.0",
                run("matrix d -n 2 --as curl --no-notes --format csv --basis - --target-basis " + file("1"), WHITNEY)
                        .ok());
    }

    @Test
    void anEdgeFunctionChangesItsSignWithItsEdge() {
        assertEquals(
                "-1.0",
                run("matrix reordering -n 2 --as curl --basis - --face 2,1 --no-notes --format csv", WHITNEY)
                        .ok());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x;y;# a comment;x - y|line 4: function 2 is a combination
            x;dy|line 2 has a 1-form, but line 1 has a 0-form
            x;y +|line 2: column 4
            x;sqrt(2)*y|line 2: this is not a polynomial
            (x, y)|--as curl or --as div
            `# nothing`|number of functions
            1. -x-y+1;2. x;3. y|line 1: the lines seem to be numbered
            0 -x-y+1;1 x;2 y|line 1: the lines seem to be numbered
            a = x^2;- 3*x + 1;b = y|line 2: label every function or none
            x^2;   - 3*x + 1;y|line 2: it is indented
            ` 2;x`|line 2: it is indented
            l1 = 1-x-y;phi = l1*y|line 2: 'l1' is the label of an earlier line
            [1 - x - y, x, y]|no list of them
            """)
    void aBadFileIsRefusedWithItsLine(String lines, String cause) {
        run("matrix mass -n 2 --basis -", lines.replace(';', '\n')).refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basis --family RT -n 2 -r 1 --variant equispaced|for Lagrange and DG
            basis --family P -n 2 -r 1 --numbering gmsh|needs --variant equispaced
            basis --family P -n 2|give -r R
            matrix mass -n 2 -r 1 --basis -|takes the place of a space
            matrix d -n 2 --basis -|needs --target-basis
            matrix reordering --family P -n 2 -r 3|needs --face
            check element -n 2 --family P -r 1|--points and --values, or --basis
            """)
    void optionsThatDoNotFitAreRefused(String command, String cause) {
        run(command, "x").refused(cause);
    }

    @Test
    void formulasAreCheckedExactly() {
        assertVerdict(
                run("check element --family N1curl -n 2 -r 1 --basis -", WHITNEY),
                0,
                "exactly a basis",
                "[[0,1], [0,2], [1,2]]");
        assertVerdict(run("check element --family RT -n 2 -r 1 --basis -", WHITNEY), 1, "function 0 is not in RT");
        assertVerdict(
                run("check element --family N1curl -n 2 -r 1 --basis -", WHITNEY.replace("1 - x", "1 - x + x/10^30")),
                1,
                "function 1 is not in");
        assertVerdict(
                run("check element --family P -n 2 -r 1 --basis -", "1\nx\ny"),
                1,
                "function 0 has traces on [[0], [1], [2]]");
        assertVerdict(run("check element --family DG -n 2 -r 1 --basis -", "1\nx\ny"), 0);
        assertVerdict(
                run("check element --family P -n 1 -r 1 --variant bernstein --basis -", "x\nx - 1"),
                1,
                "function 1 has the wrong sign");
    }

    @Test
    void withoutAFamilyThoseThatFitAreNamed() throws IOException {
        assertEquals(1, run("check element -n 2 --basis -", WHITNEY).ok().split("N1curl of degree 1").length - 1);
        Path table = file(run("tabulate --family BDM -n 2 -r 1 --at -", POINTS).ok());
        Shell.Result result = run("check element -n 2 --points - --values " + table, POINTS);
        assertVerdict(result, 0, "of N2curl of degree 1", "of BDM of degree 1");
        assertEquals(2, result.out().lines().count());
    }

    @Test
    void aVariantIsFoundInAnyOrder() throws IOException {
        Path table = file(run("tabulate " + P2 + " --numbering ufc --derivatives 1 --at -", POINTS)
                .ok());
        String check = "check element " + P2 + " --points - --values " + table;
        assertVerdict(run(check, POINTS), 0, "in the ufc order", "10 points");
        assertVerdict(run(check + " --numbering gmsh", POINTS), 1, "the order is another");
        Path shuffled = file(run("tabulate -n 2 --at - --basis " + file("y\n1 - x - y\nx"), POINTS)
                .ok());
        assertVerdict(
                run("check element " + P2.replace("-r 2", "-r 1") + " --points - --values " + shuffled, POINTS),
                0,
                "the order 2, 0, 1");
    }

    @ParameterizedTest
    @CsvSource({"-4*l0*l2, has the wrong sign", "l0*l2, 0.250 times", "4*l0*l2 + l1, at the node (0"})
    void aWrongFunctionInTheRightSpanIsNamed(String wrong, String cause) throws IOException {
        Path basis = file("l0*(2*l0 - 1)\nl1*(2*l1 - 1)\nl2*(2*l2 - 1)\n4*l0*l1\n4*l1*l2\n" + wrong);
        String values = " --points - --values "
                + file(run("tabulate -n 2 --at - --basis " + basis, POINTS).ok());
        assertVerdict(run("check element --family P -n 2 -r 2" + values, POINTS), 0);
        assertVerdict(run("check element " + P2 + values, POINTS), 1, "function 5 is wrong", cause);
        assertVerdict(run("check element -n 2 --basis " + basis + values, POINTS), 0, "the same order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "mtx", "npy", "csv"})
    void aMatrixThatWeWritePasses(String format) {
        Path matrix = folder.resolve("matrix." + format);
        String what = "matrix stiffness " + P2 + " --coefficient 2,1;0,3";
        run(what + " -o " + matrix).ok();
        assertVerdict(run("check " + what + " --values " + matrix), 0, "all 36 entries");
    }

    /** On this clockwise triangle det J is -6, and the mass matrix of P1 is 1/2 on the diagonal and 1/4 elsewhere. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0|[1/2 1/4 1/4; 1/4 1/2 1/4; 1/4 1/4 1/2]|PASS
            0|%%MatrixMarket matrix array real symmetric@3 3@.5@.25@.25@.5@.25@.5|PASS
            0|%%MatrixMarket matrix coordinate real symmetric@3 3 6@1 1 .5@2 2 .5@3 3 .5@2 1 .25@3 1 .25@3 2 .25|PASS
            1|[1/2 1/4 1/4; 1/4 1/2 1/3; 1/4 1/4 1/2]|row 1, column 2
            1|[1/12 1/24 1/24; 1/24 1/12 1/24; 1/24 1/24 1/12]|det J
            1|[-1/2 -1/4 -1/4; -1/4 -1/2 -1/4; -1/4 -1/4 -1/2]|det J is taken with its sign
            1|[1/2 -1/4 1/4; -1/4 1/2 -1/4; 1/4 -1/4 1/2]|function 1 has the wrong sign
            1|[1/3 1/3 1/3; 1/3 1/3 1/3; 1/3 1/3 1/3]|up to degree 1, but needs 2
            1|[1 0 0; 0 1 0; 0 0 1]|the matrix is lumped
            1|[1 0; 0 1]|has 2 rows
            """)
    void aWrongMassMatrixGetsItsCause(int status, String matrix, String cause) {
        assertVerdict(
                run(
                        "check matrix mass --family P -r 1 --vertices '0,0; 0,2; 3,0' --values -",
                        matrix.replace('@', '\n')),
                status,
                cause);
    }

    @Test
    void anotherNumberingOrBasisIsNamed() throws IOException {
        String cell = " --vertices '0,0; 3,1; 1,2'";
        String gmsh = run("matrix stiffness " + P2 + cell + " --numbering gmsh").ok();
        assertVerdict(run("check matrix stiffness " + P2 + cell + " --values -", gmsh), 1, "the gmsh or vtk order");
        assertVerdict(
                run("check matrix stiffness --family P -r 2" + cell + " --values -", gmsh),
                1,
                "try --variant equispaced");
        assertVerdict(
                run(
                        "check matrix mass --family P -n 2 -r 2 --values -",
                        run("matrix mass " + P2).ok()),
                1,
                "try --variant equispaced");
        String shuffled = run("matrix stiffness" + cell + " --basis " + file("l2\nl0\nl1"))
                .ok();
        assertVerdict(
                run("check matrix stiffness --family P -r 1" + cell + " --values -", shuffled), 1, "the order 2, 0, 1");
    }

    @Test
    void aStoredBasisOpens() {
        assertEquals(
                "0.3333333333333333,0.16666666666666666\n0.16666666666666666,0.3333333333333333",
                run("matrix mass --format csv --no-notes --basis src/test/resources/formats/basis.json")
                        .ok());
    }

    @Test
    void aTableBesideFormulasDoesNotExcuseTheFamily() throws IOException {
        String both = " -n 2 --basis " + file(WHITNEY);
        both += " --points - --values "
                + file(run("tabulate --as curl --at -" + both, POINTS).ok());
        assertVerdict(run("check element --family N1curl -r 1" + both, POINTS), 0);
        assertVerdict(run("check element --family RT" + both, POINTS), 1, "is not in RT");
    }

    @Test
    void doubtfulFilesAreNotReadSilently() {
        assertTrue(run("matrix mass -n 2 --basis -", "u2 = y\nu1 = x")
                .errors()
                .contains("line 2: the labels are not in rising order"));
        run(
                        "check matrix mass --family P -n 1 -r 1 --values -",
                        "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1")
                .refused("line 4", "one triangle");
    }
}
