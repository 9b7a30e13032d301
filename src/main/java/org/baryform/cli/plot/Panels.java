package org.baryform.cli.plot;

import java.util.Locale;

/** Which parts of a picture are drawn. */
public enum Panels {
    /** The form, and its trace if it has one. */
    BOTH,
    FORM,
    TRACE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
