package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baryform.io.Expressions;
import org.baryform.io.FormDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs a process of its own: system properties, a small heap, and the entry points. */
class ProcessTest {
    /** Its expansion has 635,376 terms of some hundred bits. */
    private static final String LARGE = "(l0+2*l1+3*l2+5*l3+7*l4)^60";

    @TempDir
    Path folder;

    private Shell.Result java(String option, Class<?> main, String arguments, byte[] input)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(Shell.words(arguments)));
        Path out = folder.resolve("out");
        Path errors = folder.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(Files.write(folder.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(errors.toFile());
        // Java reports these variables on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            return new Shell.Result(process.waitFor(), Files.readString(out), Files.readString(errors));
        } finally {
            process.destroyForcibly();
        }
    }

    private Shell.Result baryform(String option, String arguments) throws IOException, InterruptedException {
        return java(option, Main.class, arguments, new byte[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            degree=2   | past the degree limit of 2
            degrees=2  | the system property baryform.limit.degrees names no limit: they are dimension, degree,
            bytes=many | the system property baryform.limit.bytes must be a whole number from 1, but is 'many'
            bytes=0    | the system property baryform.limit.bytes must be a whole number from 1, but is '0'
            """)
    void aSystemPropertySetsALimitOrIsRefused(String property, String cause) throws Exception {
        baryform("-Dbaryform.limit." + property, "eval -n 1 x^3").refused(cause);
    }

    @Test
    void aFullHeapIsNoBug() throws Exception {
        baryform("-Xmx16m", "eval -n 4 " + LARGE).refused("out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void aBatchGoesOnAfterALineThatFillsTheHeap() throws Exception {
        String lines = Stream.of("l0^50", "2*l1")
                .map(form -> FormDocument.of(Expressions.parse(5, form)).toJson() + "\n")
                .collect(Collectors.joining());
        Path batch = Files.writeString(folder.resolve("batch.jsonl"), lines);
        Shell.Result result = baryform("-Xmx16m", "extend --format text --input " + batch);
        assertEquals(2, result.status());
        assertTrue(result.errors().contains("out of memory"), result.errors());
        assertTrue(result.out().endsWith("\n2*l1\n"), result.out());
    }

    @Test
    void theProgramHasStackForTheDeepestNestingThatMayBeAllowed() throws Exception {
        Path deep = Files.writeString(folder.resolve("deep"), "(".repeat(99_000) + "x" + ")".repeat(99_000));
        assertEquals(
                "x",
                baryform("-Dbaryform.limit.nesting=100000", "eval -n 1 --input " + deep)
                        .ok());
    }

    @Test
    void onAnOrdinaryStackSuchNestingIsRefused() {
        Shell.run("eval -n 1 --limit nesting=100000 " + "(".repeat(99_000) + "x" + ")".repeat(99_000))
                .refused("the input is nested too deeply");
    }

    @Test
    void everyCommandOfTheWarmUpSucceeds() throws Exception {
        assertEquals("", java("-Xmx256m", WarmUp.class, "", new byte[0]).ok());
    }

    @Test
    void theServerEndsWithItsInput() throws Exception {
        assertEquals(new Shell.Result(0, Server.GREETING, ""), java("-Xmx64m", Server.class, "", new byte[] {0, 0}));
    }

    @Test
    void aRequestThatBreaksTheProtocolEndsTheServerAsABug() throws Exception {
        Shell.Result result = java("-Xmx64m", Server.class, "", new byte[] {-1, -1, -1, -1});
        assertEquals(70, result.status());
        assertFalse(result.errors().isEmpty());
    }

    @Test
    void theVersionIsOneLine() {
        assertTrue(Shell.run("--version").ok().matches("baryform \\S+"));
    }
}
