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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.jspecify.annotations.Nullable;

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
            writeValue(out, members);
        }
    }

    /** The first members of anything that is not a form. */
    public static void writeKind(JsonGenerator out, String kind) throws IOException {
        put(out, "format", FORMAT);
        put(out, "kind", kind);
    }

    /**
     * Writes one member. {@link Members} and maps become objects; lists, streams and arrays of ints become arrays; and a
     * rational becomes its text. Anything else must be a string, a number, a boolean or null.
     */
    public static void put(JsonGenerator out, String key, @Nullable Object value) throws IOException {
        out.writeFieldName(key);
        writeValue(out, value);
    }

    private static void writeValue(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof int[] ints) {
            out.writeArray(ints, 0, ints.length);
        } else if (value instanceof Members members) {
            out.writeStartObject();
            members.write(out);
            out.writeEndObject();
        } else if (value instanceof Map<?, ?> members) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                put(out, member.getKey().toString(), member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            writeValue(out, items.stream());
        } else if (value instanceof Stream<?> items) {
            out.writeStartArray();
            for (Iterator<?> rest = items.iterator(); rest.hasNext(); ) {
                writeValue(out, rest.next());
            }
            out.writeEndArray();
        } else {
            out.writeObject(value instanceof BigFraction number ? Rationals.format(number) : value);
        }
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
