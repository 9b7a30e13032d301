package org.baryform.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.baryform.exact.internal.Place;
import org.baryform.io.internal.json.Json;
import org.baryform.verify.Claim;
import org.baryform.verify.Outcome;
import org.baryform.verify.Report;
import org.baryform.verify.internal.report.Failure;
import org.baryform.verify.internal.report.Row;
import org.baryform.verify.internal.report.Summary;

/** A verifier's report as JSON. */
public final class ReportJson {
    private ReportJson() {}

    /** The verdict of all the shards of a run. */
    public record Merged(boolean passed, String text, String json) {}

    public static String of(Report report) {
        return of(Summary.of(report));
    }

    private static String of(Summary report) {
        return Json.object(out -> {
            Json.writeKind(out, "report");
            Json.put(out, "status", report.status().name().toLowerCase(Locale.ROOT));
            Json.put(out, "asPrinted", report.asPrinted());
            Json.put(out, "shard", report.shard() + "/" + report.shards());
            if (report.shards() > 1) {
                Json.put(out, "request", report.request());
            }
            Json.put(out, "claims", report.rows().stream().map(row -> members(report, row)));
        });
    }

    private static Json.Members members(Summary report, Row row) {
        Claim claim = row.claim();
        return out -> {
            Json.put(out, "claim", claim.toString());
            Json.put(out, "source", claim.source());
            Json.put(out, "statement", report.statement(claim));
            Json.put(out, "corrected", claim.isCorrected() && !report.asPrinted());
            Json.put(out, "range", row.range());
            Json.put(out, "cases", row.cases());
            Json.put(out, "status", row.status().name().toLowerCase(Locale.ROOT));
            if (row.needsDegree()) {
                Json.put(out, "needsDegree", true);
            } else if (claim.byConstruction().isPresent()) {
                Json.put(out, "byConstruction", claim.byConstruction().get());
            }
            Failure example = row.failure();
            if (example != null) {
                out.writeObjectFieldStart("counterexample");
                Json.put(out, "n", example.n());
                Json.put(out, "k", example.k());
                Json.put(out, "r", example.r());
                Json.put(out, "u", example.u().toString());
                Json.put(out, "expression", example.expression());
                Json.put(out, "description", example.description());
                out.writeEndObject();
            }
        };
    }

    /** Joins the reports in some files, given the way to read one. */
    public static Merged merge(List<String> files, Function<String, String> texts, Consumer<String> notes) {
        List<Map.Entry<String, Summary>> reports = new ArrayList<>();
        for (String file : files) {
            String text = texts.apply(file);
            reports.add(Map.entry(file, Place.named(file).around(() -> ReportReader.read(text))));
        }
        Summary whole = Summary.merge(reports);
        if (whole.request().isEmpty() && files.size() > 1) {
            notes.accept("these reports do not say which ranges were asked for, so check that they are from one run");
        }
        return new Merged(
                whole.status() == Outcome.Status.PASSED,
                whole.toText(files.size() > 1 ? "All " + files.size() + " shards are here." : ""),
                of(whole));
    }
}
