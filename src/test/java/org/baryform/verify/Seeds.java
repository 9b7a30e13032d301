package org.baryform.verify;

import java.util.Random;
import java.util.stream.LongStream;

/** The seeds of the injection tests. Each is a test of its own, so that PIT can stop at the first that kills a mutant. */
final class Seeds {
    /** PIT runs them all for each mutant that survives, so it gets fewer, and only on triangles. */
    private static final boolean QUICK = Boolean.getBoolean("quickDraws");

    private static final int COUNT = QUICK ? 32 : 250;

    /** The number of dimensions to draw from, beginning with 2. */
    static final int DIMENSIONS = QUICK ? 1 : 2;

    private Seeds() {}

    static LongStream many() {
        return new Random(21).longs(COUNT);
    }

    static LongStream few() {
        return new Random(22).longs(COUNT / 8);
    }
}
