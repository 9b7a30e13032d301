package org.baryform.simplex.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;

/**
 * Numbers distinct keys 0, 1, 2, ... as they first appear. A key is a multi-index and a mask.
 *
 * <p>Each multi-index has a <em>code</em>. Nearly always its entries fit side by side in 63 bits, and then the code is
 * that word, which compares and sorts as the multi-index does. Otherwise it is a negative hash, and entries are
 * compared one by one.
 */
public final class KeyTable {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int length;
    private final int bits;
    private int[] rows;
    /** The code and the mask of each key, in turn. */
    private long[] words;
    /** Open addressing: a key's number plus one, or 0 if free. At most half are in use. */
    private int[] slots;

    private int size;

    /** A table for multi-indices with this many entries, with room for the expected number of keys. */
    public KeyTable(int length, int expected) {
        int capacity = Integer.highestOneBit(Math.max(2, Math.min(expected, 1 << 16)) * 2 - 1);
        this.length = length;
        this.bits = Math.min(31, 63 / Math.max(1, length));
        this.rows = new int[capacity * length];
        this.words = new long[2 * capacity];
        this.slots = new int[2 * capacity];
    }

    public int size() {
        return size;
    }

    public long mask(int key) {
        return words[2 * key + 1];
    }

    public int entry(int key, int position) {
        return rows[key * length + position];
    }

    /** Copies a key's multi-index into alpha. */
    public void read(int key, int[] alpha) {
        System.arraycopy(rows, key * length, alpha, 0, length);
    }

    /** The number of a key, or -1 if it is not here. */
    public int find(int[] alpha, long mask) {
        return slots[probe(alpha, code(alpha), mask)] - 1;
    }

    /** The number of a key, which is added if it is new. */
    public int intern(int[] alpha, long mask) {
        long code = code(alpha);
        int slot = probe(alpha, code, mask);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (2 * size == slots.length) {
            grow();
            slot = probe(alpha, code, mask);
        }
        System.arraycopy(alpha, 0, rows, size * length, length);
        words[2 * size] = code;
        words[2 * size + 1] = mask;
        slots[slot] = ++size;
        return size - 1;
    }

    private long code(int[] alpha) {
        long code = 0;
        int union = 0;
        for (int i = 0; i < length; i++) {
            code = code << bits | alpha[i];
            union |= alpha[i];
        }
        if (union >>> bits == 0) {
            return code;
        }
        for (int i = 0; i < length; i++) {
            code = (code + alpha[i]) * MIXER;
        }
        return code | Long.MIN_VALUE;
    }

    private int home(long code, long mask) {
        long mixed = (code + mask * 0xBF58476D1CE4E5B9L) * MIXER;
        return (int) (((mixed ^ (mixed >>> 32)) * MIXER) >>> 32) & (slots.length - 1);
    }

    private int probe(int[] alpha, long code, long mask) {
        int slot = home(code, mask);
        for (int key = slots[slot] - 1; key >= 0; key = slots[slot] - 1) {
            if (words[2 * key] == code
                    && words[2 * key + 1] == mask
                    && (code >= 0 || Arrays.equals(rows, key * length, (key + 1) * length, alpha, 0, length))) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        Checks.limit(Limit.TERMS, size + 1L, "the number of terms");
        Tasks.checkInterrupt();
        Checks.range("the number of exponents in one table", 4L * size * Math.max(4, length), 0, Integer.MAX_VALUE);
        // Small tables are the common case, and cost little room.
        int capacity = size < 1024 ? 4 * size : 2 * size;
        rows = Arrays.copyOf(rows, capacity * length);
        words = Arrays.copyOf(words, 2 * capacity);
        slots = new int[2 * capacity];
        for (int key = 0; key < size; key++) {
            int slot = home(words[2 * key], words[2 * key + 1]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = key + 1;
        }
    }

    /** The standard order of keys: by multi-index, the largest first, and then by mask. */
    private int compare(int a, int b) {
        int order = (words[2 * a] | words[2 * b]) >= 0
                ? Long.compare(words[2 * b], words[2 * a])
                : Arrays.compare(rows, b * length, (b + 1) * length, rows, a * length, (a + 1) * length);
        return order != 0 ? order : Masks.compare(mask(a), mask(b));
    }

    /** The numbers of the keys that pass a test, in the standard order of the keys. */
    public int[] sorted(IntPredicate keep) {
        int[] keys = new int[size];
        int count = 0;
        for (int key = 0; key < size; key++) {
            if (keep.test(key)) {
                keys[count++] = key;
            }
        }
        keys = count == size ? keys : Arrays.copyOf(keys, count);
        IndexSort.sort(keys, this::compare);
        return keys;
    }
}
