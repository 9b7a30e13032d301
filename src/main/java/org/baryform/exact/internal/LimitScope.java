package org.baryform.exact.internal;

import java.util.Map;
import java.util.function.Supplier;
import org.baryform.exact.Limit;

/** The limits that are overridden on this thread. {@link Tasks} carries them to the threads that help it. */
public final class LimitScope {
    private static final ThreadLocal<Map<Limit, Long>> OVERRIDES = new ThreadLocal<>();

    private LimitScope() {}

    public static Map<Limit, Long> current() {
        Map<Limit, Long> overrides = OVERRIDES.get();
        return overrides == null ? Map.of() : overrides;
    }

    /** Does some work under these overrides, in place of the current ones. */
    public static <T> T within(Map<Limit, Long> overrides, Supplier<T> work) {
        Map<Limit, Long> before = current();
        OVERRIDES.set(overrides);
        try {
            return work.get();
        } finally {
            OVERRIDES.set(before);
        }
    }
}
