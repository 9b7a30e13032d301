package org.baryform.simplex.internal;

import java.util.function.IntBinaryOperator;

/** A stable merge sort of ints by a comparator, which the JDK offers only for boxed values. */
public final class IndexSort {
    /** Runs up to this length are sorted by insertion. */
    private static final int SHORT_RUN = 6;

    private IndexSort() {}

    public static void sort(int[] values, IntBinaryOperator order) {
        if (values.length > 1) {
            sort(values, new int[values.length / 2 + 1], 0, values.length, order);
        }
    }

    private static void sort(int[] values, int[] spare, int from, int to, IntBinaryOperator order) {
        if (to - from <= SHORT_RUN) {
            for (int next = from + 1; next < to; next++) {
                int value = values[next];
                int place = next;
                for (; place > from && order.applyAsInt(values[place - 1], value) > 0; place--) {
                    values[place] = values[place - 1];
                }
                values[place] = value;
            }
            return;
        }
        int middle = (from + to) >>> 1;
        sort(values, spare, from, middle, order);
        sort(values, spare, middle, to, order);
        if (order.applyAsInt(values[middle - 1], values[middle]) <= 0) {
            return;
        }
        System.arraycopy(values, from, spare, 0, middle - from);
        int left = 0;
        int right = middle;
        for (int next = from; left < middle - from; next++) {
            boolean takeLeft = right == to || order.applyAsInt(spare[left], values[right]) <= 0;
            values[next] = takeLeft ? spare[left++] : values[right++];
        }
    }
}
