package org.baryform.exact.internal;

import java.util.Objects;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** Lets the other packages enforce a {@link Limit}, without that being API. */
public final class Limits {
    /** What {@link Limit} supplies when it is initialised, and so before there is a limit to check. */
    public interface Refusal {
        LimitExceededException of(Limit limit, long size, String role);
    }

    private static volatile @Nullable Refusal refusal;

    private Limits() {}

    public static void install(Refusal supplied) {
        refusal = supplied;
    }

    /** Refuses a size past the limit. {@code Long.MAX_VALUE} stands for anything too large to count. */
    public static void check(Limit limit, long size, String role) {
        if (size > limit.get()) {
            throw Objects.requireNonNull(refusal).of(limit, size, role);
        }
    }
}
