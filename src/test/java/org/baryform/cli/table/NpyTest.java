package org.baryform.cli.table;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class NpyTest {
    private static List<List<BigFraction>> read(byte[] bytes) {
        return NpyReader.read(bytes).rows(2, "");
    }

    private static byte[] npy(String type, boolean fortran, String shape, Consumer<ByteBuffer> data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        ByteBuffer out = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) 0x93)
                .put("NUMPY\1\0".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) header.length());
        data.accept(out.put(header.getBytes(StandardCharsets.US_ASCII))
                .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
        return Arrays.copyOf(out.array(), out.position());
    }

    @Test
    void npyInEitherByteAndMemoryOrder() {
        List<List<BigFraction>> expected = List.of(List.of(q(1), q(2)), List.of(q(3), q(4)), List.of(q(5), q(6)));
        assertEquals(
                expected,
                read(npy(
                        "<f8",
                        false,
                        "(3, 2)",
                        out -> IntStream.rangeClosed(1, 6).forEach(out::putDouble))));
        assertEquals(
                expected,
                read(npy(
                        ">f4",
                        true,
                        "(3, 2)",
                        out -> IntStream.of(1, 3, 5, 2, 4, 6).forEach(out::putFloat))));
        assertEquals(
                expected,
                read(npy(
                        ">i8",
                        false,
                        "(3, 2)",
                        out -> IntStream.rangeClosed(1, 6).forEach(out::putLong))));
        assertEquals(
                q(13421773, 1 << 27),
                read(npy("<f4", false, "(2,)", out -> out.putFloat(0.1f).putFloat(0)))
                        .get(0)
                        .get(0));
    }

    @Test
    void aBadFileIsRefused() {
        assertRefused(() -> read(npy("<f8", false, "(1000000, 1000000)", out -> {})), "entries limit");
        assertRefused(() -> read(npy("<f8", false, "(1000, 2)", out -> out.putDouble(1))), "promises 16000 bytes");
        assertRefused(() -> read(npy("<c16", false, "(1,)", out -> {})), "float64");
        assertRefused(
                () -> read(npy("<f8", false, "(1, 2)", out -> out.putDouble(1).putDouble(Double.NaN))),
                "(0, 1) is NaN");
    }
}
