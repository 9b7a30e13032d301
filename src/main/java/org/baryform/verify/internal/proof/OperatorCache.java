package org.baryform.verify.internal.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.blend.FalkWinther;
import org.baryform.blend.internal.Reduced;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.RationalForm;
import org.baryform.form.internal.Coboundary;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.Basis;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.Poincare;
import org.baryform.space.PolynomialComplex;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The paper's operators applied to one form, with vertex sets as masks. Each is computed once, since many claims use
 * it. For one thread.
 *
 * <p>R and A are held without their factor λ_I^s, and the claims about them are divided through by the same power.
 */
public class OperatorCache {
    private static final Map<Integer, IndexSet> SETS = new ConcurrentHashMap<>();

    public final Form u;
    private final Map<String, Object> known = new HashMap<>();
    private final PairTable fibre;
    private final PairTable coefficient;

    private final PairTable blocks;
    private final PairTable lambdas;

    /** Remembers a function of two masks. */
    private static final class PairTable {
        private final @Nullable Form[] @Nullable [] rows;
        private final BiFunction<Integer, Integer, Form> function;

        PairTable(int n, BiFunction<Integer, Integer, Form> function) {
            this.rows = new Form[2 << n][];
            this.function = function;
        }

        Form get(int I, int J) {
            @Nullable Form[] row = rows[J];
            if (row == null) {
                row = new Form[rows.length];
                rows[J] = row;
            }
            Form form = row[I];
            if (form == null) {
                form = function.apply(I, J);
                row[I] = form;
            }
            return form;
        }
    }

    public OperatorCache(Form u) {
        this.u = u;
        int n = u.dimension();
        fibre = new PairTable(n, (I, J) -> R(set(I), set(J)));
        coefficient = new PairTable(n, (I, J) -> A(set(I), set(J)));

        blocks = new PairTable(n, (I, unused) -> E(set(I)));
        lambdas = new PairTable(n, (I, unused) -> u.simplex().lambda(set(I)));
    }

    static IndexSet set(int mask) {
        IndexSet set = SETS.get(mask);
        return set != null ? set : SETS.computeIfAbsent(mask, key -> Masks.toSet(mask));
    }

    /** λ_I^(1−s) d(λ_I^s v) = λ_I dv + s dλ_I ∧ v. */
    Form weightedD(int I, int s, Form v) {
        return v.isZero()
                ? v.d()
                : plus(lambda(I).wedge(v.d()), s, lambda(I).d().wedge(v));
    }

    Form lambda(int I) {
        return lambdas.get(I, 0);
    }

    /** Σ_i (−1)^i cochain(J(î)). */
    static Form delta(int J, IntFunction<Form> cochain) {
        return Coboundary.at(set(J), face -> cochain.apply((int) Masks.of(face.toArray())));
    }

    /** a + factor · b. */
    static Form plus(Form a, int factor, Form b) {
        return a.add(b.multiply(factor));
    }

    <T> T remember(String name, Class<T> type, Supplier<T> supplier) {
        Object value = known.get(name);
        if (value == null) {
            value = supplier.get();
            known.put(name, value);
        }
        return type.cast(value);
    }

    /** The same operators on another form. */
    public OperatorCache on(Form other) {
        return new OperatorCache(other);
    }

    OperatorCache d() {
        return remember("d", OperatorCache.class, () -> on(u.d()));
    }

    BoundaryForm trace() {
        return remember("trace", BoundaryForm.class, u::boundaryTrace);
    }

    public Form R(IndexSet I, IndexSet J) {
        return Reduced.R(I, J, TermAccess.terms(u));
    }

    Form R(int I, int J) {
        return fibre.get(I, J);
    }

    Form deltaR(int I, int J) {
        return delta(J, face -> R(I, face));
    }

    public Form A(IndexSet I, IndexSet J) {
        return Reduced.A(I, J, TermAccess.terms(u));
    }

    Form A(int I, int J) {
        return coefficient.get(I, J);
    }

    Form deltaA(int I, int J) {
        return delta(J, face -> A(I, face));
    }

    public Form E(IndexSet I) {
        return FalkWinther.E(I, trace());
    }

    public Form E(int I) {
        return blocks.get(I, 0);
    }

    public Form E() {
        return remember("E", Form.class, () -> FalkWinther.E(trace()));
    }

    public RationalForm primal() {
        return FalkWinther.primal(trace());
    }

    public BigFraction c(int s, int k) {
        return FalkWinther.c(s, u.dimension(), k);
    }

    public Form phi(IndexSet J) {
        return u.simplex().phi(J);
    }

    public List<Integer> cohomology(PolynomialComplex complex) {
        return complex.cohomology();
    }

    public Form L(List<IndexSet> faces) {
        return Blending.extend(u.traceOn(faces), Tasks.SERIAL);
    }

    /** The matrix of the harmonic extension, in the geometric basis. */
    public RationalMatrix H(Space<Form> space, Metric metric) {
        return remember(
                "H " + space + metric,
                RationalMatrix.class,
                () -> HarmonicExtension.of(space, metric).matrix(Basis.of(space)));
    }

    /** The same from some faces. */
    public RationalMatrix H(Space<Form> space, Metric metric, List<IndexSet> faces) {
        return HarmonicExtension.of(space, metric, faces).matrix(Basis.of(space));
    }

    public Form Q(IndexSet I) {
        return FalkWinther.Q(I, trace());
    }

    public Form poincare(Point a, boolean zeroTrace) {
        return remember(
                "Q " + a + zeroTrace, Form.class, () -> zeroTrace ? Poincare.zeroTraceQ(a, u) : Poincare.Q(a, u));
    }
}
