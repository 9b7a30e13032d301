package org.baryform.cli.msh;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.mesh.internal.Triples;

/** A place in an MSH file, from which numbers are read as text or as binary. Every complaint names the place. */
final class MshInput {
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_LINE = 200;

    private final byte[] bytes;
    private final ByteBuffer buffer;
    private final char[] digits = new char[LONGEST_NUMBER];
    private int at;
    /** Where the last word or number began. */
    private int start;

    private boolean binary;
    private int sizeWidth = Long.BYTES;
    private String section = "";

    MshInput(byte[] bytes) {
        this.bytes = bytes;
        buffer = ByteBuffer.wrap(bytes);
        at = holds(0, "\u00EF\u00BB\u00BF") ? 3 : 0;
        if (holds(0, "\u001F\u008B")) {
            throw new BadInput("this file is compressed with gzip. Unpack it first, as with gunzip");
        }
        // The first character is a byte-order mark or a $, in either byte order.
        for (String code : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            if (new String(bytes, 0, Math.min(8, bytes.length), Charset.forName(code)).matches("(?s)[\uFEFF$].*")) {
                throw new BadInput("this file is text in " + code + ". Save it as UTF-8 or ASCII");
            }
        }
    }

    /** Goes over to binary, in the byte order in which the next integer is 1. */
    void becomeBinary(int sizeWidth) {
        this.binary = true;
        this.sizeWidth = sizeWidth;
        int one = buffer.order(ByteOrder.BIG_ENDIAN).getInt(take(Integer.BYTES));
        if (one != 1 && one != Integer.reverseBytes(1)) {
            throw error("the integer that shows the byte order is not 1");
        }
        buffer.order(one == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** The byte order, unless the file is text. */
    Optional<ByteOrder> order() {
        return binary ? Optional.of(buffer.order()) : Optional.empty();
    }

    boolean isBinary() {
        return binary;
    }

    /** Where the next number starts. */
    int position() {
        if (!binary) {
            skipSpace();
        }
        return at;
    }

    /** The name of the next section, unless the file has ended. As in Gmsh, other lines before it are passed over. */
    Optional<String> beginSection() {
        section = "";
        for (skipSpace(); at < bytes.length && bytes[at] != '$'; skipSpace()) {
            while (at < bytes.length && bytes[at] != '\n') {
                at++;
            }
        }
        if (at == bytes.length) {
            return Optional.empty();
        }
        String word = word();
        if (word.startsWith("$End")) {
            throw error("expected a section of an MSH file, such as $MeshFormat or $Nodes, but found "
                    + Checks.quote(word));
        }
        section = word.substring(1);
        endLine();
        return Optional.of(section);
    }

    void endSection() {
        String word = word();
        if (!word.equals("$End" + section)) {
            throw error("by its counts the section ends here, but there is " + Checks.quote(word) + " in place of $End"
                    + section);
        }
    }

    /** Goes to the line that ends this section. */
    void skipSection() {
        String end = "$End" + section;
        while (at < bytes.length
                && !(bytes[at] == '$'
                        && (binary || bytes[at - 1] <= ' ')
                        && holds(at, end)
                        && endsWord(at + end.length()))) {
            at++;
        }
        if (at == bytes.length) {
            throw error("the file is cut short: there is no " + end);
        }
    }

    /** The place of the next byte. */
    int offset() {
        return at;
    }

    /** Passes over the next bytes, if they repeat those between two earlier places. */
    boolean skipCopy(int from, int to) {
        int end = (int) Math.min(bytes.length, (long) at + to - from);
        if (!Arrays.equals(bytes, at, end, bytes, from, to)) {
            return false;
        }
        at = end;
        return true;
    }

    /** The next word, as text in any file. */
    String word() {
        beginWord();
        while (!endsWord(at) && at - start < LONGEST_LINE) {
            at++;
        }
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "?");
    }

    /** Passes the end of a line of text, where nothing else may be left. */
    void endLine() {
        while (at < bytes.length && bytes[at] != '\n') {
            if (!endsWord(at)) {
                throw error(
                        bytes[at - 1] == '\r'
                                ? "a line ends in a carriage return alone. Save the file with LF or CRLF"
                                : "expected the end of the line, but found " + Checks.quote(word()));
            }
            at++;
        }
        at = Math.min(at + 1, bytes.length);
    }

    /** In text, each element ends its line. */
    void endRecord() {
        if (!binary) {
            endLine();
        }
    }

    /** What the format calls an int. */
    int integer() {
        long value = binary ? buffer.getInt(take(Integer.BYTES)) : textInteger();
        if (value != (int) value) {
            throw error(value + " is too large here");
        }
        return (int) value;
    }

    /** What the format calls a size_t. */
    long size() {
        if (!binary) {
            return textInteger();
        }
        return sizeWidth == Long.BYTES
                ? buffer.getLong(take(Long.BYTES))
                : Integer.toUnsignedLong(buffer.getInt(take(Integer.BYTES)));
    }

    long textInteger() {
        beginWord();
        boolean negative = bytes[at] == '-';
        at += negative || bytes[at] == '+' ? 1 : 0;
        int first = at;
        long value = 0;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9' && value <= (Long.MAX_VALUE - 9) / 10) {
            value = 10 * value + (bytes[at++] - '0');
        }
        if (at == first || !endsWord(at)) {
            throw expected("an integer");
        }
        return negative ? -value : value;
    }

