package org.baryform.exact;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.baryform.exact.internal.Context;

/**
 * Chooses the threads on which this library works. Long work, such as a large table, basis or matrix, is shared between
 * the calling thread and by default the common fork-join pool. No result depends on the threads.
 *
 * @since 1.2
 */
public final class Parallelism {
    private Parallelism() {}

    /**
     * {@return the result of some work, in which every call of this library is helped by an executor}
     * A method or object that is given an executor of its own uses that.
     *
     * @param <T> the result
     * @param executor helps the calling thread; {@code Runnable::run} keeps all work on the caller
     * @param work what to do
     */
    public static <T> T with(Executor executor, Supplier<T> work) {
        Context context = Context.current();
        return new Context(context.limits(), executor, context.progress(), context.notes()).run(work);
    }
}
