package org.baryform.verify.internal.proof;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.verify.Claim;
import org.baryform.verify.internal.report.Row;
import org.baryform.verify.internal.report.Summary;
import org.baryform.verify.internal.symbolic.Formula;
import org.jspecify.annotations.Nullable;

/** What a {@link Verifier} is set to do. Never changed once a verifier holds it. */
public final class Settings implements Cloneable {
    /** Stands for the degree in a proof for all of them. */
    public static final int ALL_DEGREES = 0;

    public final int minN;
    public final int maxN;
    public final int minR;
    public final int maxR;
    public int minK = 0;
    public int maxK = Integer.MAX_VALUE;
    public Set<Claim> named = Set.of();
    public boolean asPrinted;
    public int shard;
    public int shards = 1;

    @Nullable
    public Function<BoundaryForm, RationalForm> operator;

    public @Nullable Executor executor;
    public DoubleConsumer progress = done -> {};
    /** Where the claims get the operators from. Tests put faulty ones here, to show that each claim can fail. */
    public Function<Form, OperatorCache> operators = OperatorCache::new;

    /** The same for the proofs for every degree. */
    public Formula formula = new Formula();

    public Settings(int minN, int maxN, int minR, int maxR) {
        this.minN = minN;
        this.maxN = maxN;
        this.minR = minR;
        this.maxR = maxR;
    }

    public Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** The report of a run under these settings. */
    Summary summary(Collection<Row> rows, boolean empty) {
        String request = "-n " + minN + ".." + maxN
                + " -k " + minK + ".." + Math.min(maxK, maxN)
                + " -r " + (minR == ALL_DEGREES ? "all" : minR + ".." + maxR)
                + ", version "
                + Objects.requireNonNullElse(Settings.class.getPackage().getImplementationVersion(), "unreleased");
        return new Summary(List.copyOf(rows), asPrinted, shard + 1, shards, request, empty);
    }
}