    double real() {
        double value = binary ? buffer.getDouble(take(Double.BYTES)) : textReal();
        if (!(Math.abs(value) <= Triples.LARGEST)) {
            throw error("a coordinate is " + value);
        }
        return value;
    }

    private double textReal() {
        beginWord();
        int length = 0;
        for (; !endsWord(at); at++) {
            char c = (char) (bytes[at] & 0xFF);
            if (length == LONGEST_NUMBER
                    || !((c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E')) {
                throw expected("a number");
            }
            digits[length++] = c;
        }
        try {
            return NumberInput.parseDouble(digits, 0, length, true);
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
    }

    /** Checks a count that has just been read, of records with this many numbers each, before any room is made for them. */
    int count(long count, int numbers, String what) {
        if (count < 0) {
            throw error("the number of " + what + " is " + count);
        }
        if (count > (bytes.length - at) / (binary ? 4L : 2L) / numbers) {
            throw error("the file is cut short, or a count is wrong: there is no room for " + count + " " + what);
        }
        return (int) count;
    }

    void limit(long entries, String what) {
        try {
            Checks.limit(Limit.ENTRIES, entries, what);
        } catch (LimitExceededException e) {
            throw e.at(place());
        }
    }

    BadInput error(String problem) {
        return new BadInput(problem).at(place());
    }

    private Place place() {
        long line = binary
                ? 0
                : 1 + IntStream.range(0, start).filter(i -> bytes[i] == '\n').count();
        return Place.named((binary ? "byte " + start : "line " + line) + (section.isEmpty() ? "" : ", in $" + section));
    }

    private BadInput expected(String what) {
        at = start;
        return error("expected " + what + ", but found " + Checks.quote(word()));
    }

    private int take(int width) {
        start = at;
        if (bytes.length - at < width) {
            throw error("the file is cut short");
        }
        at += width;
        return start;
    }

    private void beginWord() {
        skipSpace();
        if (at == bytes.length) {
            throw error("the file is cut short");
        }
        start = at;
    }

    private void skipSpace() {
        while (at < bytes.length && isSpace(bytes[at])) {
            at++;
        }
    }

    private boolean endsWord(int place) {
        return place >= bytes.length || isSpace(bytes[place]);
    }

    static boolean isSpace(byte b) {
        return b == ' ' || b == '\n' || b == '\r' || b == '\t';
    }

    private boolean holds(int place, String text) {
        byte[] sought = text.getBytes(StandardCharsets.ISO_8859_1);
        return Arrays.equals(bytes, place, Math.min(bytes.length, place + sought.length), sought, 0, sought.length);
    }
}
