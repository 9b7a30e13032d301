package org.baryform.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.baryform.verify.Claim;
import org.baryform.verify.Counterexample;
import org.baryform.verify.Outcome;
import org.baryform.verify.Report;

/** A verifier's report as JSON. */
public final class ReportJson {
    private ReportJson() {}

    public static String of(Report report) {
        return Json.object(out -> {
            Json.writeKind(out, "report");
            out.writeStringField("status", report.status().name().toLowerCase(Locale.ROOT));
            out.writeBooleanField("asPrinted", report.isAsPrinted());
            out.writeStringField("shard", report.shard() + "/" + report.shardCount());
            out.writeArrayFieldStart("claims");
            for (Outcome outcome : report.outcomes()) {
                Claim claim = outcome.claim();
                out.writeStartObject();
                out.writeStringField("claim", claim.toString());
                out.writeStringField("source", claim.source());
                out.writeStringField("statement", report.isAsPrinted() ? claim.printedStatement() : claim.statement());
                out.writeBooleanField("corrected", claim.isCorrected() && !report.isAsPrinted());
                out.writeStringField("range", outcome.range());
                out.writeNumberField("cases", outcome.cases());
                out.writeStringField("status", outcome.status().name().toLowerCase(Locale.ROOT));
                if (outcome.counterexample().isPresent()) {
                    write(out, outcome.counterexample().get());
                }
                out.writeEndObject();
            }
            out.writeEndArray();
        });
    }

    private static void write(JsonGenerator out, Counterexample example) throws IOException {
        out.writeObjectFieldStart("counterexample");
        out.writeNumberField("n", example.form().dimension());
        out.writeNumberField("k", example.form().order());
        out.writeNumberField("r", example.degree());
        out.writeStringField("u", example.form().toString());
        out.writeStringField("expression", example.expression());
        out.writeStringField("description", example.toString());
        out.writeEndObject();
    }
}
