package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A mutable, growable array of integers of any size, in one flat {@code long[]}.
 *
 * <p>Invariant: entry i is the sum of {@code digits[i * width + t] * 2^(60 t)}, with every digit in
 * [-2^59, 2^59). Signed digits make the representation unique, and let zero digits pad a negative number too.
 * Width 1 is plain {@code long} arithmetic. Every operation checks its carry, and one that does not fit widens the
 * whole array, so nothing is ever lost. No operation allocates an object for an entry, which is what makes this many
 * times faster than {@link BigInteger} on numbers of a few words.
 */
public final class IntegerVector {
    public static final int BITS = 60;
    static final int SPARE = Long.SIZE - BITS;
    private static final long MASK = (1L << BITS) - 1;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

    private long[] digits;
    private int width;
    private int size;

    /** A vector of zeros. */
    public IntegerVector(int size) {
        this(size, 1);
    }

    /** A vector of zeros, with room for entries of this many digits. */
    public IntegerVector(int size, int width) {
        this(new long[length(size, width)], width, size);
    }

    private IntegerVector(long[] digits, int width, int size) {
        this.digits = digits;
        this.width = width;
        this.size = size;
    }

    /** An empty vector, with room for this many small entries. */
    public static IntegerVector withRoom(int entries) {
        IntegerVector vector = new IntegerVector(entries);
        vector.size = 0;
        return vector;
    }

    public static IntegerVector of(BigInteger... values) {
        int bits = 0;
        for (BigInteger value : values) {
            bits = Math.max(bits, value.bitLength());
        }
        IntegerVector result = new IntegerVector(values.length, (bits + 1) / BITS + 1);
        for (int i = 0; i < values.length; i++) {
            result.set(i, values[i]);
        }
        return result;
    }

    private static int length(long entries, int width) {
        if (entries * width > LONGEST_ARRAY) {
            throw new BadInput(
                    entries + " numbers of " + (long) width * BITS + " bits are more than one array can hold");
        }
        return (int) (entries * width);
    }

    /** The low digit of a word. */
    static long low(long value) {
        return (value << SPARE) >> SPARE;
    }

    public int size() {
        return size;
    }

    public int width() {
        return width;
    }

    /** The digits themselves, for loops that keep the invariant on their own. */
    long[] words() {
        return digits;
    }

    public long digit(int i, int place) {
        return digits[i * width + place];
    }

    void setDigit(int i, int place, long digit) {
        if (place >= width) {
            widen(place + 1);
        }
        digits[i * width + place] = digit;
    }

    /** The number of digits of entry i, without leading zeros. */
    int used(int i) {
        int used = width;
        while (used > 0 && digits[i * width + used - 1] == 0) {
            used--;
        }
        return used;
    }

    /** Appends zeros, and returns the index of the first. */
    public int append(int count) {
        int needed = length((long) size + count, width);
        if (needed > digits.length) {
            digits = Arrays.copyOf(digits, (int) Math.min(LONGEST_ARRAY, Math.max(needed, 2L * digits.length + 8)));
        }
        size += count;
        return size - count;
    }

    private void widen(int wider) {
        Numbers.checkBits((wider - 2L) * BITS);
        long[] old = digits;
        digits = new long[length(old.length / width, wider)];
        for (int i = 0; i < size; i++) {
            for (int t = 0; t < width; t++) {
                digits[i * wider + t] = old[i * width + t];
            }
        }
        width = wider;
    }

    public boolean isZero(int i) {
        return width == 1 ? digits[i] == 0 : used(i) == 0;
    }

    /** Sets count entries to zero. */
    public void clear(int from, int count) {
        Arrays.fill(digits, from * width, (from + count) * width, 0);
    }

    public BigInteger get(int i) {
        int used = used(i);
        if (used <= 1) {
            return BigInteger.valueOf(digit(i, 0));
        }
        // Borrow from the next digit to make each digit unsigned, and lay the bits out in two's complement.
        byte[] bytes = new byte[used * 8];
        int free = bytes.length;
        long borrow = 0;
        long pending = 0;
        int pendingBits = 0;
        for (int t = 0; t < used; t++) {
            long value = digit(i, t) + borrow;
            borrow = value >> BITS;
            pending |= (value & MASK) << pendingBits;
            for (pendingBits += BITS; pendingBits >= 8; pendingBits -= 8) {
                bytes[--free] = (byte) pending;
                pending >>>= 8;
            }
        }
        for (pending |= borrow << pendingBits; free > 0; pending >>= 8) {
            bytes[--free] = (byte) pending;
        }
        return new BigInteger(bytes);
    }

    public void set(int i, BigInteger value) {
        clear(i, 1);
        if (value.bitLength() < BITS) {
            digits[i * width] = value.longValue();
            return;
        }
        int places = (value.bitLength() + 1) / BITS + 1;
        if (places - 1 > width) {
            widen(places - 1);
        }
        BigInteger rest = value;
        long carry = 0;
        for (int t = 0; t < places; t++) {
            long sum = (t == places - 1 ? rest.longValue() : rest.longValue() & MASK) + carry;
            if (low(sum) != 0) {
                setDigit(i, t, low(sum));
            }
            carry = (sum - low(sum)) >> BITS;
            rest = rest.shiftRight(BITS);
        }
    }

    /** Entry i becomes entry j of the source. */
    public void set(int i, IntegerVector source, int j) {
        if ((width | source.width) == 1) {
            digits[i] = source.digits[j];
            return;
        }
        if (source.width > width && source.used(j) > width) {
            widen(source.used(j));
        }
        for (int t = 0; t < width; t++) {
            digits[i * width + t] = t < source.width ? source.digits[j * source.width + t] : 0;
        }
    }

