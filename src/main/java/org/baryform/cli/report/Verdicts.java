package org.baryform.cli.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baryform.cli.process.Flags;
import org.baryform.io.internal.json.Json;
import org.baryform.verify.Cause;
import org.baryform.verify.CheckResult;
import org.baryform.verify.internal.check.Tolerance;

/** The verdicts of a check, for people and for scripts. They all pass, or none does. */
public final class Verdicts {
    private Verdicts() {}

    public static String toText(List<CheckResult> results, String hint) {
        return Flags.plain(report(results, hint));
    }

    /** The same text, and the causes of a failure one by one, for a front end that words the flags itself. */
    public static Map<String, Object> toData(List<CheckResult> results, String hint) {
        return Map.of(
                "report",
                Flags.parts(report(results, hint)),
                "causes",
                results.stream()
                        .filter(result -> !result.passed())
                        .flatMap(result -> result.explanations().stream())
                        .flatMap(List::stream)
                        .map(cause -> Flags.parts(withFlags(cause)))
                        .toList());
    }

    private static String report(List<CheckResult> results, String hint) {
        return results.stream()
                .map(result -> result.format(Verdicts::withFlags)
                        + (result.isRoundingFailure()
                                ? "\nto allow for it, give «--tolerance " + enough(result) + "»"
                                : ""))
                .collect(Collectors.joining("\n", "", hint.isEmpty() ? "" : "\nhint: " + hint));
    }

    private static String enough(CheckResult result) {
        return "1e" + Tolerance.enough(result.error());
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
            Json.put(out, "status", results.get(0).passed() ? "passed" : "failed");
            Json.put(out, "verdicts", results.stream().map(Verdicts::verdict));
        });
    }

    private static Json.Members verdict(CheckResult result) {
        return out -> {
            Json.put(out, "summary", result.summary());
            Json.put(out, "error", Double.isFinite(result.error()) ? Double.valueOf(result.error()) : null);
            Json.put(out, "tolerance", result.tolerance());
            Json.put(out, "enoughTolerance", result.isRoundingFailure() ? Double.valueOf(enough(result)) : null);
            Json.put(
                    out,
                    "explanations",
                    result.explanations().stream().map(causes -> causes.stream().map(Verdicts::cause)));
        };
    }

    private static Json.Members cause(Cause cause) {
        return out -> {
            Json.put(out, "kind", cause.kind());
            Json.put(out, "description", cause.description());
            Json.put(out, "settings", cause.settings());
        };
    }
}
