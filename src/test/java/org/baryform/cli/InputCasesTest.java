package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small inputs that a reader could get wrong. Each line of the file gives the arguments and standard input, the exit
 * statuses that are right, perhaps a text that must be said, and perhaps a plainer run that must print the same.
 */
class InputCasesTest {
    static Stream<String> cases() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/inputs.jsonl")).stream();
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

    private static Shell.Result run(List<String> args, List<String> input) {
        return Shell.run(args.toArray(String[]::new), input.get(0).getBytes(StandardCharsets.UTF_8), false);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anInputIsReadRightlyOrRefused(String line) throws IOException {
        Map<String, List<String>> given = read(line);
        List<String> input = given.getOrDefault("input", List.of(""));
        Shell.Result result = run(given.get("args"), input);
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
