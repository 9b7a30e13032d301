package org.baryform;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.io.FormDocument;
import org.baryform.simplex.IndexSet;

/** The rows of the reference vectors, which programs outside this code computed; docs/architecture.md says which. */
public final class Vectors {
    private Vectors() {}

    public record Row(String line) {
        public String field(String name, String pattern) {
            Matcher matcher = Pattern.compile("\"" + name + "\":" + pattern).matcher(line);
            assertTrue(matcher.find(), name);
            return matcher.group(1);
        }

        public String operator() {
            return field("operator", "\"(.*?)\"");
        }

        public Form form(String name) {
            return FormDocument.parse(field(name, "(\\{.*?\"terms\":\\[(?:\\{[^}]*},?)*]})"))
                    .form();
        }

        public List<BigFraction> numbers(String name) {
            return Arrays.stream(field(name, "\\[(.*?)]").replace("\"", "").split(","))
                    .map(Rationals::parse)
                    .toList();
        }

        public List<IndexSet> sets(String name) {
            return Arrays.stream(field(name, "\\[\\[(.*?)]]").split("],\\["))
                    .map(set -> IndexSet.of(Arrays.stream(set.split(","))
                            .mapToInt(Integer::parseInt)
                            .toArray()))
                    .toList();
        }

        public IndexSet set(String name) {
            return IndexSet.of(
                    numbers(name).stream().mapToInt(BigFraction::intValue).toArray());
        }
    }

    public static List<Row> rows(String operator) {
        try {
            Path file = Path.of(
                    "src/test/resources/vectors",
                    Map.of("E", "extension.jsonl", "L", "faces.jsonl", "H", "harmonic.jsonl")
                            .getOrDefault(operator, "operators.jsonl"));
            return Files.readAllLines(file).stream()
                    .map(Row::new)
                    .filter(row -> row.operator().equals(operator))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
