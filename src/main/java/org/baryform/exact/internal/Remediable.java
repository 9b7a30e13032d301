package org.baryform.exact.internal;

/** A refusal that a user can get round. The message does not say how, since that differs between Java and the shell. */
public final class Remediable extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** What would get round it. */
    public enum Remedy {
        /** Asking for values in doubles, and not for a formula. */
        VALUES,
        /** Saying which form a vector stands for. */
        PROXY,
        /** Giving the data on some faces, and not on all the facets. */
        FACES,
        /** A larger tolerance. */
        TOLERANCE
    }

    private final Remedy remedy;

    public Remediable(String problem, Remedy remedy) {
        super(problem);
        this.remedy = remedy;
    }

    public Remedy remedy() {
        return remedy;
    }
}
