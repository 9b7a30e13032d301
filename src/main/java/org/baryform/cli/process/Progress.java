package org.baryform.cli.process;

import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;

/** One line on a terminal that shows how far long work has come, and is wiped at its end. Elsewhere it shows nothing. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 40;

    private final PrintStream errors;
    private final boolean terminal;

    public Progress(Console console) {
        errors = console.errors();
        terminal = console.terminal().getAsBoolean();
    }

    public void show(String text) {
        if (terminal) {
            errors.print("\r" + text + " ".repeat(Math.max(0, WIDTH - text.length())));
        }
    }

    /** Shows each new percentage after a text, given the share that is done. Any thread may report. */
    public DoubleConsumer percent(String before) {
        AtomicInteger shown = new AtomicInteger(-1);
        return done -> {
            int percent = (int) (100 * done);
            if (shown.getAndAccumulate(percent, Math::max) < percent) {
                show(before + percent + "%");
            }
        };
    }

    @Override
    public void close() {
        if (terminal) {
            errors.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
