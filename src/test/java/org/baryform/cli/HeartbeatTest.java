package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Heartbeat;
import org.junit.jupiter.api.Test;

/** The test is the clock. */
class HeartbeatTest {
    private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    private final Heartbeat heartbeat = new Heartbeat(terminal, () -> true);

    /** What a terminal shows once it has obeyed the backspaces. */
    private String screen() {
        StringBuilder screen = new StringBuilder();
        int cursor = 0;
        for (char c : terminal.toString(StandardCharsets.UTF_8).toCharArray()) {
            if (c == '\b') {
                cursor--;
            } else {
                screen.replace(cursor, cursor + 1, String.valueOf(c));
                cursor++;
            }
        }
        return screen.toString().stripTrailing();
    }

    @Test
    void itStartsAfterTwoSecondsAndLeavesNothingInTheOutput() throws IOException {
        Console console = heartbeat.console(InputStream.nullInputStream(), terminal);
        heartbeat.passed(1999);
        assertEquals("", screen());
        heartbeat.passed(1);
        assertEquals("working: 2 s", screen());
        console.out().write('x');
        heartbeat.passed(8000);
        assertEquals("x", screen());
        console.write(null, out -> out.write("y\n"));
        heartbeat.passed(1000);
        assertEquals("xy\nworking: 11 s", screen());
        console.errors().print("z\n");
        assertEquals("xy\nz", screen());
        heartbeat.passed(1000);
        heartbeat.wipe();
        assertEquals("xy\nz", screen());
    }

    @Test
    void waitingForInputIsNoWork() throws IOException {
        InputStream slow = new ByteArrayInputStream(new byte[] {-1}) {
            @Override
            public synchronized int read(byte[] bytes, int from, int length) {
                heartbeat.passed(60_000);
                return super.read(bytes, from, length);
            }
        };
        Console console = heartbeat.console(slow, terminal);
        assertEquals(255, console.in().read());
        assertEquals(-1, console.in().read());
        heartbeat.passed(1000);
        assertEquals(0, terminal.size());
    }

    @Test
    void onlyATerminalSeesIt() {
        Heartbeat piped = new Heartbeat(terminal, () -> false);
        piped.passed(60_000);
        piped.wipe();
        assertEquals(0, terminal.size());
    }
}
