package org.baryform.verify;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baryform.exact.Limit;
import org.baryform.exact.Parallelism;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.verify.internal.proof.Run;
import org.baryform.verify.internal.proof.Settings;
import org.baryform.verify.internal.proof.SymbolicRun;
import org.baryform.verify.internal.report.Summary;

/**
 * Proves the paper's claims for a range of n, k and r. Each claim is linear in u, so an exact check on a basis, over
 * all its index sets, is a proof for that space. The claims run on the paper's formula, not on the tuned kernel.
 *
 * <p>Immutable: each setting gives a new verifier.
 *
 * <pre>{@code
 * Report report = Verifier.of(1, 3, 1, 2).withClaims(Set.of(Claim.COCHAIN)).run();
 * }</pre>
 */
public final class Verifier {
    private static final Set<Claim> FOR_ANY_OPERATOR =
            Set.of(Claim.EXTENSION, Claim.COCHAIN, Claim.PRESERVES_FULL, Claim.PRESERVES_TRIMMED);

    private final Settings settings;

    private Verifier(Settings settings) {
        this.settings = settings;
    }

    /**
     * {@return a verifier of all the claims, as corrected, for every order k}
     *
     * @param minN the lowest dimension, from 1
     * @param maxN the highest dimension
     * @param minR the lowest degree, from 1
     * @param maxR the highest degree
     * @throws IllegalArgumentException if a range is empty or passes a {@link Limit}
     */
    public static Verifier of(int minN, int maxN, int minR, int maxR) {
        checkDimensions(minN, maxN);
        Checks.atLeast("the degree r", minR, 1);
        Checks.atLeast("the end of the range of r", maxR, minR);
        Checks.limit(Limit.DEGREE, maxR, "the degree");
        return new Verifier(new Settings(minN, maxN, minR, maxR));
    }

    /**
     * {@return a verifier that proves claims for every degree at once, by one symbolic computation} It covers the extension,
     * cochain and both preservation theorems, and the d relations of R and A. Other claims {@linkplain Outcome#needsDegree need a degree}.
     *
     * @param minN the lowest dimension, from 1
     * @param maxN the highest dimension
     * @throws IllegalArgumentException if the range is empty or passes a {@link Limit}
     */
    public static Verifier ofAllDegrees(int minN, int maxN) {
        checkDimensions(minN, maxN);
        return new Verifier(new Settings(minN, maxN, Settings.ALL_DEGREES, Settings.ALL_DEGREES));
    }

    private static void checkDimensions(int minN, int maxN) {
        Checks.atLeast("the dimension n", minN, 1);
        Checks.atLeast("the end of the range of n", maxN, minN);
        Checks.dimension(maxN);
    }

    Verifier with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Verifier(copy);
    }

    /**
     * {@return a verifier of only these orders}
     *
     * @param minK the lowest order, from 0
     * @param maxK the highest order
     * @throws IllegalArgumentException if the range is empty
     */
    public Verifier withOrders(int minK, int maxK) {
        Checks.atLeast("the order k", minK, 0);
        Checks.atLeast("the end of the range of k", maxK, minK);
        return with(copy -> {
            copy.minK = minK;
            copy.maxK = maxK;
        });
    }

    /**
     * {@return a verifier of only these claims, each of which must then have a case for the run to pass}
     *
     * @param claims at least one claim
     * @throws IllegalArgumentException if there is none
     */
    public Verifier withClaims(Collection<Claim> claims) {
        Checks.atLeast("the number of claims", claims.size(), 1);
        return with(copy -> copy.named = Set.copyOf(claims));
    }

    /** {@return a verifier of the claims as the arXiv version prints them, some of which are false} */
    public Verifier asPrinted() {
        return with(copy -> copy.asPrinted = true);
    }

    /**
     * {@return a verifier of one share of the basis functions} The claims are proved once every share has passed.
     *
     * @param index from 1 to count
     * @param count the number of shares
     * @throws IllegalArgumentException if the index is out of range
     */
    public Verifier withShard(int index, int count) {
        Checks.atLeast("the number of shards", count, 1);
        Checks.range("the shard", index, 1, count);
        return with(copy -> {
            copy.shard = index - 1;
            copy.shards = count;
        });
    }

    /**
     * {@return a verifier of the trace, cochain and preservation claims for an operator of your own}
     * The check is a proof only if the operator is linear.
     *
     * @param operator takes data of any order k &lt; n, and may be called from several threads. If it throws
     *     {@link org.baryform.form.NotPolynomialException}, that is a counterexample.
     */
    public Verifier withOperator(Function<BoundaryForm, Form> operator) {
        return withRationalOperator(u -> RationalForm.of(operator.apply(u)));
    }

    /**
     * {@return a verifier as from {@link #withOperator}, for an operator with rational results}
     *
     * @param operator takes data of any order k &lt; n, and may be called from several threads
     */
    public Verifier withRationalOperator(Function<BoundaryForm, RationalForm> operator) {
        return with(copy -> copy.operator = operator);
    }

    /**
     * {@return a verifier that works on this executor, in place of the common fork-join pool}
     *
     * @param executor helps the calling thread; {@code Runnable::run} keeps the basis functions on the caller
     */
    public Verifier withExecutor(Executor executor) {
        return with(copy -> copy.executor = executor);
    }

    /**
     * {@return a verifier that tells how far it is}
     *
     * @param listener is given the share of basis functions done, from 0 to 1, by any of the working threads
     */
    public Verifier withProgress(DoubleConsumer listener) {
        return with(copy -> copy.progress = listener);
    }

    /**
     * Checks the claims. One that fails is not tried on larger spaces.
     *
     * @return the outcomes, which do not depend on the threads
     * @throws IllegalArgumentException if a space passes a {@link Limit}, or a claim was named that does not apply to
     *     an operator of your own, or such an operator is to be checked for every degree
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Report run() {
        Set<Claim> possible = settings.operator == null ? EnumSet.allOf(Claim.class) : FOR_ANY_OPERATOR;
        for (Claim claim : settings.named) {
            if (!possible.contains(claim)) {
                throw new BadInput("the claim " + claim + " is about the paper's own operators");
            }
        }
        Set<Claim> claims = EnumSet.copyOf(settings.named.isEmpty() ? possible : settings.named);
        boolean symbolic = settings.minR == Settings.ALL_DEGREES;
        if (symbolic && settings.operator != null) {
            throw new BadInput("an operator of your own needs a range of degrees");
        }
        Supplier<Summary> run =
                symbolic ? new SymbolicRun(settings, claims)::summary : new Run(settings, claims)::summary;
        return new Report(
                settings.executor == null ? run.get() : Parallelism.with(settings.executor, run),
                settings.operator != null);
    }
}
