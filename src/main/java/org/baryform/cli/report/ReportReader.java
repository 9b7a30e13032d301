package org.baryform.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonInput;
import org.baryform.verify.Claim;
import org.baryform.verify.internal.report.Failure;
import org.baryform.verify.internal.report.Row;
import org.baryform.verify.internal.report.Summary;

/** Reads a report. One whose statuses do not follow from its cases and counterexamples is refused. */
final class ReportReader {
    private ReportReader() {}

    static Summary read(String text) {
        if (!Json.isObject(text)) {
            throw new BadInput("expected a report in JSON, as verify writes it with «--output report.json»");
        }
        return JsonInput.read(text, 1, in -> {
            Map<String, String> values = new HashMap<>(Map.of("request", ""));
            List<Row> rows = new ArrayList<>();
            in.object("a report", List.of("format", "kind", "status", "asPrinted", "shard", "claims"), key -> {
                switch (key) {
                    case "format" -> in.choice(key, Json.FORMAT);
                    case "kind" -> in.choice(key, "report");
                    case "claims" -> rows.addAll(in.list("the claims", ReportReader::row));
                    case "status", "asPrinted", "shard", "request" -> values.put(key, in.scalar());
                    default -> {
                        return false;
                    }
                }
                return true;
            });
            String[] share = matching(values, "shard", "[0-9]{1,9}/[0-9]{1,9}").split("/", -1);
            Summary summary = new Summary(
                    rows,
                    matching(values, "asPrinted", "true|false").equals("true"),
                    Integer.parseInt(share[0]),
                    Integer.parseInt(share[1]),
                    matching(values, "request", ".*"),
                    false);
            Checks.range("the shard", summary.shard(), 1, summary.shards());
            matching(values, "status", summary.status().name().toLowerCase(Locale.ROOT));
            return summary;
        });
    }

    private static Row row(JsonInput in) throws IOException {
        Map<String, String> values = new HashMap<>(Map.of("needsDegree", "false"));
        List<Failure> failure = new ArrayList<>();
        in.object("a claim", List.of("claim", "range", "cases", "status"), key -> {
            if (key.equals("counterexample")) {
                return failure.add(failure(in));
            }
            values.put(key, in.scalar());
            return key.matches("claim|source|statement|corrected|range|cases|status|needsDegree|byConstruction");
        });
        long cases = Long.parseLong(matching(values, "cases", "[0-9]{1,18}"));
        Row row = new Row(
                Claim.parse(matching(values, "claim", ".*")),
                matching(values, "range", cases == 0 ? "" : Row.RANGE.pattern()),
                cases,
                matching(values, "needsDegree", cases == 0 ? "true|false" : "false")
                        .equals("true"),
                failure.isEmpty() ? null : failure.get(0));
        matching(values, "status", row.status().name().toLowerCase(Locale.ROOT));
        return row;
    }

    private static Failure failure(JsonInput in) throws IOException {
        List<String> keys = List.of("n", "k", "r", "u", "expression", "description");
        Map<String, String> values = new HashMap<>();
        in.object("a counterexample", keys, key -> {
            values.put(key, in.scalar());
            return keys.contains(key);
        });
        ToIntFunction<String> number = key -> Integer.parseInt(matching(values, key, "[0-9]{1,9}"));
        // The expression is shown in quotes, as part of a command.
        return new Failure(
                number.applyAsInt("n"),
                number.applyAsInt("k"),
                number.applyAsInt("r"),
                matching(values, "u", ".*"),
                matching(values, "expression", "[^'\\n]*"),
                matching(values, "description", ".*"));
    }

    private static String matching(Map<String, String> values, String key, String pattern) {
        String value = Objects.requireNonNull(values.get(key));
        if (!value.matches(pattern)) {
            throw new BadInput("the key '" + key + "' cannot have the value " + Checks.quote(value) + " here");
        }
        return value;
    }
}
