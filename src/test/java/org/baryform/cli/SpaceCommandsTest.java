package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baryform.io.Expressions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceCommandsTest {
    private static final String FORMATS = "src/test/resources/formats/";
    private static final String LATTICE = "0,0\n.5,0\n1,0\n0,.5\n.5,.5\n0,1\n.25,.25\n";

    @TempDir
    Path folder;

    private static String data(String csv) {
        return csv.replaceAll("(?m)^#.*\n", "");
    }

    @Test
    void aBasisIsListedWithItsFaces() {
        assertEquals(
                "0\t[1,2]\t(x, y)\n1\t[0,2]\t(-x + 1, -y)\n2\t[0,1]\t(x, y - 1)",
                run("basis --family RT -n 2 -r 1 --numbering ufc").ok());
        assertEquals(
                "0\t[0,1,2]\tl0*l1*l2", run("basis -n 2 -k 0 -r 3 --zero-trace").ok());
    }

    @Test
    void operatorMatricesWorkedOutByHand() {
        assertEquals(
                "1.0,0.0\n0.0,1.0\n1.0,1.0",
                data(run("matrix extension -n 1 -k 0 -r 2 --format csv").ok()));
        assertEquals(
                "1.0,0.0,0.0\n0.0,1.0,0.0",
                data(run("matrix trace -n 1 -k 0 -r 2 --format csv").ok()));
        assertEquals(
                "1.0,-1.0,1.0",
                data(run("matrix d --family N1curl -n 2 -r 1 --format csv").ok()));
    }

    @Test
    void aCoefficientEntersMassAndStiffness() {
        assertEquals(
                "1.5,-1.5\n-1.5,1.5",
                data(run("matrix stiffness -k 0 -r 1 --vertices 3;1 --coefficient 3 --format csv")
                        .ok()));
        // The last RT function is (x, y), and the integral of x times x is 1/12.
        assertTrue(run("matrix mass --family RT -n 2 -r 1 --coefficient 1,0;0,0")
                .ok()
                .endsWith("[2,2,\"1/12\"]]}"));
    }

    @Test
    void aBadRequestIsRefusedWithItsCause() {
        run("basis --family RT -n 2 -r 0").refused("two ways to count");
        run("matrix extension -n 2 -k 2 -r 1").refused("order k below");
        run("matrix mass -n 2 -k 1 -r 1 --coefficient 1;2;3").refused("expected 2 rows");
        run("matrix mass -n 2 -k 1 -r 1 -o " + folder.resolve("m.npz")).refused("--format");
        run("matrix curl -n 2 -k 1 -r 1").refused("extension, d, trace, transfer, mass");
    }

    @Test
    void theLowestDerivativesAreIncidenceMatrices() {
        assertEquals(
                "-1.0,1.0,0.0\n-1.0,0.0,1.0\n0.0,-1.0,1.0",
                data(run("matrix d --family Lagrange -n 2 -r 1 --format csv").ok()));
        assertTrue(run("matrix d --family N2curl -n 3 -r 1").ok().contains("\"shape\":[4,12]"));
    }

    @ParameterizedTest
    @CsvSource({"stiffness --family P -n 2, '3,0;0,3'", "mass --family RT -n 3, '[[3,0,0],[0,3,0],[0,0,3]]'"})
    void aScalarCoefficientIsThatMultipleOfTheIdentity(String matrix, String coefficient) {
        String command = "matrix " + matrix + " -r 1 --format csv --coefficient ";
        assertEquals(
                data(run(command + coefficient).ok()), data(run(command + "3").ok()));
    }

    @ParameterizedTest
    @CsvSource({
        "Galerkin,P",
        "Whitney,N1curl",
        "NC,N1curl",
        "Rao–Wilton–Glisson,RT",
        "Nédélec (first kind) H(div),RT",
        "Nédélec (second kind),N2curl",
        "discontinuous Lagrange,DG"
    })
    void theNamesOfDefElementAreKnown(String name, String family) {
        assertEquals(
                run("basis -n 2 -r 1 --family " + family).ok(),
                run("basis -n 2 -r 1 --family '" + name + "'").ok());
    }

    /** What released versions wrote, and scripts read. These files are never changed. */
    @ParameterizedTest
    @CsvSource({
        "matrix.json, matrix mass -n 1 -k 0 -r 1",
        "basis.json, basis -n 1 -k 0 -r 1 --format json",
        "table.json, tabulate --family Lagrange -n 1 -r 1 --at - --format json",
        "report.json, verify -n 1 -r 1 --claim cochain --as-printed --format json"
    })
    void exportsKeepTheirLayout(String file, String command) throws IOException {
        assertEquals(
                Files.readString(Path.of(FORMATS, file)),
                run(command, "0\n1/3\n1").out());
    }

    @Test
    void storedTablesOpen() {
        for (String file : List.of("table.json", "table.csv", "table.npy")) {
            assertTrue(run("check element --family P -n 1 -r 1 --points - --values " + FORMATS + file, "0\n1/3\n1")
                    .ok()
                    .startsWith("PASS"));
        }
        assertTrue(run("check extension -n 2 x^2*dy --values " + FORMATS + "values.csv")
                .ok()
                .startsWith("PASS"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "npy", "json"})
    void checkReadsWhatTabulateWrites(String format) throws IOException {
        Path table = folder.resolve("table." + format);
        Path faces = Files.writeString(folder.resolve("faces"), "face\n0 1\n0 2\n1 2\n");
        run("tabulate --family N1E -n 2 -r 1 --derivatives 1 --at - -o " + table, LATTICE)
                .ok();
        String check = "check element -n 2 -r 1 --points - --values " + table + " --faces " + faces + " --family ";
        assertTrue(run(check + "N1curl", LATTICE).ok().contains("traces are right"));
        Shell.Result wrong = run(check + "RT", LATTICE);
        assertEquals(1, wrong.status());
        assertTrue(wrong.out().contains("the table is N1curl of degree 1"));
        run(check + "N1curl", LATTICE + "0.1,0.1\n").refused("shape");
    }

    @Test
    void checkExtensionKnowsATransposedTable() {
        Shell.Result result = run("check extension -n 1 x^2 --values -", "0,0.5,1\n0,0.5,1");
        assertEquals(1, result.status());
        assertTrue(result.out().contains("transposed"));
        run("check extension -n 1 x^2 --values -", "0,0.5,1\n0,0.25,1").refused("shape (2, 3)");
    }

    @Test
    void checkExtensionFailsAWrongValueAndRefusesWhatDecidesNothing() {
        assertEquals(1, run("check extension -n 1 x^2 --values -", "0.5,0.25").status());
        run("check extension -n 1 x^2 --values -", "0.5,nan").refused("not a finite number");
        run("check extension -n 2 x^2*y --values -", "0.29999999999999999,0.69999999999999996,0.063")
                .refused("strictly inside");
    }

    @Test
    void aHeaderSaysWhichComponentIsWhich() {
        for (String header : List.of("x,y,dy,dx", "# x,y,v_y,v_x", "x,y,uy,ux")) {
            assertTrue(run("check extension -n 2 --as curl (1,2) --values -", header + "\n0.25,0.5,2,1")
                    .ok()
                    .startsWith("PASS"));
        }
        run("check extension -n 3 dy^dz --values -", "x,y,z,dy^dz,dz^dx,dx^dy\n.2,.2,.2,1,0,0")
                .refused("'dz^dx'");
        run("check extension -n 2 --as div (1,2) --values -", "x,y,dx,dy\n0.25,0.5,1,2")
                .refused("'dx'");
    }

    @Test
    void evalAcceptsEveryCounterexampleAndFindsItNonzero() {
        Shell.Result result = run("verify -n 2 -r 1 --as-printed");
        assertEquals(1, result.status());
        List<String> commands = result.out()
                .lines()
                .filter(line -> line.startsWith("  baryform "))
                .map(line -> line.substring(11))
                .toList();
        assertEquals(7, commands.size());
        commands.forEach(
                command -> assertFalse(Expressions.parse(2, run(command).ok()).isZero(), command));
    }

    @Test
    void verifyReportsCorrectionsProgressAndShards() {
        assertTrue(run("verify -n 2 -r 1 --claim cochain,r-d").ok().contains("holds (corrected)"));
        assertTrue(run("verify -n 2 -r 1 --claim cochain", "", true).errors().contains("100%"));
        assertTrue(run("verify -n 2 -r 1 --claim cochain --shard 2/2").ok().contains("every shard"));
    }

    @Test
    void verifyRefusesABadRange() {
        run("verify -n 2 -r 1 -k 3").refused("nothing was proved");
        run("verify -n 3..2 -r 1").refused("range");
        run("verify -n 2 -r 1 --shard 0/2").refused("between 1 and 2");
        run("verify -n 30 -r 1").refused("terms limit");
    }

    @Test
    void helpHasExamples() {
        for (String command : List.of(
                "",
                "extend",
                "eval",
                "verify",
                "basis",
                "matrix",
                "tabulate",
                "plot",
                "check element",
                "check extension",
                "check matrix")) {
            assertTrue(run(command + " --help").ok().contains("\n  baryform " + command), command);
        }
        assertTrue(run("matrix --help").ok().contains("json, mtx, npy, csv"));
    }

    @Test
    void aMissingOrUnknownCommandIsRefused() {
        run("").refused("Usage");
        run("frobnicate").refused("frobnicate");
    }
}
