package org.baryform.verify.internal.proof;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cases of one claim so far. */
public final class Tally {
    /** Whether the run is for every degree, and the claim has no proof of that kind. */
    public final boolean needsDegree;

    private final BitSet dimensions = new BitSet();
    private final BitSet orders = new BitSet();
    private final BitSet degrees = new BitSet();
    private long cases;
    private @Nullable Failure failure;

    Tally(boolean needsDegree) {
        this.needsDegree = needsDegree;
    }

    /** Adds cases in the order in which counterexamples count as smaller. */
    void add(int n, int k, int r, long count, @Nullable Failure found) {
        if (count > 0) {
            dimensions.set(n);
            orders.set(k);
            degrees.set(r);
            cases += count;
        }
        failure = failure == null ? found : failure;
    }

    public long cases() {
        return cases;
    }

    @Nullable
    public Failure failure() {
        return failure;
    }

    public String range() {
        return cases == 0
                ? ""
                : "n=" + span(dimensions) + " k=" + span(orders) + " r="
                        + (degrees.get(Settings.ALL_DEGREES) ? "all" : span(degrees));
    }

    private static String span(BitSet values) {
        return values.nextSetBit(0) + (values.cardinality() == 1 ? "" : ".." + (values.length() - 1));
    }
}
