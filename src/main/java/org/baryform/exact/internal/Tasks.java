package org.baryform.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.baryform.exact.Parallelism;
import org.jspecify.annotations.Nullable;

/** Runs numbered, independent tasks on the calling thread and on the executor of its {@link Context}. */
public final class Tasks {
    /** The executor that leaves all the work to the calling thread. */
    public static final Executor SERIAL = Runnable::run;

    private Tasks() {}

    /** Stops long work if the thread has been interrupted, and leaves its flag set. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the computation was interrupted");
        }
    }

    /**
     * The results of tasks 0..count-1, in order.
     *
     * <p>The caller takes tasks too and waits only for those that have started, so a busy, nested or shut-down
     * executor costs speed and never a deadlock. After a failure or an interrupt no further task starts.
     */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        Batch<T> batch = new Batch<>(count, task);
        Executor executor = batch.context.executor();
        int helpers = executor instanceof ForkJoinPool pool
                ? pool.getParallelism()
                : Runtime.getRuntime().availableProcessors() - 1;
        for (int i = 0; i < Math.min(helpers, count - 1); i++) {
            try {
                executor.execute(batch);
            } catch (RejectedExecutionException e) {
                break;
            }
        }
        batch.run();
        return batch.results();
    }

    /** The result for each item, in order. */
    public static <A, B> List<B> map(List<A> items, Function<A, B> task) {
        return map(items.size(), i -> task.apply(items.get(i)));
    }

    /** The results for runs of so many items, joined in order. */
    public static <A, B> List<B> inRuns(List<A> items, int length, Function<List<A>, List<B>> task) {
        List<B> joined = new ArrayList<>();
        map(
                        (items.size() + length - 1) / length,
                        i -> task.apply(items.subList(i * length, Math.min(items.size(), (i + 1) * length))))
                .forEach(joined::addAll);
        return joined;
    }

    /** Does some work, and shares it out only if it is large enough to pay for that. */
    public static <T> T sharedIf(boolean large, Supplier<T> work) {
        return large ? work.get() : Parallelism.with(SERIAL, work);
    }

    private static final class Batch<T> implements Runnable {
        private final IntFunction<T> task;
        private final AtomicReferenceArray<T> results;
        private final Context context = Context.current().forTask();
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        /** The failure of the lowest number is kept, so that it does not depend on the threads. Later tasks are skipped. */
        private volatile int failed = Integer.MAX_VALUE;

        private volatile @Nullable Throwable failure;

        Batch(int count, IntFunction<T> task) {
            this.task = task;
            this.results = new AtomicReferenceArray<>(count);
            this.unfinished = new CountDownLatch(count);
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
                try {
                    if (i < failed) {
                        checkInterrupt();
                        int index = i;
                        results.set(i, context.run(() -> task.apply(index)));
                    }
                } catch (RuntimeException | Error e) {
                    fail(i, e);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private synchronized void fail(int index, Throwable cause) {
            if (index < failed) {
                failure = cause;
                failed = index;
            }
        }

        List<T> results() {
            try {
                unfinished.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                checkInterrupt();
            }
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
            List<T> list = new ArrayList<>(results.length());
            for (int i = 0; i < results.length(); i++) {
                list.add(results.get(i));
            }
            return list;
        }
    }
}
