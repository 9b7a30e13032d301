package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baryform.cli.process.Console;
import org.baryform.geometry.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void aFailedRunLeavesTheOldFileAndNoDraft() throws IOException {
        Path out = Files.writeString(folder.resolve("out.npy"), "old");
        run("extend -n 2 x+ -o " + out).refused();
        run("tabulate -n 1 -k 0 -r 2 --at - -o " + out, "1e300").refused("too large for a double");
        assertEquals("old", Files.readString(out));
        assertEquals(1, folder.toFile().list().length);
        Path link = Files.createSymbolicLink(folder.resolve("link"), out);
        run("eval -n 2 x -o " + link).ok();
        assertEquals("x\n", Files.readString(out));
    }

    @Test
    void aFullDiskIsAnError() {
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        run("eval -n 2 x -o /dev/full").refused("cannot write /dev/full");
    }

    @ParameterizedTest
    @CsvSource({
        "extend -n 2 x^2, json, json",
        "eval -n 2 x/2, TEX, latex",
        "basis -n 1 -k 0 -r 1, json, json",
        "verify -n 1 -r 1 --claim cochain, json, json",
        "matrix mass -n 1 -k 0 -r 1, mtx, mtx",
        "matrix mass -n 1 -k 0 -r 1, txt, json",
        "extend -n 2 x^2, out, text"
    })
    void theEndingPicksTheFormat(String command, String ending, String format) throws IOException {
        Path out = folder.resolve("out." + ending);
        run(command + " -o " + out).ok();
        assertEquals(run(command + " --format " + format).out(), Files.readString(out));
    }

    @ParameterizedTest
    @CsvSource({
        "plot -n 3 x, vtk",
        "plot -n 2 x, png",
        "extend -n 2 x, npy",
        "basis -n 1 -k 0 -r 1, csv",
        "matrix mass -n 1 -k 0 -r 1, svg",
        "tabulate -n 1 -k 0 -r 1 --at -, mtx",
        "check extension -n 1 x --values -, csv",
        "matrix mass -n 1 -k 0 -r 1, mtx.gz"
    })
    void anEndingThatCannotBeKeptIsRefused(String command, String ending) {
        run(command + " -o " + folder.resolve("out." + ending), "0.5,0.5").refused("cannot write a file such as");
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void aDanglingLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        run("eval -n 2 x -o " + link).ok();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("x\n", Files.readString(folder.resolve("target")));
    }

    @Test
    void aFolderIsNoFile() {
        run("eval -n 2 x -o " + folder.resolve("nodir") + "/").refused("names a folder");
        run("eval -n 2 x -o " + folder).refused("cannot write");
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void standardErrorIsWrittenAndNotReplaced() {
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(Path.of("/dev/stderr")));
        assertEquals(new Shell.Result(0, "", "x\n"), run("eval -n 2 x -o /dev/stderr"));
        assertEquals(new Shell.Result(0, "x\n", ""), run("eval -n 2 x -o /dev/fd/1"));
    }

    @Test
    void matrixMarketLinesStayShortAndLoseNothing() {
        String text = run("matrix mass -n 26 -k 0 -r 1 --format mtx").ok();
        assertTrue(text.lines().allMatch(line -> line.length() < 1024));
        assertTrue(text.replace("\n% ", " ").contains("cell: " + Cell.reference(26) + "\n27 27 729\n"));
    }

    @Test
    void withoutNotesAnNpyFileEndsWithItsData() throws IOException {
        Path out = folder.resolve("m.npy");
        run("matrix mass -n 1 -k 0 -r 1 --no-notes -o " + out).ok();
        assertEquals(128 + 4 * Double.BYTES, Files.size(out));
    }

    private static Shell.Result runWithOutputThat(Runnable fails) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                fails.run();
                throw new IOException("Broken pipe");
            }
        };
        int status = Main.run(
                new Console(
                        InputStream.nullInputStream(),
                        out,
                        new PrintStream(errors, true, StandardCharsets.UTF_8),
                        () -> false),
                "eval",
                "-n",
                "1",
                "x");
        return new Shell.Result(status, "", errors.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aClosedPipeEndsQuietly() {
        assertEquals(new Shell.Result(141, "", ""), runWithOutputThat(() -> {}));
    }

    @Test
    void anInternalErrorSaysThatItIsABug() {
        for (Runnable fault : List.<Runnable>of(() -> List.of().get(0), () -> Integer.parseInt("x"))) {
            Shell.Result result = runWithOutputThat(fault);
            assertEquals(70, result.status());
            assertTrue(result.errors().contains("This is a bug"), result.errors());
        }
    }
}
