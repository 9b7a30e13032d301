package org.baryform.exact.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.baryform.exact.Limit;

/**
 * What holds for the work on one thread. {@link Tasks} carries it to the threads that help.
 *
 * @param limits those that are overridden
 * @param executor what helps with work that is shared out
 * @param progress hears the name of a {@link Stage} and the share of it that is done, which is 1 at its end
 * @param notes hears each warning. In Java they go to the {@link System.Logger} named org.baryform
 */
public record Context(
        Map<Limit, Long> limits, Executor executor, ObjDoubleConsumer<String> progress, Consumer<Note> notes) {
    private static final Context USUAL = new Context(
            Map.of(),
            ForkJoinPool.commonPool(),
            (stage, done) -> {},
            note -> System.getLogger("org.baryform").log(System.Logger.Level.WARNING, note.toString()));
    private static final ThreadLocal<Context> CURRENT = new ThreadLocal<>();

    public static Context current() {
        return Objects.requireNonNullElse(CURRENT.get(), USUAL);
    }

    public Context withProgress(ObjDoubleConsumer<String> listener) {
        return new Context(limits, executor, listener, notes);
    }

    public Context withNotes(Consumer<Note> listener) {
        return new Context(limits, executor, progress, listener);
    }

    /** The context of a task. Tasks run side by side, so the stages inside them are not told. */
    Context forTask() {
        return withProgress(USUAL.progress);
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
