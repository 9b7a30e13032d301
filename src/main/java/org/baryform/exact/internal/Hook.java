package org.baryform.exact.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Carries the private parts of a public class to our other packages, without those being API. The class sets it once,
 * when it is initialised.
 */
public final class Hook<T> {
    private final Runnable initialiser;
    private volatile @Nullable T access;

    /** @param initialiser any use of the class that sets the hook */
    public Hook(Runnable initialiser) {
        this.initialiser = initialiser;
    }

    public synchronized void set(T supplied) {
        if (access != null) {
            throw new IllegalStateException("the hook is set already");
        }
        access = supplied;
    }

    public T get() {
        if (access == null) {
            initialiser.run();
        }
        return Objects.requireNonNull(access);
    }
}
