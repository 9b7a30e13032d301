package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Listener;
import org.baryform.cli.process.Recent;
import org.baryform.cli.process.ShellListener;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Note;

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
        PrintStream stream = new PrintStream(errors, true, StandardCharsets.UTF_8);
        List<String> unmarked = new ArrayList<>();
        int status = Main.run(
                new Console(
                        in,
                        out,
                        stream,
                        () -> terminal,
                        new Marked(new ShellListener(stream), unmarked),
                        Map.of(),
                        new Recent(0)),
                args);
        unmarked.remove("--help");
        assertEquals(List.of(), unmarked, "flags that Python could not word");
        return new Result(status, out.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8));
    }

    /** Collects the flags that a message names and does not mark. */
    private record Marked(Listener shell, List<String> unmarked) implements Listener {
        private void scan(String message) {
            Pattern.compile("(?<![\\w«'-])--[a-z][a-z-]+")
                    .matcher(message)
                    .results()
                    .forEach(flag -> unmarked.add(flag.group()));
        }

        @Override
        public void note(Note note) {
            scan(note.text());
            shell.note(note);
        }

        @Override
        public void refusal(BadInput refusal) {
            scan(refusal.getMessage());
            shell.refusal(refusal);
        }

        @Override
        public void misuse(picocli.CommandLine.ParameterException problem) {
            shell.misuse(problem);
        }

        @Override
        public boolean fact(String name, Supplier<Object> value) {
            return false;
        }
    }
}
