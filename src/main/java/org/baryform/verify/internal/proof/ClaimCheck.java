package org.baryform.verify.internal.proof;

import static org.baryform.verify.internal.proof.OperatorCache.set;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.NotPolynomialException;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.Space;
import org.baryform.verify.internal.report.Failure;
import org.jspecify.annotations.Nullable;

/** The check of one claim on one basis function u. It counts the cases and keeps the first that fails. */
final class ClaimCheck {
    final Settings settings;
    final OperatorCache operators;
    final Form u;
    final Space<Form> space;
    final Simplex simplex;
    final int n;
    final int k;
    final int r;
    /** All the vertices. */
    final int all;

    private final Map<Integer, Space<Form>> spaces = new HashMap<>();
    private long cases;
    private int currentI;
    private int currentJ;
    private int onlyI;
    private int onlyJ;
    private @Nullable Failure failure;

    ClaimCheck(Settings settings, Space<Form> space, OperatorCache operators) {
        this.settings = settings;
        this.space = space;
        this.operators = operators;
        u = operators.u;
        simplex = space.simplex();
        n = simplex.dimension();
        k = space.order();
        r = space.degree();
        all = (int) Masks.all(n + 1);
    }

    /** Leaves only one of the pairs of vertex sets. */
    void restrictTo(int I, int J) {
        onlyI = I;
        onlyJ = J;
    }

    /** A sum that should cancel and does not is a counterexample to any claim. */
    void run(Consumer<ClaimCheck> body) {
        try {
            body.accept(this);
        } catch (NotPolynomialException e) {
            check(false, () -> String.valueOf(e.getMessage()));
        }
    }

    long cases() {
        return cases;
    }

    @Nullable
    Failure failure() {
        return failure;
    }

    /** What to check for a pair of vertex sets, given as masks, where J has s + 1 vertices. */
    interface PairCheck {
        void check(int I, int J, int s);
    }

    /** Every I of at least two vertices. */
    void forEachBlock(IntConsumer check) {
        for (int I = 1; I <= all; I++) {
            if (Integer.bitCount(I) >= 2) {
                currentI = I;
                currentJ = 0;
                check.accept(I);
            }
        }
    }

    /** Every I and every J with s in a range: the arguments of R. */
    void forEachPair(int minS, int maxS, PairCheck check) {
        for (int J = 1; J <= all; J++) {
            int s = Integer.bitCount(J) - 1;
            for (int I = 1; I <= all && s >= minS && s <= maxS; I++) {
                if (onlyI == 0 || (I == onlyI && J == onlyJ)) {
                    currentI = I;
                    currentJ = J;
                    check.check(I, J, s);
                }
            }
        }
    }

    /** Every I of at least two vertices and every J in it with s in a range: the arguments of A. */
    void forEachNestedPair(int minS, int maxS, PairCheck check) {
        forEachPair(minS, maxS, (I, J, s) -> {
            if ((J & ~I) == 0 && Integer.bitCount(I) >= 2) {
                check.check(I, J, s);
            }
        });
    }

    void check(boolean holds, Supplier<String> problem) {
        check(holds, u, u::toString, problem);
    }

    void check(boolean holds, Form form, Supplier<String> expression, Supplier<String> problem) {
        cases++;
        if (!holds && failure == null) {
            String where = (currentI == 0 ? "" : "for I = " + set(currentI))
                    + (currentJ == 0 ? "" : " and J = " + set(currentJ));
            failure = Failure.of(form, r, expression.get(), (where.isEmpty() ? "" : where + ", ") + problem.get());
        }
    }

    /** Works for polynomial and rational forms, and for numbers. */
    <T> void equal(T left, T right) {
        equal(left, right, u::toString);
    }

    /** With an expression for the left side minus the right. */
    <T> void equal(T left, T right, Supplier<String> difference) {
        if (left.equals(right)) {
            cases++;
        } else {
            Supplier<String> sides =
                    () -> "the left side is " + Checks.brief(left) + " but the right side is " + Checks.brief(right);
            check(false, u, difference, sides);
        }
    }

    /** The two have the same trace on the facet opposite a vertex. */
    void equalOnFacet(Form left, Form right, int vertex) {
        if (left.equals(right)) {
            cases++;
        } else {
            IndexSet facet = set(all ^ (1 << vertex));
            equal(left.trace(facet), right.trace(facet));
        }
    }

    /** The form is in the space of u's own family, of its own order and with the degree r + rise. */
    void inFamily(Form form, int rise) {
        if (form.isZero()) {
            cases++;
        } else {
            in(form, spaces.computeIfAbsent(2 * form.order() + rise, key -> ofFamily(form.order(), r + rise)));
        }
    }

    private Space<Form> ofFamily(int order, int degree) {
        return space.isTrimmed() ? Space.trimmed(n, order, degree) : Space.full(n, order, degree);
    }

    void in(Form form, Space<Form> target) {
        check(target.contains(form), () -> Checks.brief(form) + " is not in " + target);
    }
}
