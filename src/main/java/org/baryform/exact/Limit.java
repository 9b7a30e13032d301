package org.baryform.exact;

import java.util.Locale;
import org.baryform.exact.internal.Limits;

/**
 * The limits on size that turn a runaway computation into a prompt {@link LimitExceededException}.
 *
 * <p>Each holds for the whole process. It starts from the system property {@code baryform.limit.NAME}, if there is
 * one, where NAME is its {@link #label()}; {@link #set} changes it later.
 */
public enum Limit {
    /** The dimension of a simplex: 32, and never more than 62, since a set of vertices is one machine word. */
    DIMENSION(32, 62),
    /** The polynomial degree of a form: 1,000. */
    DEGREE(1_000, 1_000_000),
    /** The terms of a form, the functions of a basis, or the vertex sets of a formula: 5,000,000. */
    TERMS(5_000_000, 500_000_000),
    /** The entries of a table or a dense matrix: 50,000,000. */
    ENTRIES(50_000_000, 2_000_000_000),
    /** The decimal digits of a numerator or denominator: 20,000. */
    DIGITS(20_000, 100_000_000),
    /** The depth of brackets, signs and powers in an expression: 200. */
    NESTING(200, 100_000),
    /** The bytes of an input file: 500,000,000. */
    BYTES(500_000_000, 2_000_000_000);

    static {
        Limits.install(Limit::refusal);
    }

    private final long ceiling;

    @SuppressWarnings("ImmutableEnumChecker") // A limit is a process-wide setting by design.
    private volatile long value;

    Limit(long standard, long ceiling) {
        this.ceiling = ceiling;
        this.value = Math.max(1, Math.min(ceiling, Long.getLong("baryform.limit." + label(), standard)));
    }

    /** {@return the name in lower case, as messages and the command line spell it} */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return the largest size now allowed} */
    public long get() {
        return value;
    }

    /**
     * Changes this limit for the whole process.
     *
     * @param largest the largest size to allow
     * @throws IllegalArgumentException if that is less than 1, or more than the implementation can hold
     */
    public void set(long largest) {
        if (largest < 1 || largest > ceiling) {
            throw new IllegalArgumentException(
                    "the limit on " + label() + " must be between 1 and " + ceiling + ", but is " + largest);
        }
        value = largest;
    }

    private LimitExceededException refusal(long size, String role) {
        String advice = size > ceiling
                ? ", which can be raised only as far as " + ceiling
                : "; raise it with --limit " + label() + "=N, or Limit." + name() + ".set(N) in Java";
        String amount = size == Long.MAX_VALUE ? "too large to count" : Long.toString(size);
        return new LimitExceededException(
                this, role + " is " + amount + ", past the " + label() + " limit of " + value + advice);
    }
}
