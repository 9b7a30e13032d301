package org.baryform.exact;

import org.baryform.exact.internal.BadInput;

/** Thrown when an input or a result would be larger than a {@link Limit} allows. */
public final class LimitExceededException extends BadInput {
    private static final long serialVersionUID = 1L;

    /** The limit that was passed. */
    private final Limit limit;

    /**
     * Makes the refusal of a size, with the limit's present value and how to raise it.
     *
     * @param limit the limit that was passed
     * @param size the size, or {@code Long.MAX_VALUE} if it is too large to count
     * @param role what has that size, as in "the degree"
     */
    public LimitExceededException(Limit limit, long size, String role) {
        super(limit.refusal(size, role));
        this.limit = limit;
    }

    /** {@return the limit that was passed} */
    public Limit limit() {
        return limit;
    }
}
