package org.baryform.form.internal;

import java.util.Objects;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.jspecify.annotations.Nullable;

/** Lets the other packages reach the terms of forms, without that being API. */
public final class TermAccess {
    /** What the package {@code form} supplies when {@link Simplex} is initialised. */
    public interface Access {
        Terms terms(Form form);

        Terms terms(BoundaryForm form);

        Form form(Terms least);
    }

    private static volatile @Nullable Access access;

    private TermAccess() {}

    public static void install(Access supplied) {
        access = supplied;
    }

    private static Access access() {
        if (access == null) {
            Simplex.of(0);
        }
        return Objects.requireNonNull(access);
    }

    /** Normal, at the least degree. */
    public static Terms terms(Form form) {
        return access().terms(form);
    }

    /** As {@link Boundary} stores them. */
    public static Terms terms(BoundaryForm form) {
        return access().terms(form);
    }

    /** The form of any terms. */
    public static Form form(Terms terms) {
        return access().form(NormalForm.of(terms));
    }

    /** The form of terms that are known to be normal and at their least degree. */
    public static Form formOfLeast(Terms least) {
        return access().form(least);
    }
}
