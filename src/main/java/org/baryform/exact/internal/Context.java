package org.baryform.exact.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.baryform.exact.Limit;

/**
 * What holds for the work on one thread. {@link Tasks} carries it to the threads that help.
 *
 * @param limits those that are overridden
 * @param executor what helps with work that is shared out
 */
public record Context(Map<Limit, Long> limits, Executor executor) {
    private static final Context USUAL = new Context(Map.of(), ForkJoinPool.commonPool());
    private static final ThreadLocal<Context> CURRENT = new ThreadLocal<>();

    public static Context current() {
        return Objects.requireNonNullElse(CURRENT.get(), USUAL);
    }

    /** Does some work in this context, in place of the current one. */
    public <T> T run(Supplier<T> work) {
        Context before = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }
}
