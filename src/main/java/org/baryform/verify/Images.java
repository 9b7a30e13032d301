package org.baryform.verify;

import java.util.function.BiFunction;
import org.baryform.form.BoundaryForm;
import java.util.concurrent.ConcurrentHashMap;
import org.baryform.blend.FalkWinther;
import org.baryform.form.Form;
import java.util.HashMap;
import org.baryform.simplex.IndexSet;
import java.util.function.IntFunction;
import java.util.Map;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;
import org.baryform.space.Poincare;
import org.baryform.form.Point;
import java.util.function.Supplier;

/**
 * The paper's operators applied to one form, with vertex sets as masks. Each is computed once, since many claims use
 * it. For one thread.
 */
class Images {
    private static final Map<Integer, IndexSet> SETS = new ConcurrentHashMap<>();

    final Form u;
    private final Map<String, Object> known = new HashMap<>();
    private final PairTable fibre;
    private final PairTable coefficient;
    private final PairTable reduced;
    private final PairTable blocks;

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

    Images(Form u) {
        this.u = u;
        int n = u.dimension();
        fibre = new PairTable(n, (I, J) -> R(set(I), set(J)));
        coefficient = new PairTable(n, (I, J) -> A(set(I), set(J)));
        reduced = new PairTable(n, (I, J) -> withoutPower(A(I, J), I, J));
        blocks = new PairTable(n, (I, unused) -> E(set(I)));
    }

    static IndexSet set(int mask) {
        IndexSet set = SETS.get(mask);
        return set != null ? set : SETS.computeIfAbsent(mask, key -> Masks.toSet(mask));
    }

    /** λ_I^(-s) times a form, which must cancel. */
    static Form withoutPower(Form form, int I, int J) {
        return form.isZero() ? form : form.over(set(I), Integer.bitCount(J) - 1).cancel();
    }

    /** Σ_i (−1)^i cochain(J(î)). */
    static Form delta(int J, IntFunction<Form> cochain) {
        Form sum = cochain.apply(J & (J - 1));
        for (int rest = J & (J - 1); rest != 0; rest &= rest - 1) {
            sum = plus(sum, Masks.sign(J, Masks.first(rest)), cochain.apply(J ^ Integer.lowestOneBit(rest)));
        }
        return sum;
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
    Images on(Form other) {
        return new Images(other);
    }

    Images d() {
        return remember("d", Images.class, () -> on(u.d()));
    }

    BoundaryForm trace() {
        return remember("trace", BoundaryForm.class, u::boundaryTrace);
    }

    Form R(IndexSet I, IndexSet J) {
        return FalkWinther.R(I, J, u);
    }

    Form R(int I, int J) {
        return fibre.get(I, J);
    }

    Form A(IndexSet I, IndexSet J) {
        return FalkWinther.A(I, J, u);
    }

    Form A(int I, int J) {
        return coefficient.get(I, J);
    }

    /** λ_I^(-s) A. */
    Form reducedA(int I, int J) {
        return reduced.get(I, J);
    }

    Form E(IndexSet I) {
        return FalkWinther.E(I, trace());
    }

    Form E(int I) {
        return blocks.get(I, 0);
    }

    Form E() {
        return remember("E", Form.class, () -> FalkWinther.E(trace()));
    }

    Form Q(IndexSet I) {
        return FalkWinther.Q(I, trace());
    }

    Form poincare(Point a, boolean zeroTrace) {
        return remember("Q " + a + zeroTrace, Form.class, () -> zeroTrace ? Poincare.zeroTraceQ(a, u) : Poincare.Q(a, u));
    }
}
