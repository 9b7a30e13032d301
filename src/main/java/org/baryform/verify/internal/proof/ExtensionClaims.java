package org.baryform.verify.internal.proof;

import static org.baryform.verify.internal.proof.OperatorCache.set;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** The claims about E and its blocks. */
final class ExtensionClaims {
    private ExtensionClaims() {}

    /** The user's operator, or the paper's formula. */
    private static RationalForm extend(ClaimCheck t, OperatorCache operators) {
        Function<BoundaryForm, RationalForm> operator = t.settings.operator;
        return operator == null
                ? RationalForm.of(operators.E())
                : operators.remember("operator", RationalForm.class, () -> operator.apply(operators.trace()));
    }

    static void extension(ClaimCheck t) {
        checkTrace(t, extend(t, t.operators));
    }

    static void primal(ClaimCheck t) {
        checkTrace(t, t.operators.primal());
    }

    private static void checkTrace(ClaimCheck t, RationalForm extension) {
        for (IndexSet facet : t.simplex.faces(t.n - 1)) {
            RationalForm trace;
            try {
                trace = extension.trace(facet);
            } catch (LimitExceededException e) {
                throw e;
            } catch (BadInput e) {
                t.check(false, () -> String.valueOf(e.getMessage()));
                continue;
            }
            Form expected = t.u.trace(facet);
            t.check(
                    extension.dimension() == t.n && trace.equals(RationalForm.of(expected)),
                    () -> "on facet " + facet + " the trace is " + Checks.brief(trace) + ", not " + expected);
        }
    }

    static void cochain(ClaimCheck t) {
        RationalForm left = extend(t, t.operators).d();
        if (t.k < t.n - 1) {
            t.equal(left, extend(t, t.operators.d()));
        } else if (t.settings.asPrinted) {
            RationalForm zero = RationalForm.of(t.simplex.zero(t.n));
            t.equal(left, zero, () -> t.settings.operator == null ? "d(E(" + t.u + "))" : t.u.toString());
        } else {
            BigFraction flux = t.operators.trace().integral();
            t.equal(left, RationalForm.of(t.simplex.volumeForm().multiply(flux)));
        }
    }

    static void preserves(ClaimCheck t) {
        t.in(extend(t, t.operators).cancel(), t.space);
    }

    static void blockPolynomial(ClaimCheck t) {
        t.forEachNestedPair(0, t.k, (I, J, s) -> {
            Form reduced = t.operators.A(I, J);
            t.inFamily(reduced.isZero() ? reduced : t.simplex.phi(set(J)).wedge(reduced), 1);
        });
        t.forEachBlock(I -> t.inFamily(t.operators.E(I), 0));
    }

    static void pathsAgree(ClaimCheck t) {
        t.equal(Blending.extend(t.operators.trace(), Tasks.SERIAL), t.operators.E());
    }

    /** A set of facets is given by the vertices that they are opposite. */
    static void lifting(ClaimCheck t) {
        for (int opposite = 1; opposite < t.all; opposite++) {
            List<IndexSet> facets = Arrays.stream(Masks.toArray(opposite))
                    .mapToObj(v -> set(t.all ^ (1 << v)))
                    .toList();
            Form lifted = t.operators.L(facets);
            t.inFamily(lifted, 0);
            if (!t.space.isTrimmed()) {
                t.equal(lifted.traceOn(facets), t.u.traceOn(facets));
                t.check(
                        lifted.d().equals(t.operators.d().L(facets)),
                        () -> "from the facets " + facets + ", d L u is not L du");
            }
        }
    }

    /** A transposition and a cycle, which generate every relabelling. */
    static List<IndexSet> generators(int n) {
        return List.of(
                IndexSet.of(
                        IntStream.rangeClosed(0, n).map(i -> i < 2 ? 1 - i : i).toArray()),
                IndexSet.of(
                        IntStream.rangeClosed(0, n).map(i -> (i + 1) % (n + 1)).toArray()));
    }

    static void relabelling(ClaimCheck t) {
        for (IndexSet permutation : generators(t.n)) {
            t.equal(
                    t.operators.on(t.u.relabel(permutation)).E(),
                    t.operators.E().relabel(permutation));
        }
    }
}
