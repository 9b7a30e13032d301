package org.baryform.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;

/** What all our JSON has in common. */
public final class Json {
    public static final String FORMAT = "baryform/1";

    /** Our own limits apply to numbers, so Jackson's are lifted. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final Pattern OBJECT = Pattern.compile("\\s*+\\{\\s*+[\"'“#}]");

    private Json() {}

    /** Writes the members of one object. */
    public interface Members {
        void write(JsonGenerator out) throws IOException;
    }

    /** One object on one line. */
    public static String object(Members members) {
        StringWriter text = new StringWriter();
        try {
            write(text, members);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(Writer writer, Members members) throws IOException {
        try (JsonGenerator out = FACTORY.createGenerator(writer)) {
            out.writeStartObject();
            members.write(out);
            out.writeEndObject();
        }
    }

    /** The first members of anything that is not a form. */
    public static void writeKind(JsonGenerator out, String kind) throws IOException {
        out.writeStringField("format", FORMAT);
        out.writeStringField("kind", kind);
    }

    public static void writeInts(JsonGenerator out, String name, int[] values) throws IOException {
        out.writeFieldName(name);
        out.writeArray(values, 0, values.length);
    }

    public static void writeRows(JsonGenerator out, String name, List<List<BigFraction>> rows) throws IOException {
        out.writeArrayFieldStart(name);
        for (List<BigFraction> row : rows) {
            out.writeStartArray();
            for (BigFraction value : row) {
                out.writeString(Rationals.format(value));
            }
            out.writeEndArray();
        }
        out.writeEndArray();
    }

    /** Whether a text starts as an object does, and not as one of Mathematica's lists. */
    public static boolean isObject(String text) {
        return OBJECT.matcher(text).lookingAt();
    }

    /** Whether a text is exactly one JSON value, whatever that holds. */
    public static boolean isOneValue(String text) {
        try (JsonParser in = FACTORY.createParser(text)) {
            boolean present = in.nextToken() != null;
            in.skipChildren();
            return present && in.nextToken() == null;
        } catch (IOException e) {
            return false;
        }
    }
}
