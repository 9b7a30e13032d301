package org.baryform.exact.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;

/** A named part of long work, which tells the listener of its {@link Context} how far it has come. */
public final class Stage {
    /** A stage of fewer steps is over too soon to be worth showing. */
    private static final int FEWEST_STEPS = 200;

    private final ObjDoubleConsumer<String> listener = Context.current().progress();
    private final String name;
    private final int steps;
    private int done;

    public Stage(String name, int steps) {
        this.name = name;
        this.steps = steps;
    }

    /** {@link Tasks#map}, as a stage with a step for each task. */
    public static <T> List<T> map(String name, int count, IntFunction<T> task) {
        Stage stage = new Stage(name, count);
        return Tasks.map(count, i -> {
            T result = task.apply(i);
            stage.advance(1);
            return result;
        });
    }

    /** Any thread may report, and the listener hears the shares in order. */
    public synchronized void advance(int more) {
        done += more;
        if (steps >= FEWEST_STEPS) {
            listener.accept(name, (double) done / steps);
        }
    }
}
