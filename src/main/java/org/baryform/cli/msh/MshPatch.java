package org.baryform.cli.msh;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Copies a file, with some runs of numbers replaced. They must come in the order of the file. */
final class MshPatch {
    private final byte[] bytes;
    private final Optional<ByteOrder> order;
    private final OutputStream out;
    private int copied;

    MshPatch(byte[] bytes, Optional<ByteOrder> order, OutputStream out) {
        this.bytes = bytes;
        this.order = order;
        this.out = out;
    }

    /** Replaces the numbers from a place on. Those that are as they were keep their text. */
    void replace(int place, double[] old, double[] values) throws IOException {
        int at = place;
        for (int i = 0; i < values.length; i++) {
            int end = at + Double.BYTES;
            if (order.isEmpty()) {
                at = skip(at, true);
                end = skip(at, false);
            }
            if (values[i] != old[i]) {
                out.write(bytes, copied, at - copied);
                out.write(encode(values[i]));
                copied = end;
            }
            at = end;
        }
    }

    void finish() throws IOException {
        out.write(bytes, copied, bytes.length - copied);
    }

    /** Text has the fewest digits that read back to the same double. */
    private byte[] encode(double value) {
        return order.map(each -> ByteBuffer.allocate(Double.BYTES)
                        .order(each)
                        .putDouble(value)
                        .array())
                .orElseGet(() ->
                        NumberOutput.toString(value, true).replace('E', 'e').getBytes(StandardCharsets.US_ASCII));
    }

    private int skip(int from, boolean space) {
        int at = from;
        while (MshInput.isSpace(bytes[at]) == space) {
            at++;
        }
        return at;
    }
}
