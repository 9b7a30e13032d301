package org.baryform.mesh.internal;

import org.baryform.exact.internal.BadInput;

/** Two cells share a node inside a face, but list the other nodes of that face differently. */
public final class Mismatch extends BadInput {
    private static final long serialVersionUID = 1L;

    private final int first;
    private final int second;

    Mismatch(int first, int second) {
        super(describe("cells", first, second));
        this.first = first;
        this.second = second;
    }

    /** The refusal for a file, which has its own names for the cells. */
    public BadInput withTags(long[] tags) {
        return new BadInput(describe("elements", tags[first], tags[second]));
    }

    private static String describe(String what, long first, long second) {
        return what + " " + first + " and " + second + " share a node inside a face, but disagree on its other nodes;"
                + " check the order of their nodes";
    }
}
