package org.baryform.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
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
            out.writeStringField("status", report.status().name().toLowerCase(Locale.ROOT));
            out.writeBooleanField("asPrinted", report.asPrinted());
            out.writeStringField("shard", report.shard() + "/" + report.shards());
            if (report.shards() > 1) {
                out.writeStringField("request", report.request());
            }
            out.writeArrayFieldStart("claims");
            for (Row row : report.rows()) {
                write(out, report, row);
            }
            out.writeEndArray();
        });
    }

    private static void write(JsonGenerator out, Summary report, Row row) throws IOException {
        Claim claim = row.claim();
        out.writeStartObject();
        out.writeStringField("claim", claim.toString());
        out.writeStringField("source", claim.source());
        out.writeStringField("statement", report.statement(claim));
        out.writeBooleanField("corrected", claim.isCorrected() && !report.asPrinted());
        out.writeStringField("range", row.range());
        out.writeNumberField("cases", row.cases());
        out.writeStringField("status", row.status().name().toLowerCase(Locale.ROOT));
        if (row.needsDegree()) {
            out.writeBooleanField("needsDegree", true);
        } else if (claim.byConstruction().isPresent()) {
            out.writeStringField("byConstruction", claim.byConstruction().get());
        }
        Failure example = row.failure();
        if (example != null) {
            out.writeObjectFieldStart("counterexample");
            out.writeNumberField("n", example.n());
            out.writeNumberField("k", example.k());
            out.writeNumberField("r", example.r());
            out.writeStringField("u", example.u().toString());
            out.writeStringField("expression", example.expression());
            out.writeStringField("description", example.description());
            out.writeEndObject();
        }
        out.writeEndObject();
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
