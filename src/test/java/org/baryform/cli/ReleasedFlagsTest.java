package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Each line of the list is a command, a flag or operand, and how many values that takes. Lines are only ever added. */
class ReleasedFlagsTest {
    private static Stream<String> flags(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        return Stream.of(
                        spec.options().stream()
                                .filter(option -> !option.hidden())
                                .flatMap(option -> Arrays.stream(option.names())
                                        .map(name -> spec.qualifiedName() + " " + name + " " + option.arity()
                                                + (option.required() ? " required" : ""))),
                        spec.positionalParameters().stream()
                                .map(operand ->
                                        spec.qualifiedName() + " " + operand.paramLabel() + " " + operand.arity()),
                        command.getSubcommands().values().stream().flatMap(ReleasedFlagsTest::flags))
                .flatMap(lines -> lines);
    }

    @Test
    void theFlagsAreTheListedOnes() throws IOException {
        List<String> flags = flags(Main.commandLine()).sorted().toList();
        Files.write(Path.of("target", "flags.txt"), flags);
        List<String> listed = Files.readAllLines(Path.of("src/test/resources/flags.txt"));
        assertEquals(
                List.of(), listed.stream().filter(line -> !flags.contains(line)).toList(), "a released flag is gone");
        assertEquals(
                List.of(), flags.stream().filter(line -> !listed.contains(line)).toList(), "a new flag must be listed");
    }
}
