package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Progress;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final String WIPED = "\r" + " ".repeat(40) + "\r";

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final Console terminal = new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(errors, true, StandardCharsets.UTF_8),
            () -> true);

    private static Shell.Result basis(int r, boolean terminal) {
        return Shell.run(Shell.words("basis --family N1curl -n 3 --limit digits=999 -r " + r), new byte[0], terminal);
    }

    @Test
    void onlyATerminalSeesTheMakingOfALargeElement() {
        Shell.Result shown = basis(6, true);
        assertTrue(shown.errors().matches("(?s).*taking moments: .*solving: .*making the dual basis: 99% *" + WIPED));
        Shell.Result quiet = basis(6, false);
        assertEquals("", quiet.errors());
        assertEquals(quiet.out(), shown.out());
        assertEquals("", basis(2, true).errors());
    }

    @Test
    void aFailureWipesTheLine() {
        assertThrows(
                BadInput.class,
                () -> Progress.ofStages(terminal, () -> {
                    new Stage("working", 1000).advance(500);
                    throw new BadInput("no");
                }));
        assertEquals("\rworking: 50%" + " ".repeat(28) + WIPED, errors.toString(StandardCharsets.UTF_8));
    }

    @Test
    void stagesThatRunSideBySideAreNotShown() {
        Progress.ofStages(terminal, () -> Tasks.map(2, i -> Stage.map("working", 1000, j -> j)));
        assertEquals(0, errors.size());
    }
}
