package org.baryform.mesh.internal;

/** Two cells share a node inside a face, but list the other nodes of that face differently. */
public final class Mismatch extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int first;
    private final int second;

    Mismatch(int first, int second) {
        super(describe("cells", first, second));
        this.first = first;
        this.second = second;
    }

    /** The message for a file, which has its own names for the cells. */
    public String describe(long[] tags) {
        return describe("elements", tags[first], tags[second]);
    }

    private static String describe(String what, long first, long second) {
        return what + " " + first + " and " + second + " share a node inside a face, but disagree on its other nodes;"
                + " check the order of their nodes";
    }
}
