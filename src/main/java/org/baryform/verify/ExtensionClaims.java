package org.baryform.verify;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.baryform.blend.Blending;
import org.baryform.blend.FalkWinther;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;

/** The claims about E and its blocks. */
final class ExtensionClaims {
    private ExtensionClaims() {}

    /** The user's operator, or the paper's formula. */
    private static RationalForm extend(Trial t, Images images) {
        Function<BoundaryForm, RationalForm> operator = t.settings.operator;
        return operator == null
                ? RationalForm.of(images.E())
                : images.remember("operator", RationalForm.class, () -> operator.apply(images.trace()));
    }

    static void extension(Trial t) {
        checkTrace(t, extend(t, t.images));
    }

    static void primal(Trial t) {
        checkTrace(t, FalkWinther.primal(t.images.trace()));
    }

    private static void checkTrace(Trial t, RationalForm extension) {
        for (IndexSet facet : t.simplex.faces(t.n - 1)) {
            RationalForm trace;
            try {
                trace = extension.trace(facet);
            } catch (LimitExceededException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                t.check(false, () -> String.valueOf(e.getMessage()));
                continue;
            }
            Form expected = t.u.trace(facet);
            t.check(
                    extension.dimension() == t.n && trace.equals(RationalForm.of(expected)),
                    () -> "on facet " + facet + " the trace is " + Checks.brief(trace) + ", not " + expected);
        }
    }

    static void cochain(Trial t) {
        RationalForm left = extend(t, t.images).d();
        if (t.k < t.n - 1) {
            t.equal(left, extend(t, t.images.d()));
        } else if (t.settings.asPrinted) {
            t.equal(
                    left,
                    RationalForm.of(t.simplex.zero(t.n)),
                    () -> t.settings.operator == null ? "d(E(" + t.u + "))" : t.u.toString());
        } else {
            t.equal(
                    left,
                    RationalForm.of(
                            t.simplex.volumeForm().multiply(t.images.trace().integral())));
        }
    }

    static void preserves(Trial t) {
        t.in(extend(t, t.images).cancel(), t.isTrimmed() ? Space.trimmed(t.n, t.k, t.r) : Space.full(t.n, t.k, t.r));
    }

    static void blockPolynomial(Trial t) {
        t.forEachNestedPair(0, t.k, (I, J, s) -> {
            Form reduced = t.images.A(I, J);
            t.inFamily(reduced.isZero() ? reduced : t.simplex.phi(Images.set(J)).wedge(reduced), 1);
        });
        t.forEachBlock(I -> t.inFamily(t.images.E(I), 0));
    }

    static void pathsAgree(Trial t) {
        t.equal(Blending.extend(t.images.trace(), Tasks.SERIAL), t.images.E());
    }

    static void relabelling(Trial t) {
        IndexSet exchange = IndexSet.of(
                IntStream.rangeClosed(0, t.n).map(i -> i < 2 ? 1 - i : i).toArray());
        IndexSet cycle = IndexSet.of(
                IntStream.rangeClosed(0, t.n).map(i -> (i + 1) % (t.n + 1)).toArray());
        for (IndexSet permutation : List.of(exchange, cycle)) {
            t.equal(t.images.on(t.u.relabel(permutation)).E(), t.images.E().relabel(permutation));
        }
    }
}
