package org.baryform.cli.process;

import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.baryform.exact.internal.Context;

/** One line on a terminal that shows how far long work has come, and is wiped at its end. Elsewhere it shows nothing. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 40;

    private final PrintStream errors;
    private final boolean terminal;
    /** What the line says of a stage of the library, if anything. */
    private String stage = "";

    public Progress(Console console) {
        errors = console.errors();
        terminal = console.terminal().getAsBoolean();
    }

    /** Does some work, and shows the long stages that the library reports. Each is wiped before any output follows. */
    public static <T> T ofStages(Console console, Supplier<T> work) {
        Progress progress = new Progress(console);
        try {
            return Context.current().withProgress(progress::showStage).run(work);
        } finally {
            progress.showStage("", 1);
        }
    }

    private synchronized void showStage(String name, double done) {
        String text = done < 1 ? name + ": " + (int) (100 * done) + "%" : "";
        if (text.equals(stage)) {
            return;
        }
        stage = text;
        if (text.isEmpty()) {
            close();
        } else {
            show(text);
        }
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
