package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * One of the 2^(n−1) polynomial de Rham complexes that start at P_rΛ^0, with or without boundary conditions.
 *
 * <p>After a space of degree ρ, of either family, comes P_ρ^- or P_(ρ−1). At order n those two are the same space.
 * Every complex is exact for r ≥ 0. If r is less than the number of orders from 1 to n that take the full space, then
 * the last space is zero; with boundary conditions all the spaces then are, and the integral is not onto. Immutable.
 */
public final class PolynomialComplex {
    private final List<Space<Form>> spaces;
    private final boolean zeroTrace;

    private PolynomialComplex(List<Space<Form>> spaces, boolean zeroTrace) {
        this.spaces = List.copyOf(spaces);
        this.zeroTrace = zeroTrace;
    }

    /**
     * {@return the complex that takes the trimmed space at the given orders, and the full space at the others}
     *
     * @param n the dimension, from 1
     * @param r the degree of the 0-forms, from 0
     * @param trimmedOrders orders from 1 to n − 1
     * @throws IllegalArgumentException if one is out of range
     */
    public static PolynomialComplex of(int n, int r, Set<Integer> trimmedOrders) {
        Checks.atLeast("the dimension n", n, 1);
        Checks.atLeast("the degree r", r, 0);
        trimmedOrders.forEach(k -> Checks.range("a trimmed order", k, 1, n - 1L));
        List<Space<Form>> spaces = new ArrayList<>(List.of(Space.full(n, 0, r)));
        for (int k = 1; k <= n; k++) {
            int degree = spaces.get(k - 1).degree();
            spaces.add(trimmedOrders.contains(k) ? Space.trimmed(n, k, degree) : Space.full(n, k, degree - 1));
        }
        return new PolynomialComplex(spaces, false);
    }

    /**
     * {@return all 2^(n−1) complexes, from the full one to the trimmed one}
     * In complex i, order k is trimmed if bit k − 1 of i is set.
     *
     * @param n the dimension, from 1
     * @param r the degree of the 0-forms, from 0
     * @throws IllegalArgumentException if one is out of range
     */
    public static List<PolynomialComplex> all(int n, int r) {
        Checks.range("the dimension n", n, 1, Limit.DIMENSION.get());
        Checks.limit(Limit.TERMS, 1L << (n - 1), "the number of complexes");
        return LongStream.range(0, 1L << (n - 1))
                .mapToObj(i ->
                        of(n, r, Arrays.stream(Masks.toArray(2 * i)).boxed().collect(Collectors.toSet())))
                .toList();
    }

    /** {@return the subcomplex of forms with zero trace} */
    public PolynomialComplex withZeroTrace() {
        return new PolynomialComplex(spaces.stream().map(Space::withZeroTrace).toList(), true);
    }

    /** {@return the spaces of orders 0 to n} */
    public List<Space<Form>> spaces() {
        return spaces;
    }

    /**
     * {@return the matrix of d from order k to order k + 1}
     *
     * @param k from 0 to n − 1
     * @throws IllegalArgumentException if it is out of range
     */
    public RationalMatrix d(int k) {
        Checks.range("the order k", k, 0, spaces.size() - 2L);
        return Operators.d(spaces.get(k), spaces.get(k + 1));
    }

    /**
     * {@return the matrix of the Poincaré operator from order k to order k − 1: Q, or Q̊ with boundary conditions}
     *
     * @param k from 1 to n
     * @param a the base point
     * @throws IllegalArgumentException if k is out of range, or the point has another dimension
     */
    public RationalMatrix homotopy(int k, Point a) {
        Checks.range("the order k", k, 1, spaces.size() - 1L);
        Function<Form, Form> operator = u -> zeroTrace ? Poincare.zeroTraceQ(a, u) : Poincare.Q(a, u);
        return Operators.matrix(spaces.get(k), spaces.get(k - 1), operator);
    }

    /** {@return the dimensions of ker d / im d at orders 0 to n, from exact ranks} */
    public List<Integer> cohomology() {
        List<Integer> dimensions = new ArrayList<>();
        int incoming = 0;
        for (int k = 0; k < spaces.size(); k++) {
            int outgoing = k + 1 < spaces.size() ? d(k).rank() : 0;
            dimensions.add(spaces.get(k).dimension() - incoming - outgoing);
            incoming = outgoing;
        }
        return List.copyOf(dimensions);
    }

    /**
     * {@return whether the ranks show the sequence to be exact} Without boundary conditions it starts with the
     * constants; with them it ends with the integral.
     */
    public boolean isExact() {
        int n = spaces.size() - 1;
        List<Integer> expected = new ArrayList<>(Collections.nCopies(n + 1, 0));
        expected.set(zeroTrace ? n : 0, zeroTrace ? Math.min(1, spaces.get(n).dimension()) : 1);
        return cohomology().equals(expected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolynomialComplex complex && spaces.equals(complex.spaces);
    }

    @Override
    public int hashCode() {
        return spaces.hashCode();
    }

    /** {@return the families and degrees, as in P_2 -&gt; P_2^- -&gt; P_1 on the 2-simplex} */
    @Override
    public String toString() {
        StringJoiner chain = new StringJoiner(" -> ");
        spaces.forEach(space -> chain.add("P_" + space.degree() + (space.isTrimmed() ? "^-" : "")));
        return chain + (zeroTrace ? " with zero trace" : "") + " on the "
                + spaces.get(0).simplex();
    }
}
