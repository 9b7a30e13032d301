package org.baryform.cli.table;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.io.internal.export.NpyWriter;

/** Reads NumPy's .npy format, for arrays of real numbers. */
public final class NpyReader {

    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*+:\\s*+['\"]([<>|=])(f4|f8|[iu][1248])['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*+:\\s*+(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*+:\\s*+\\(([0-9L, ]{0,200}+)\\)");

    private NpyReader() {}

    public static boolean isNpy(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 6), StandardCharsets.ISO_8859_1).equals(NpyWriter.MAGIC);
    }

    static Table read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < 12 || bytes[6] < 1 || bytes[6] > 3) {
            throw new BadInput("the npy file is cut short, or has an unknown version");
        }
        int headerStart = bytes[6] == 1 ? 10 : 12;
        long length = bytes[6] == 1 ? Short.toUnsignedInt(in.getShort(8)) : Integer.toUnsignedLong(in.getInt(8));
        if (headerStart + length > bytes.length) {
            throw new BadInput("the npy header is cut short");
        }
        String header = new String(bytes, headerStart, (int) length, StandardCharsets.ISO_8859_1);
        Matcher type = find(TYPE, header, "a type of float64, float32 or integers");
        boolean fortran = find(ORDER, header, "a memory order").group(1).equals("True");
        int[] shape = shape(find(SHAPE, header, "a shape").group(1));
        int count = Table.entries(shape);
        int size = type.group(2).charAt(1) - '0';
        int start = headerStart + (int) length;
        long end = start + (long) count * size;
        boolean onlyComment = end + 1 < bytes.length && bytes[(int) end] == '\n' && bytes[(int) end + 1] == '#';
        if (end != bytes.length && !onlyComment) {
            throw new BadInput("the npy header promises " + (end - start) + " bytes of data for the shape "
                    + NpyWriter.tuple(shape) + ", but the file has " + (bytes.length - start));
        }
        in.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = entry(in, start + size * (fortran ? fortranIndex(i, shape) : i), type.group(2));
            if (!Double.isFinite(values[i])) {
                throw new BadInput("the entry at " + NpyWriter.tuple(indices(i, shape)) + " is " + values[i]
                        + ", which is not a finite number");
            }
        }
        boolean singlePrecision = type.group(2).equals("f4");
        return new Table(shape, values, i -> Rationals.fromDouble(values[i]), singlePrecision, "");
    }

    private static Matcher find(Pattern pattern, String header, String what) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw new BadInput("expected " + what + " in the npy header " + Checks.quote(header.strip()));
        }
        return matcher;
    }

    private static int[] shape(String lengths) {
        return Arrays.stream(lengths.split("[L, ]+", -1))
                .filter(length -> !length.isEmpty())
                .mapToInt(length -> {
                    long value = Numbers.saturate(new BigInteger(length));
                    Checks.limit(Limit.ENTRIES, value, "the length of an axis in the npy header");
                    return (int) value;
                })
                .toArray();
    }

    private static int[] indices(int flat, int[] shape) {
        int[] indices = new int[shape.length];
        int rest = flat;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            indices[axis] = rest % shape[axis];
            rest /= shape[axis];
        }
        return indices;
    }

    private static int fortranIndex(int flat, int[] shape) {
        int index = 0;
        int rest = flat;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            index = index * shape[axis] + rest % shape[axis];
            rest /= shape[axis];
        }
        return index;
    }

    private static double entry(ByteBuffer in, int offset, String type) {
        if (type.charAt(0) == 'f') {
            return type.equals("f8") ? in.getDouble(offset) : in.getFloat(offset);
        }
        boolean signed = type.charAt(0) == 'i';
        long value = switch (type.charAt(1)) {
            case '1' -> signed ? in.get(offset) : Byte.toUnsignedInt(in.get(offset));
            case '2' -> signed ? in.getShort(offset) : Short.toUnsignedInt(in.getShort(offset));
            case '4' -> signed ? in.getInt(offset) : Integer.toUnsignedLong(in.getInt(offset));
            default -> in.getLong(offset);
        };
        if (value > 1L << 53 || value < (signed ? -(1L << 53) : 0)) {
            throw new BadInput("an integer in the npy file is too large to be a double exactly");
        }
        return (double) value;
    }
}
