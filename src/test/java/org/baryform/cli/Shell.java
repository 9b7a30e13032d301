package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.baryform.cli.process.Console;

/** Runs the command line in this process. */
final class Shell {
    private Shell() {}

    record Result(int status, String out, String errors) {
        /** The output of a run that must have succeeded without a word on standard error. */
        String ok() {
            assertEquals("0 ", status + " " + errors, out);
            return out.stripTrailing();
        }

        void refused(String... parts) {
            assertEquals(2, status, out + errors);
            assertEquals("", out);
            Arrays.stream(parts).forEach(part -> assertTrue(errors.contains(part), errors));
            assertFalse(errors.contains("Exception"), errors);
        }
    }

    /** The words of a command, where single quotes hold a word together. */
    static String[] words(String command) {
        return Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toArray(String[]::new);
    }

    static Result run(String command) {
        return run(command, "");
    }

    static Result run(String command, String input) {
        return run(command, input, false);
    }

    static Result run(String command, String input, boolean terminal) {
        return run(words(command), input.getBytes(StandardCharsets.UTF_8), terminal);
    }

    static Result run(String[] args, byte[] input, boolean terminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input);
        int status = Main.run(
                new Console(in, out, new PrintStream(errors, true, StandardCharsets.UTF_8), () -> terminal), args);
        return new Result(status, out.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8));
    }
}