    /** Entry i += factor * source[j]. The source may be this vector. */
    public void add(int i, IntegerVector source, int j, long factor) {
        if ((width | source.width) == 1) {
            long x = source.digits[j];
            long product = x * factor;
            long sum = digits[i] + product;
            // A sum that wrapped round is near -2^63 or 2^63, so the second test catches it too.
            if (Math.multiplyHigh(x, factor) == product >> 63 && low(sum) == sum) {
                digits[i] = sum;
                return;
            }
        }
        addShifted(i, 0, source, j, factor);
    }

    /** Entry i += sign * source[j], where sign is 1 or -1: faster than {@link #add}, since nothing can overflow a word. */
    public void addSigned(int i, IntegerVector source, int j, int sign) {
        if ((width | source.width) == 1) {
            long sum = digits[i] + sign * source.digits[j];
            if (low(sum) == sum) {
                digits[i] = sum;
                return;
            }
        }
        addShifted(i, 0, source, j, sign);
    }

    /** The count entries from i on += factor * those of the source from j on. */
    public void addRange(int i, IntegerVector source, int j, int count, long factor) {
        for (int offset = 0; offset < count; offset++) {
            add(i + offset, source, j + offset, factor);
        }
    }

    /** Multiplies the count entries from i on. Each digit is read before it is written, so this works in place. */
    public void scaleRange(int i, int count, long factor) {
        if (factor != 1) {
            addRange(i, this, i, count, Math.subtractExact(factor, 1));
        }
    }

    /** Entry i becomes entry j / divisor, for a positive divisor that is known to divide it. */
    public void setQuotient(int i, int j, int divisor) {
        if (width == 1 && digits[j] % divisor == 0) {
            digits[i] = digits[j] / divisor;
            return;
        }
        // Short division on half digits. Quotient digits may come out of range, so they are carried afterwards.
        long rest = 0;
        for (int t = width - 1; t >= 0; t--) {
            long digit = digits[j * width + t];
            long high = (rest << (BITS / 2)) + (digit >> (BITS / 2));
            long lower = ((high % divisor) << (BITS / 2)) + (digit & (MASK >> (BITS / 2)));
            digits[i * width + t] = ((high / divisor) << (BITS / 2)) + lower / divisor;
            rest = lower % divisor;
        }
        long carry = 0;
        for (int t = 0; t < width; t++) {
            long sum = digits[i * width + t] + carry;
            digits[i * width + t] = low(sum);
            carry = (sum - low(sum)) >> BITS;
        }
        if (rest != 0 || carry != 0) {
            throw new ArithmeticException("an exact division by " + divisor + " left a remainder");
        }
    }

    /** The first count entries, in a new vector that is no wider than they need. */
    public IntegerVector head(int count) {
        int needed = 1;
        for (int i = 0; i < count && needed < width; i++) {
            needed = Math.max(needed, used(i));
        }
        if (needed == width) {
            return new IntegerVector(Arrays.copyOf(digits, count * width), width, count);
        }
        IntegerVector result = new IntegerVector(count, needed);
        for (int i = 0; i < count; i++) {
            result.set(i, this, i);
        }
        return result;
    }

    /** Entry i += sign * a[j] * b[l], where sign is 1 or -1. Neither factor may be entry i itself. */
    public void addProduct(int i, IntegerVector a, int j, IntegerVector b, int l, int sign) {
        if (b.width == 1) {
            add(i, a, j, sign * b.digits[l]);
            return;
        }
        for (int t = b.used(l) - 1; t >= 0; t--) {
            addShifted(i, t, a, j, sign * b.digit(l, t));
        }
    }

    /** Entry i += factor * source[j] * 2^(60 shift). */
    void addShifted(int i, int shift, IntegerVector source, int j, long factor) {
        int used = source.used(j);
        if (used == 0) {
            return;
        }
        if (used + shift > width) {
            widen(used + shift);
        }
        long[] from = source.digits;
        long[] to = digits;
        int read = j * source.width;
        int write = i * width + shift;
        long carry = 0;
        for (int t = 0; t < used; t++) {
            long x = from[read + t];
            long product = x * factor;
            // The carry is at most 2^62 + 6 in size, and the other two parts less than 2^61 together.
            long sum = to[write + t] + (product & MASK) + carry;
            long digit = low(sum);
            to[write + t] = digit;
            carry = ((sum - digit) >> BITS) + ((Math.multiplyHigh(x, factor) << SPARE) | (product >>> BITS));
        }
        for (int t = used + shift; carry != 0; t++) {
            if (t == width) {
                widen(t + 1);
            }
            long sum = digits[i * width + t] + carry;
            digits[i * width + t] = low(sum);
            carry = (sum - low(sum)) >> BITS;
        }
    }

    /** A new vector, with every entry multiplied. */
    public IntegerVector times(BigInteger factor) {
        IntegerVector multiplier = of(factor);
        IntegerVector result = new IntegerVector(size, width + multiplier.width - 1);
        for (int i = 0; i < size; i++) {
            result.addProduct(i, this, i, multiplier, 0, 1);
        }
        return result;
    }

    /** Entry i modulo the prime 2^31 - 1, in 0..prime-1. */
    public long residue(int i) {
        long result = 0;
        for (int t = width - 1; t >= 0; t--) {
            // 2^60 is 2^29 modulo this prime.
            result = Math.floorMod((result << 29) + digit(i, t), (long) Integer.MAX_VALUE);
        }
        return result;
    }

    /** Whether entry i equals entry j of the other vector, whatever their widths. */
    public boolean same(int i, IntegerVector other, int j) {
        int used = used(i);
        int start = j * other.width;
        return used == other.used(j)
                && Arrays.equals(digits, i * width, i * width + used, other.digits, start, start + used);
    }
}
