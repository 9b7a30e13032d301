package org.baryform.exact.internal;

import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;

/** Enforces a {@link Limit}. */
public final class Limits {
    private Limits() {}

    /** Refuses a size past the limit. {@code Long.MAX_VALUE} stands for anything too large to count. */
    public static void check(Limit limit, long size, String role) {
        if (size > limit.get()) {
            throw new LimitExceededException(limit, size, role);
        }
    }
}
