package org.baryform.form.internal;

import java.util.function.Function;
import org.baryform.exact.internal.Hook;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Simplex;

/** Lets the other packages reach the terms of forms, without that being API. */
public final class TermAccess {
    /**
     * What the package {@code form} supplies when {@link Simplex} is initialised.
     *
     * @param ofForm the terms of a form
     * @param ofBoundary those of boundary data
     * @param toForm the form of terms that are normal and at their least degree
     */
    public record Access(
            Function<Form, Terms> ofForm, Function<BoundaryForm, Terms> ofBoundary, Function<Terms, Form> toForm) {}

    private static final Hook<Access> HOOK = new Hook<>(() -> Simplex.of(0));

    private TermAccess() {}

    public static void install(Access supplied) {
        HOOK.set(supplied);
    }

    /** Normal, at the least degree. */
    public static Terms terms(Form form) {
        return HOOK.get().ofForm.apply(form);
    }

    /** As {@link Boundary} stores them. */
    public static Terms terms(BoundaryForm form) {
        return HOOK.get().ofBoundary.apply(form);
    }

    /** The form of any terms. */
    public static Form form(Terms terms) {
        return formOfLeast(NormalForm.of(terms));
    }

    /** The form of terms that are known to be normal and at their least degree. */
    public static Form formOfLeast(Terms least) {
        return HOOK.get().toForm.apply(least);
    }
}
