package org.baryform.exact;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Remedy;

/**
 * The limits on size that turn a runaway computation into a prompt {@link LimitExceededException}.
 *
 * <p>Each holds for the whole process. It starts from the system property {@code baryform.limit.NAME}, if there is
 * one, where NAME is its {@link #label()}; {@link #set} changes it later, and {@link #with} for one piece of work. While such a property is no positive whole
 * number, or names no limit, whatever needs the limit throws {@link IllegalArgumentException}.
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

    private static final String PROPERTY = "baryform.limit.";

    private final long standard;
    private final long ceiling;

    /** 0 until it is set or first needed. */
    @SuppressWarnings("ImmutableEnumChecker") // A limit is a process-wide setting by design.
    private volatile long value;

    Limit(long standard, long ceiling) {
        this.ceiling = ceiling;
        this.standard = standard;
    }

    private long initial() {
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith(PROPERTY)
                    && Arrays.stream(values()).noneMatch(limit -> name.equals(PROPERTY + limit.label()))) {
                throw new BadInput("the system property " + name + " names no limit: they are "
                        + Arrays.stream(values()).map(Limit::label).collect(Collectors.joining(", ")));
            }
        }
        String given = System.getProperty(PROPERTY + label());
        Long number = given == null ? Long.valueOf(standard) : Long.getLong(PROPERTY + label());
        if (number == null || number < 1) {
            throw new BadInput("the system property " + PROPERTY + label() + " must be a whole number from 1, but is "
                    + Checks.quote(String.valueOf(given)));
        }
        return Math.min(ceiling, number);
    }

    /** {@return the name in lower case, as messages and the command line spell it} */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return the largest size now allowed on this thread} */
    public long get() {
        Long override = Context.current().limits().get(this);
        if (override != null) {
            return override;
        }
        if (value == 0) {
            value = initial();
        }
        return value;
    }

    /**
     * Changes this limit for the whole process.
     *
     * @param largest the largest size to allow
     * @throws IllegalArgumentException if that is less than 1, or more than the implementation can hold
     */
    public void set(long largest) {
        value = checked(largest);
    }

    /**
     * {@return the result of some work, done under another value of this limit}
     * That holds on the calling thread, and on the threads with which this library shares the work, and nowhere else.
     * Meanwhile it takes precedence over {@link #set}.
     *
     * @param <T> the result
     * @param largest the largest size to allow
     * @param work what to do
     * @throws IllegalArgumentException if the size is less than 1, or more than the implementation can hold
     */
    public <T> T with(long largest, Supplier<T> work) {
        Map<Limit, Long> overrides = new EnumMap<>(Limit.class);
        overrides.putAll(Context.current().limits());
        overrides.put(this, checked(largest));
        Context context = Context.current();
        return new Context(overrides, context.executor(), context.progress(), context.notes()).run(work);
    }

    private long checked(long largest) {
        if (largest < 1 || largest > ceiling) {
            throw new BadInput("the limit on " + label() + " must be between 1 and " + ceiling + ", but is " + largest);
        }
        return largest;
    }

    BadInput refusal(long size, String role) {
        String amount = size == Long.MAX_VALUE ? "too large to count" : Long.toString(size);
        String problem = role + " is " + amount + ", past the " + label() + " limit of " + get();
        return size > ceiling
                ? new BadInput(problem + ", which can be raised only as far as " + ceiling)
                : new BadInput(problem, new Remedy(Remedy.Kind.RAISE_LIMIT, label()));
    }
}
