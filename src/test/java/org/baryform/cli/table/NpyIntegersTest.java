package org.baryform.cli.table;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyIntegersTest {
    private static byte[] npy(int version, String type, String shape, byte[] data) {
        byte[] header = ("{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer out = ByteBuffer.allocate((version == 1 ? 10 : 12) + header.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) version);
        if (version == 1) {
            out.putShort((short) header.length);
        } else {
            out.putInt(header.length);
        }
        return out.put(header).put(data).array();
    }

    private static byte[] single(int version, String type, String hex) {
        return npy(version, type, "(1, 1)", HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "|i1, fe, -2",
        "|u1, fe, 254",
        "<i2, 01ff, -255",
        ">i2, 01ff, 511",
        "<u2, 01ff, 65281",
        "<i4, 00000080, -2147483648",
        ">u4, 80000001, 2147483649",
        ">i8, ffe0000000000000, -9007199254740992",
        "<u8, 0000000000002000, 9007199254740992"
    })
    void everyWidthSignAndByteOrderInEveryVersion(String type, String hex, long value) {
        for (int version = 1; version <= 3; version++) {
            assertEquals(
                    List.of(List.of(q(value))),
                    NpyReader.read(single(version, type, hex)).rows(1, ""));
        }
    }

    @ParameterizedTest
    @CsvSource({">i8, 0020000000000001", ">i8, ffdfffffffffffff", ">u8, ffffffffffffffff"})
    void anIntegerThatNoDoubleHoldsIsRefused(String type, String hex) {
        assertRefused(() -> NpyReader.read(single(1, type, hex)), "too large to be a double exactly");
    }

    @Test
    void aFileThatEndsAnywhereTooSoonIsRefused() {
        byte[] whole = single(2, "<i2", "0100");
        for (int length = 6; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertRefused(() -> NpyReader.read(cut), length < whole.length - 2 ? "cut short" : "promises 2 bytes");
        }
    }

    @Test
    void aHeaderThatCannotBeTrueIsRefused() {
        assertRefused(() -> NpyReader.read(single(4, "|u1", "01")), "unknown version");
        assertRefused(
                () -> NpyReader.read(npy(1, "|u1", "(99999999999999999999999, 0)", new byte[0])),
                "the length of an axis");
    }

    @Test
    void aTableOfTheWrongKindIsRefused() {
        byte[] cube = npy(1, "|u1", "(1, 1, 1)", new byte[1]);
        assertRefused(() -> NpyReader.read(cube).matrix(), "expected a matrix, but the table has the shape");
        assertRefused(() -> FaceList.read(cube, note -> {}), "give them as text");
        assertRefused(
                () -> FaceList.read("0 1.5".getBytes(StandardCharsets.US_ASCII), note -> {}),
                "'1.5' is not the number of a vertex");
    }
}
