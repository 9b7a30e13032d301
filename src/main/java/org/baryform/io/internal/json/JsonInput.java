package org.baryform.io.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.io.internal.Spaces;

/** A JSON text read token by token, with errors that give the line and column. */
public final class JsonInput {
    private final JsonParser in;
    private int[] wholes = new int[8];

    public interface Step<T> {
        T read(JsonInput input) throws IOException;
    }

    public interface Member {
        /** Reads the value of a key, or returns false if the key is unknown. */
        boolean read(String key) throws IOException;
    }

    private JsonInput(JsonParser in) {
        this.in = in;
    }

    /** Reads the one value of a text, whose first line has this number. */
    public static <T> T read(String text, int firstLine, Step<T> step) {
        try (JsonParser in = Json.FACTORY.createParser(Spaces.plain(text))) {
            try {
                in.nextToken();
                T value = step.read(new JsonInput(in));
                if (in.nextToken() != null) {
                    throw new BadInput("expected the end after one JSON object");
                }
                return value;
            } catch (JsonProcessingException e) {
                String problem =
                        e.getOriginalMessage().replaceAll("(?s) \\((?:for|start marker).*|: (?:enable|maybe) .*", "");
                throw new BadInput("malformed JSON: " + problem).at(place(in.currentLocation(), firstLine));
            } catch (BadInput e) {
                throw e.at(place(in.currentTokenLocation(), firstLine));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Place place(JsonLocation location, int firstLine) {
        return new Place.Position(
                Math.max(1, location.getLineNr()) + firstLine - 1, Math.max(1, location.getColumnNr()));
    }

    /** The parts of the message are joined only if it is needed. */
    private void expect(boolean found, String... what) throws IOException {
        if (!found) {
            throw new BadInput("expected " + String.join("", what) + ", but found "
                    + (in.currentToken() == null ? "the end" : Checks.quote(in.getText())));
        }
    }

    /** Reads an object. An unknown key is refused, since a misspelt one would silently change the meaning. */
    public void object(String what, List<String> required, Member member) throws IOException {
        expect(in.currentToken() == JsonToken.START_OBJECT, what, " in braces");
        List<String> seen = new ArrayList<>();
        while (in.nextToken() == JsonToken.FIELD_NAME) {
            String key = in.currentName();
            if (seen.contains(key)) {
                throw new BadInput("the key " + Checks.quote(key) + " is given twice");
            }
            seen.add(key);
            in.nextToken();
            if (!member.read(key)) {
                throw new BadInput(what + " has no key " + Checks.quote(key));
            }
        }
        for (String key : required) {
            if (!seen.contains(key)) {
                throw new BadInput(what + " needs the key '" + key + "'");
            }
        }
    }

    public <T> List<T> list(String what, Step<T> element) throws IOException {
        expect(in.currentToken() == JsonToken.START_ARRAY, what, " in square brackets");
        List<T> values = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            values.add(element.read(this));
        }
        return values;
    }

    int[] ints(String what) throws IOException {
        expect(in.currentToken() == JsonToken.START_ARRAY, what, " in square brackets");
        int count = 0;
        while (in.nextToken() != JsonToken.END_ARRAY) {
            wholes = count < wholes.length ? wholes : Arrays.copyOf(wholes, 2 * count);
            wholes[count++] = whole();
        }
        return Arrays.copyOf(wholes, count);
    }

    public int whole() throws IOException {
        boolean small = in.currentToken().isNumeric() && in.getTextLength() <= 18;
        if (small && in.currentToken() == JsonToken.VALUE_NUMBER_INT && in.getLongValue() >>> 31 == 0) {
            return in.getIntValue();
        }
        // Programs that know only doubles write 2.0.
        OptionalInt value = small ? Numbers.whole(number(), Integer.MAX_VALUE) : OptionalInt.empty();
        expect(value.isPresent(), "a whole number from 0 to " + Integer.MAX_VALUE);
        return value.orElseThrow();
    }

    /** A string or a JSON number, taken from its text so that 0.1 is one tenth. */
    public BigFraction number() throws IOException {
        expect(
                in.currentToken() == JsonToken.VALUE_STRING || in.currentToken().isNumeric(),
                "a number such as \"3/2\"");
        return Rationals.parse(in.getText());
    }

    public String choice(String key, String... allowed) throws IOException {
        boolean known = in.currentToken() == JsonToken.VALUE_STRING
                && Arrays.asList(allowed).contains(in.getText());
        expect(known, "the " + key + " '" + String.join("' or '", allowed) + "'");
        return in.getText();
    }

    /** The text of a string, a number, true or false. */
    public String scalar() throws IOException {
        expect(in.currentToken().isScalarValue(), "a single value");
        return in.getText();
    }

    /** A text. Any other value is passed over, and gives an empty one. */
    public String textOrSkip() throws IOException {
        String text = in.currentToken() == JsonToken.VALUE_STRING ? in.getText() : "";
        skip();
        return text;
    }

    public void skip() throws IOException {
        in.skipChildren();
    }
}
