package org.baryform.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baryform.cli.process.Flags;
import org.baryform.io.internal.json.Json;
import org.baryform.verify.Cause;
import org.baryform.verify.CheckResult;

/** The verdicts of a check, for people and for scripts. They all pass, or none does. */
public final class Verdicts {
    private Verdicts() {}

    public static String toText(List<CheckResult> results) {
        return Flags.plain(report(results));
    }

    /** The same text, and the causes of a failure one by one, for a front end that words the flags itself. */
    public static Map<String, Object> toData(List<CheckResult> results) {
        return Map.of(
                "report",
                Flags.parts(report(results)),
                "causes",
                results.stream()
                        .filter(result -> !result.passed())
                        .flatMap(result -> result.explanations().stream())
                        .flatMap(List::stream)
                        .map(cause -> Flags.parts(withFlags(cause)))
                        .toList());
    }

    private static String report(List<CheckResult> results) {
        return results.stream()
                .map(result -> result.format(Verdicts::withFlags)
                        + (result.isRoundingFailure()
                                ? "\nto allow for it, give «--tolerance " + enough(result) + "»"
                                : ""))
                .collect(Collectors.joining("\n"));
    }

    private static String enough(CheckResult result) {
        return "1e" + (int) Math.ceil(Math.log10(2 * result.error()));
    }

    private static String withFlags(Cause cause) {
        return cause.description()
                + cause.settings().entrySet().stream()
                        .map(setting -> ": try «--" + setting.getKey()
                                + (setting.getValue().matches("\\w+")
                                        ? " " + setting.getValue()
                                        : "='" + setting.getValue() + "'")
                                + "»")
                        .collect(Collectors.joining());
    }

    public static String toJson(List<CheckResult> results) {
        return Json.object(out -> {
            Json.writeKind(out, "check");
            out.writeStringField("status", results.get(0).passed() ? "passed" : "failed");
            out.writeArrayFieldStart("verdicts");
            for (CheckResult result : results) {
                write(out, result);
            }
            out.writeEndArray();
        });
    }

    private static void write(JsonGenerator out, CheckResult result) throws IOException {
        out.writeStartObject();
        out.writeStringField("summary", result.summary());
        out.writeObjectField("error", Double.isFinite(result.error()) ? (Object) result.error() : null);
        out.writeNumberField("tolerance", result.tolerance());
        out.writeObjectField("enoughTolerance", result.isRoundingFailure() ? Double.valueOf(enough(result)) : null);
        out.writeArrayFieldStart("explanations");
        for (List<Cause> causes : result.explanations()) {
            out.writeStartArray();
            for (Cause cause : causes) {
                out.writeStartObject();
                out.writeStringField("kind", cause.kind());
                out.writeStringField("description", cause.description());
                out.writeObjectFieldStart("settings");
                for (Map.Entry<String, String> setting : cause.settings().entrySet()) {
                    out.writeStringField(setting.getKey(), setting.getValue());
                }
                out.writeEndObject();
                out.writeEndObject();
            }
            out.writeEndArray();
        }
        out.writeEndArray();
        out.writeEndObject();
    }
}
