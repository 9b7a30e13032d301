package org.baryform.cli.process;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.baryform.exact.internal.BadInput;
import org.baryform.io.internal.Spaces;

/** The one place where the bytes of a text file become characters. */
public final class TextInput {
    private TextInput() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and makes every line end in \n. Bytes of a
     * legacy code page become U+FFFD: harmless in a comment or title, and refused anywhere else.
     */
    public static String decode(byte[] bytes) {
        refuseOtherFormats(bytes);
        String text = new String(bytes, charset(bytes));
        int end = text.length();
        // DOS editors end a file with Ctrl-Z.
        while (end > 0 && (text.charAt(end - 1) == '\u001A' || text.charAt(end - 1) == '\0')) {
            end--;
        }
        text = text.substring(0, end).replace("\uFEFF", "");
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Binary formats that are given by mistake, known by their first bytes. */
    private static void refuseOtherFormats(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
        String problem = null;
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            problem = "a zip archive, such as NumPy's .npz or an .xlsx workbook. Save the one array with numpy.save,"
                    + " or the sheet as CSV";
        } else if (start.matches("(?s)MATLAB [0-9]\\.[0-9] MAT.*")) {
            problem = "a MATLAB .mat file. Save the array as text, with writematrix or save -ascii -double";
        } else if (start.startsWith("\u0089HDF")) {
            problem = "an HDF5 file. Save the one array as .npy or as text";
        } else if (start.startsWith("\u001F\u008B")) {
            problem = "compressed with gzip (.gz). Unpack it, or pipe it in: gzip -dc FILE, with - for the file's name";
        }
        if (problem != null) {
            throw new BadInput("this is " + problem);
        }
    }

    private static Charset charset(byte[] bytes) {
        int[] b = {1, 1, 1, 1};
        for (int i = 0; i < Math.min(4, bytes.length); i++) {
            b[i] = bytes[i] & 0xFF;
        }
        if ((b[0] | b[1]) == 0 || (b[2] | b[3]) == 0) {
            return Charset.forName((b[0] | b[1]) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if ((b[0] == 0xFE && b[1] == 0xFF) || (b[0] == 0xFF && b[1] == 0xFE)) {
            return b[0] == 0xFE ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        // Without a mark, the zero half of an ASCII character tells the order.
        for (int i = 0; i < Math.min(64, bytes.length); i++) {
            if (bytes[i] == 0) {
                return i % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        return StandardCharsets.UTF_8;
    }

    /** A line without its comment and outer spaces. */
    public static String content(String line) {
        int hash = line.indexOf('#');
        return Spaces.plain(hash < 0 ? line : line.substring(0, hash)).strip();
    }
}
