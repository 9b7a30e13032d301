package org.baryform.verify;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cases of one claim so far. */
final class Tally {
    private final BitSet dimensions = new BitSet();
    private final BitSet orders = new BitSet();
    private final BitSet degrees = new BitSet();
    private long cases;
    private @Nullable Counterexample failure;

    /** Adds cases in the order in which counterexamples count as smaller. */
    void add(int n, int k, int r, long count, @Nullable Counterexample found) {
        if (count > 0) {
            dimensions.set(n);
            orders.set(k);
            degrees.set(r);
            cases += count;
        }
        failure = failure == null ? found : failure;
    }

    long cases() {
        return cases;
    }

    @Nullable
    Counterexample failure() {
        return failure;
    }

    String range() {
        return cases == 0
                ? ""
                : "n=" + span(dimensions) + " k=" + span(orders) + " r="
                        + (degrees.get(Settings.ALL_DEGREES) ? "all" : span(degrees));
    }

    private static String span(BitSet values) {
        return values.nextSetBit(0) + (values.cardinality() == 1 ? "" : ".." + (values.length() - 1));
    }
}
