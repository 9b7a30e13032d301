package org.baryform.form.internal;

import org.baryform.exact.internal.Hook;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Simplex;

/** Lets the other packages reach the terms of forms, without that being API. */
public final class TermAccess {
    /** What the package {@code form} supplies when {@link Simplex} is initialised. */
    public interface Access {
        Terms terms(Form form);

        Terms terms(BoundaryForm form);

        Form form(Terms least);
    }

    private static final Hook<Access> HOOK = new Hook<>(() -> Simplex.of(0));

    private TermAccess() {}

    public static void install(Access supplied) {
        HOOK.set(supplied);
    }

    /** Normal, at the least degree. */
    public static Terms terms(Form form) {
        return HOOK.get().terms(form);
    }

    /** As {@link Boundary} stores them. */
    public static Terms terms(BoundaryForm form) {
        return HOOK.get().terms(form);
    }

    /** The form of any terms. */
    public static Form form(Terms terms) {
        return HOOK.get().form(NormalForm.of(terms));
    }

    /** The form of terms that are known to be normal and at their least degree. */
    public static Form formOfLeast(Terms least) {
        return HOOK.get().form(least);
    }
}
