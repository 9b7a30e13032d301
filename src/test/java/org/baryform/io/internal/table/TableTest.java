package org.baryform.io.internal.table;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<List<BigFraction>> POINTS =
            List.of(List.of(q(1, 4), q(-1, 1000)), List.of(q(1), q(1, 2)));

    private static List<List<BigFraction>> read(byte[] bytes) {
        return Table.read(bytes, List.of("x", "y")).rows(2, "");
    }

    private static List<List<BigFraction>> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25,-0.001\n1,0.5",
                "x,y\r\n0.25, -0.001\r\n\r\n1, .5\r\n",
                "Points of run 3\n\ny,x\n-0.001,1/4\n,\n0.5,1,\n",
                "# x y\n2.500000000000000000e-01 -1.000000000000000000e-03\n1.000000000000000000e+00 5.000000000000000000e-01\n",
                "sep=;\nx;y\n0,25;-0,001\n1;0,5",
                "0,25\t-0,001\r1\t0,5",
                "  0,25   −0,001 # first\n  1  0,5",
                "\"x\",\"y\"\n\"0,25\",\"-0,001\"\n\"1\",\"0,5\"",
                "2.5D-1\u00A0-1.0D-3\n1.0D0 5.0d-1",
                "(0.25, -0.001)\n[1, 0.5]",
                "# y,x\n-0.001,0.25\n0.5,1",
                "# a title\n# y x\n-0.001 0.25\n0.5 1",
                "Y [m];X [m]\n-0.001;0.25\n0.5;1",
                "x1,x0\n-0.001,0.25\n0.5,1",
                "x_1,x_2,dx\n0.25,-0.001,7\n1,0.5,7",
                "```\n,y,remark,x\n0,-0.001,\"good, checked\",0.25\n1,0.5,new,1\n```",
                "{\"format\":\"baryform/1\",\"kind\":\"table\",\"shape\":[2,2],\"values\":[\"1/4\",-0.001,1,\"1/2\"]}"
            })
    void everyWayOfSavingGivesTheSameNumbers(String text) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertEquals(POINTS, read(text.getBytes(Charset.forName(charset))), charset);
            assertEquals(POINTS, read(("\uFEFF" + text).getBytes(Charset.forName(charset))), charset);
        }
    }

    @Test
    void oneColumnWithDecimalCommasAndALegacyTitle() {
        byte[] bytes = "Größe\n0,25\n1\n".getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(
                List.of(List.of(q(1, 4)), List.of(q(1))),
                Table.read(bytes, List.of("x")).rows(1, ""));
        assertRefused(
                () -> Table.read("0,0\n1,0\n0,1".getBytes(StandardCharsets.UTF_8), List.of("x"))
                        .rows(1, ""),
                "shape (3, 2)");
    }

    @Test
    void nothingIsSkippedOrGuessed() {
        assertRefused(() -> read("O.5,0.1\n1,0"), "line 1, field 1", "'O.5'");
        assertRefused(() -> read("nan,nan\n1,0"), "line 1", "not a finite number");
        assertRefused(() -> read("1,0\nx,y\n"), "line 2");
        assertRefused(() -> read("1,0\n1,0,0"), "line 2 has 3 fields");
        assertRefused(() -> read("1.234,5;0\n"), "thousands");
        assertRefused(() -> read("1\t\t0\n1\t1\t0"), "line 1, field 2");
        assertRefused(() -> read("1e400,0"), "too large");
        assertRefused(() -> read("x,y\n#DIV/0!,1\n1,0"), "line 2", "'#DIV/0!'");
        assertRefused(() -> read("#N/A,#N/A\n1,0"), "line 1");
        assertRefused(() -> read("1,0\n0,1.#INF"), "'1.#INF'");
        assertRefused(() -> read("x,y,z\n1,0,0"), "the column 'z'");
        assertRefused(() -> read("l0,l1\n1,0"), "the column 'l0'");
        assertRefused(() -> read("x,x\n1,0"), "once each");
        assertRefused(() -> read("np.float64(0.1),np.float64(0.2)\n1,0"), "line 1");
        assertRefused(() -> read("--,--\n1,0"), "line 1");
        assertRefused(() -> read("x,y\n"), "no row of numbers");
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
        assertRefused(() -> read(npy("<f8", false, "(1000000, 1000000)", out -> {})), "entries limit");
        assertRefused(() -> read(npy("<f8", false, "(1000, 2)", out -> out.putDouble(1))), "promises 16000 bytes");
        assertRefused(() -> read(npy("<c16", false, "(1,)", out -> {})), "float64");
        assertRefused(
                () -> read(npy("<f8", false, "(1, 2)", out -> out.putDouble(1).putDouble(Double.NaN))),
                "(0, 1) is NaN");
    }
}
