package org.baryform.cli.process;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;

/**
 * Shows on a terminal how long a command has worked, from two seconds on. The text stands to the right of the cursor, so it
 * goes with any line of progress, and it is wiped before anything else is written.
 */
public final class Heartbeat {
    private static final long QUIET_MILLIS = 2000;

    private final PrintStream errors;
    private final BooleanSupplier terminal;
    private long workedMillis;
    /** How many characters are on the screen. */
    private int shown;
    /** A command that waits for its input is not at work, and the user may be typing. */
    private volatile boolean reading;
    /** In an unfinished line of output the text could wrap, and then it could not be wiped. */
    private boolean inLine;

    public Heartbeat(OutputStream errors, BooleanSupplier terminal) {
        this.errors = new PrintStream(errors, true, StandardCharsets.UTF_8);
        this.terminal = terminal;
    }

    /** The console whose streams make room for themselves. */
    public Console console(InputStream in, OutputStream out) {
        return new Console(
                new Input(in),
                new Output(out, true),
                new PrintStream(new Output(errors, false), true, StandardCharsets.UTF_8),
                terminal);
    }

    /** Is told of the time that has passed since it was last told. */
    public synchronized void passed(long millis) {
        workedMillis += reading ? 0 : millis;
        if (workedMillis >= QUIET_MILLIS && !reading && !inLine && terminal.getAsBoolean()) {
            overwrite("working: " + workedMillis / 1000 + " s");
        }
    }

    public synchronized void wipe() {
        if (shown > 0) {
            overwrite(" ".repeat(shown));
            shown = 0;
        }
    }

    private void overwrite(String text) {
        errors.print(text + "\b".repeat(text.length()));
        shown = text.length();
    }

    private final class Output extends OutputStream {
        private final OutputStream target;
        private final boolean isStandardOutput;

        Output(OutputStream target, boolean isStandardOutput) {
            this.target = target;
            this.isStandardOutput = isStandardOutput;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            synchronized (Heartbeat.this) {
                wipe();
                target.write(bytes, from, length);
                if (isStandardOutput && length > 0) {
                    inLine = bytes[from + length - 1] != '\n';
                }
            }
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }
    }

    private final class Input extends FilterInputStream {
        Input(InputStream source) {
            super(source);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            reading = true;
            wipe();
            try {
                return super.read(bytes, from, length);
            } finally {
                reading = false;
            }
        }
    }
}
