package org.baryform.exact;

/** Thrown when an input or a result would be larger than a {@link Limit} allows. */
public final class LimitExceededException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The limit that was passed. */
    private final Limit limit;

    LimitExceededException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    /** {@return the limit that was passed} */
    public Limit limit() {
        return limit;
    }
}
