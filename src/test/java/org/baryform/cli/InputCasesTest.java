package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small inputs that a reader or a check could get wrong. Each line of the files gives the arguments, standard input and
 * other files, the exit statuses that are right, perhaps a text that must or must never be said, and perhaps a plainer run that must print the same.
 */
class InputCasesTest {
    static Stream<String> cases() throws IOException {
        return Stream.concat(
                Files.readAllLines(Path.of("src/test/resources/inputs.jsonl")).stream(),
                Files.readAllLines(Path.of("src/test/resources/checks.jsonl")).stream());
    }

    /** The strings and numbers under each key, where a key inside "like" starts with "like.". */
    private static Map<String, List<String>> read(String line) throws IOException {
        Map<String, List<String>> values = new HashMap<>();
        try (JsonParser in = new JsonFactory().createParser(line)) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token.isScalarValue()) {
                    String key =
                            in.getParsingContext().pathAsPointer().toString().replaceAll("^/|/[0-9]+$", "");
                    values.computeIfAbsent(key.replace('/', '.'), k -> new ArrayList<>())
                            .add(in.getText());
                }
            }
        }
        return values;
    }

    @TempDir
    Path folder;

    private Shell.Result run(List<String> args, List<String> input) {
        return Shell.run(
                args.stream()
                        .map(arg -> arg.endsWith(".txt") ? folder.resolve(arg).toString() : arg)
                        .toArray(String[]::new),
                input.get(0).getBytes(StandardCharsets.UTF_8),
                false);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anInputIsReadRightlyOrRefused(String line) throws IOException {
        Map<String, List<String>> given = read(line);
        List<String> input = given.getOrDefault("input", List.of(""));
        for (String key : given.keySet()) {
            if (key.startsWith("files.")) {
                Files.writeString(
                        folder.resolve(key.substring("files.".length())),
                        given.get(key).get(0));
            }
        }
        Shell.Result result = run(given.get("args"), input);
        given.getOrDefault("never", List.of())
                .forEach(text -> assertFalse((result.out() + result.errors()).contains(text), result::toString));
        assertTrue(given.get("status").contains("" + result.status()), result::toString);
        for (String text : given.getOrDefault("says", List.of())) {
            assertTrue((result.out() + result.errors()).contains(text), result::toString);
        }
        if (result.status() == 0 && line.contains("\"like\"")) {
            Shell.Result plain =
                    run(given.getOrDefault("like.args", given.get("args")), given.getOrDefault("like.input", input));
            assertEquals(plain.ok(), result.out().stripTrailing());
        }
    }
}
