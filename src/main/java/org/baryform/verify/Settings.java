package org.baryform.verify;

import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.verify.internal.symbolic.Formula;
import org.jspecify.annotations.Nullable;

/** What a {@link Verifier} is set to do. Never changed once a verifier holds it. */
final class Settings {
    /** Stands for the degree in a proof for all of them. */
    static final int ALL_DEGREES = 0;

    final int minN;
    final int maxN;
    final int minR;
    final int maxR;
    int minK = 0;
    int maxK = Integer.MAX_VALUE;
    Set<Claim> named = Set.of();
    boolean asPrinted;
    int shard;
    int shards = 1;

    @Nullable
    Function<BoundaryForm, RationalForm> operator;

    Executor executor = ForkJoinPool.commonPool();
    DoubleConsumer progress = done -> {};
    /** Where the claims get the operators from. Tests put faulty ones here, to show that each claim can fail. */
    Function<Form, OperatorCache> operators = OperatorCache::new;

    /** The same for the proofs for every degree. */
    Formula formula = new Formula();

    Settings(int minN, int maxN, int minR, int maxR) {
        this.minN = minN;
        this.maxN = maxN;
        this.minR = minR;
        this.maxR = maxR;
    }

    Settings(Settings other) {
        this(other.minN, other.maxN, other.minR, other.maxR);
        minK = other.minK;
        maxK = other.maxK;
        named = other.named;
        asPrinted = other.asPrinted;
        shard = other.shard;
        shards = other.shards;
        operator = other.operator;
        executor = other.executor;
        progress = other.progress;
        operators = other.operators;
        formula = other.formula;
    }
}
