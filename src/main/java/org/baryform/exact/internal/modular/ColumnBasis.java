package org.baryform.exact.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;

/**
 * The pivots of a matrix: the columns that are independent of those before them.
 *
 * <p>The pivots modulo a prime are certainly independent. They are the true ones if each other column is exactly a
 * combination of the pivots before it. If one is not, the prime was unlucky, and the next is tried.
 */
final class ColumnBasis {
    /** The most that {@link Limit#DIGITS} can be. */
    static final long MOST_DIGITS = 100_000_000;

    private final WholeMatrix matrix;
    private final Lifting lifting;
    /** Columns that are no pivots, and the solutions that give them. */
    private final int[] others;

    private final List<Fractions> relations;

    private ColumnBasis(WholeMatrix matrix, Lifting lifting, int[] others, List<Fractions> relations) {
        this.matrix = matrix;
        this.lifting = lifting;
        this.others = others;
        this.relations = relations;
    }

    /** Unless the null space is wanted, the columns after as many pivots as rows need no proof, and get none. */
    private static ColumnBasis of(int rows, List<SparseVector> columns, boolean forNullSpace) {
        WholeMatrix matrix = WholeMatrix.of(rows, columns);
        List<SparseVector> entries = matrix.entries();
        for (Modulus prime = Modulus.forSumsOf(Math.min(rows, columns.size())); ; prime = prime.next()) {
            Lifting lifting = new Lifting(prime, rows, entries);
            int[] pivots = lifting.pivots();
            int end = forNullSpace || pivots.length < rows || rows == 0 ? columns.size() : pivots[rows - 1];
            int[] others = IntStream.range(0, end)
                    .filter(j -> Arrays.binarySearch(pivots, j) < 0)
                    .toArray();
            Optional<List<Fractions>> relations = lift(
                            lifting,
                            Arrays.stream(others).mapToObj(entries::get).toList())
                    .filter(found -> IntStream.range(0, others.length)
                            .allMatch(i -> usesOnlyEarlier(found.get(i), pivots, others[i])));
            if (relations.isPresent()) {
                return new ColumnBasis(matrix, lifting, others, relations.get());
            }
        }
    }

    /** The expansion of a fraction is as long as its two parts together, and more, so it gets more room. */
    private static Optional<List<Fractions>> lift(Lifting lifting, List<SparseVector> right) {
        return Limit.DIGITS.with(Math.min(MOST_DIGITS, 4 * Limit.DIGITS.get()), () -> lifting.solve(right));
    }

    private static boolean usesOnlyEarlier(Fractions relation, int[] pivots, int column) {
        return IntStream.range(0, pivots.length)
                .allMatch(k -> pivots[k] < column || relation.numerators().isZero(k));
    }

    static int rank(int rows, List<SparseVector> columns) {
        // Each column past the rank needs a proof, so the side with fewer is taken.
        return columns.size() > rows
                ? rank(columns.size(), SparseVector.transpose(rows, columns))
                : pivots(rows, columns).length;
    }

    static int[] pivots(int rows, List<SparseVector> columns) {
        return of(rows, columns, false).lifting.pivots();
    }

    static List<SparseVector> nullSpace(int rows, List<SparseVector> columns) {
        ColumnBasis basis = of(rows, columns, true);
        List<SparseVector> combinations = basis.unscaled(
                basis.relations,
                Arrays.stream(basis.others)
                        .mapToObj(basis.matrix.columns()::get)
                        .toList());
        return Tasks.map(
                basis.others.length,
                i -> SparseVector.unit(basis.others[i]).add(combinations.get(i).times(BigFraction.MINUS_ONE)));
    }

    /** Eliminates once, and gives what solves for any right sides. */
    static Function<List<SparseVector>, Optional<List<SparseVector>>> factor(int rows, List<SparseVector> columns) {
        ColumnBasis basis = of(rows, columns, false);
        return right -> {
            List<WholeMatrix.Column> scaled = Tasks.map(right, basis.matrix::scale);
            return lift(
                            basis.lifting,
                            scaled.stream().map(WholeMatrix.Column::entries).toList())
                    .map(solutions -> basis.unscaled(solutions, scaled));
        };
    }

    /** Turns solutions for scaled right sides into combinations of the columns as they were given. */
    private List<SparseVector> unscaled(List<Fractions> solutions, List<WholeMatrix.Column> right) {
        int[] pivots = lifting.pivots();
        List<BigFraction> ofPivots = new ArrayList<>();
        Arrays.stream(pivots).forEach(j -> ofPivots.add(matrix.columns().get(j).factor()));
        Fractions factors = Fractions.of(ofPivots);
        return Tasks.map(right.size(), j -> {
            Fractions solution = solutions.get(j);
            BigFraction factor = right.get(j).factor();
            IntegerVector numerators = solution.numerators().times(factor.getDenominator());
            IntegerVector products = new IntegerVector(pivots.length, numerators.width());
            for (int k = 0; k < pivots.length; k++) {
                products.addProduct(k, numerators, k, factors.numerators(), k, 1);
            }
            return SparseVector.gather(
                    pivots,
                    products,
                    solution.denominator().multiply(factors.denominator()).multiply(factor.getNumerator()));
        });
    }
}
