package org.baryform.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;

/**
 * jqwik arbitraries of forms, index sets and cells.
 *
 * <p>A form is a short list of basis functions with small coefficients. It shrinks towards fewer terms, earlier basis
 * functions, and coefficients of 1, so a counterexample usually ends as one monomial. Every method throws
 * {@link IllegalArgumentException} if its arguments are out of range.
 */
public final class FormArbitraries {
    private static final int MOST_TERMS = 8;

    private FormArbitraries() {}

    /** {@return rationals with numerators from −9 to 9 and denominators from 1 to 6, shrinking towards 0} */
    public static Arbitrary<BigFraction> fractions() {
        return Combinators.combine(
                        Arbitraries.integers().between(-9, 9),
                        Arbitraries.integers().between(1, 6))
                .as((p, q) -> new BigFraction(p.intValue(), q.intValue()));
    }

    /**
     * {@return elements of a space}
     *
     * @param <T> the forms of the space
     * @param space any space
     */
    public static <T> Arbitrary<T> elements(Space<T> space) {
        int dimension = space.dimension();
        Arbitrary<Map.Entry<Integer, BigFraction>> term = Combinators.combine(
                        Arbitraries.integers()
                                .between(0, Math.max(0, dimension - 1))
                                .withDistribution(net.jqwik.api.RandomDistribution.uniform()),
                        fractions())
                .as(Map::entry);
        return term.list().ofMaxSize(dimension == 0 ? 0 : MOST_TERMS).map(terms -> {
            List<BigFraction> coordinates = new ArrayList<>(Collections.nCopies(dimension, BigFraction.ZERO));
            terms.forEach(entry -> coordinates.set(entry.getKey(), entry.getValue()));
            return space.form(coordinates);
        });
    }

    /**
     * {@return k-forms of degree at most r, shrinking towards lower degrees too}
     *
     * @param n the dimension
     * @param k the order
     * @param r the highest degree, from 0
     */
    public static Arbitrary<Form> forms(int n, int k, int r) {
        Checks.atLeast("the degree r", r, 0);
        return Arbitraries.oneOf(IntStream.rangeClosed(0, r)
                .mapToObj(degree -> elements(Space.full(n, k, degree)))
                .toList());
    }

    /**
     * {@return forms in P_r^-Λ^k}
     *
     * @param n the dimension
     * @param k the order
     * @param r the degree, from 1
     */
    public static Arbitrary<Form> trimmedForms(int n, int k, int r) {
        Checks.atLeast("the degree r", r, 1);
        return Arbitraries.oneOf(IntStream.rangeClosed(1, r)
                .mapToObj(degree -> elements(Space.trimmed(n, k, degree)))
                .toList());
    }

    /**
     * {@return boundary k-forms of degree at most r}
     *
     * @param n the dimension, from 1
     * @param k the order
     * @param r the highest degree, from 0
     */
    public static Arbitrary<BoundaryForm> boundaryForms(int n, int k, int r) {
        Checks.atLeast("the dimension n", n, 1);
        return forms(n, k, r).map(Form::boundaryTrace);
    }

    /**
     * {@return nonempty sets of vertices in any order, shrinking towards few and low vertices}
     *
     * @param n the dimension
     * @param minSize the fewest vertices, from 1
     * @param maxSize the most, up to n + 1
     */
    public static Arbitrary<IndexSet> indexSets(int n, int minSize, int maxSize) {
        Checks.range("the largest size", maxSize, 1, n + 1L);
        Checks.range("the smallest size", minSize, 1, maxSize);
        return Arbitraries.integers()
                .between(0, n)
                .list()
                .uniqueElements()
                .ofMinSize(minSize)
                .ofMaxSize(maxSize)
                .map(vertices -> IndexSet.of(
                        vertices.stream().mapToInt(Integer::intValue).toArray()));
    }

    /**
     * {@return cells of either orientation, shrinking towards the reference cell}
     *
     * @param n the dimension, from 1
     */
    public static Arbitrary<Cell> cells(int n) {
        List<List<BigFraction>> reference = Cell.reference(n).vertices();
        return fractions()
                .list()
                .ofSize(n * (n + 1))
                .map(moves -> IntStream.rangeClosed(0, n)
                        .mapToObj(i -> IntStream.range(0, n)
                                .mapToObj(j -> reference.get(i).get(j).add(moves.get(i * n + j)))
                                .toList())
                        .toList())
                .filter(vertices -> RationalMatrix.ofRows(vertices.stream()
                                        .map(x -> Point.onReferenceCell(x).lambda())
                                        .toList())
                                .rank()
                        == n + 1)
                .map(Cell::of);
    }
}
