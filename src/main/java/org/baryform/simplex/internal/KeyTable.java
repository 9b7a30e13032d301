package org.baryform.simplex.internal;

import java.util.Arrays;
import org.baryform.exact.internal.Checks;
import java.util.function.IntPredicate;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Tasks;

/** Numbers distinct keys 0, 1, 2, ... as they first appear. A key is a multi-index and a mask. */
public final class KeyTable {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int length;
    private int[] rows;
    private long[] masks;
    /** Open addressing: a key's hash in the high half and its number plus one in the low half, or 0 if free. */
    private long[] slots;

    private int size;

    /** A table for multi-indices with this many entries, with room for the expected number of keys. */
    public KeyTable(int length, int expected) {
        int capacity = Integer.highestOneBit(Math.max(2, Math.min(expected, 1 << 16)) * 2 - 1);
        this.length = length;
        this.rows = new int[capacity * length];
        this.masks = new long[capacity];
        this.slots = new long[2 * capacity];
    }

    public int size() {
        return size;
    }

    public long mask(int key) {
        return masks[key];
    }

    public int entry(int key, int position) {
        return rows[key * length + position];
    }

    /** Copies a key's multi-index into alpha. */
    public void read(int key, int[] alpha) {
        for (int i = 0; i < length; i++) {
            alpha[i] = rows[key * length + i];
        }
    }

    /** The number of a key, or -1 if it is not here. */
    public int find(int[] alpha, long mask) {
        return (int) slots[probe(alpha, mask, hash(alpha, mask))] - 1;
    }

    /** The number of a key, which is added if it is new. */
    public int intern(int[] alpha, long mask) {
        int hash = hash(alpha, mask);
        int slot = probe(alpha, mask, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if (size == masks.length) {
            grow();
            slot = probe(alpha, mask, hash);
        }
        for (int i = 0; i < length; i++) {
            rows[size * length + i] = alpha[i];
        }
        masks[size++] = mask;
        slots[slot] = (long) hash << 32 | size;
        return size - 1;
    }

    private int hash(int[] alpha, long mask) {
        long hash = mask ^ (mask >>> 32);
        for (int i = 0; i < length; i++) {
            hash = hash * 0x01000193 + alpha[i];
        }
        return (int) (((hash ^ (hash >>> 29)) * MIXER) >>> 32);
    }

    private int probe(int[] alpha, long mask, int hash) {
        int slot = hash & (slots.length - 1);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >>> 32) == hash && matches((int) entry - 1, alpha, mask)) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean matches(int key, int[] alpha, long mask) {
        int difference = 0;
        for (int i = 0; i < length; i++) {
            difference |= rows[key * length + i] ^ alpha[i];
        }
        return difference == 0 && masks[key] == mask;
    }

    private void grow() {
        Limit.TERMS.check(size + 1L, "the number of terms");
        Tasks.checkInterrupt();
        Checks.range("the number of exponents in one table", 2L * size * Math.max(2, length), 0, Integer.MAX_VALUE / 2);
        rows = Arrays.copyOf(rows, 2 * size * length);
        masks = Arrays.copyOf(masks, 2 * size);
        long[] old = slots;
        slots = new long[4 * size];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    /** The standard order of keys: by multi-index, the largest first, and then by mask. */
    private int compare(int a, int b) {
        for (int i = 0; i < length; i++) {
            int difference = rows[b * length + i] - rows[a * length + i];
            if (difference != 0) {
                return difference;
            }
        }
        return Masks.compare(masks[a], masks[b]);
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
