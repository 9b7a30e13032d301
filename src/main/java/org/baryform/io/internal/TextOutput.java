package org.baryform.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.baryform.exact.internal.BadInput;

/** The one place where characters become the bytes of a file, and doubles become characters. */
public final class TextOutput {
    private TextOutput() {}

    /** Something that writes itself as text. */
    public interface Text {
        void write(Writer out) throws IOException;
    }

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(OutputStream stream, Text text) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        text.write(writer);
        writer.flush();
    }

    public static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new BadInput("a value is too large for a double; the JSON format has the exact one");
        }
        return value;
    }

    /** The shortest text that gives the double back, the same on every JDK. */
    public static String number(double value) {
        return NumberOutput.toString(finite(value), true);
    }
}
