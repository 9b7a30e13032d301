package org.baryform.exact.internal.modular;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.Parallelism;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Echelon;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.junit.jupiter.api.Test;

/** Residues are held against elimination over the integers, which has its own models, and against closed formulas. */
class LinearAlgebraTest {
    private static final long UNBOUNDED = Long.MAX_VALUE;

    private static RationalMatrix matrix(int rows, int columns, BiFunction<Integer, Integer, BigFraction> entry) {
        return ColumnAccess.matrix(
                rows,
                IntStream.range(0, columns)
                        .mapToObj(j -> SparseVector.of(IntStream.range(0, rows)
                                .mapToObj(i -> entry.apply(i, j))
                                .toList()))
                        .toList());
    }

    private static BigFraction whole(Random random, int bits) {
        return new BigFraction(new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)));
    }

    private static RationalMatrix dense(Random random, int rows, int columns, int bits) {
        return matrix(rows, columns, (i, j) -> whole(random, bits));
    }

    private static RationalMatrix varied(Random random, int rows, int columns) {
        double density = 0.1 + random.nextDouble();
        int bits = random.nextInt(4) == 0 ? 70 : 3;
        int denominators = 1 + random.nextInt(2) * 6;
        return matrix(
                rows,
                columns,
                (i, j) -> random.nextDouble() > density
                        ? q(0)
                        : whole(random, bits).divide(1 + random.nextInt(denominators)));
    }

    private static RationalMatrix diagonal(int size, Supplier<BigFraction> entries) {
        return matrix(size, size, (i, j) -> i.equals(j) ? entries.get() : q(0));
    }

    /** The product of the first primes that a small matrix meets. */
    private static BigFraction firstPrimes(int count) {
        return new BigFraction(Stream.iterate(Modulus.forSumsOf(1), Modulus::next)
                .limit(count)
                .map(Modulus::big)
                .reduce(BigInteger.ONE, BigInteger::multiply));
    }

    private static void assertMethodsAgree(RationalMatrix A, RationalMatrix... rightSides) {
        int rows = A.rowCount();
        List<SparseVector> columns = ColumnAccess.columns(A);
        assertEquals(new Echelon(columns, UNBOUNDED).rank(), ColumnBasis.rank(rows, columns));
        assertEquals(Echelon.nullSpace(rows, columns, UNBOUNDED), ColumnBasis.nullSpace(rows, columns));
        for (RationalMatrix B : rightSides) {
            List<SparseVector> right = ColumnAccess.columns(B);
            assertEquals(
                    Echelon.solve(rows, columns, right, UNBOUNDED),
                    ColumnBasis.factor(rows, columns).apply(right));
        }
        if (rows == columns.size()) {
            assertEquals(Echelon.determinant(columns, UNBOUNDED), Determinant.of(columns));
        }
    }

    @Property(tries = 150, seed = "1")
    void theMethodsAgreeOnEveryShapeAndRank(
            @ForAll @IntRange(max = 20) int rows, @ForAll @IntRange(max = 20) int width, @ForAll long seed) {
        Random random = new Random(seed);
        int columns = random.nextInt(3) == 0 ? rows : width;
        int inner = random.nextInt(rows + 1);
        RationalMatrix A = random.nextBoolean()
                ? varied(random, rows, columns)
                : varied(random, rows, inner).multiply(varied(random, inner, columns));
        A = diagonal(rows, () -> q(1 + random.nextInt(99), 1 + random.nextInt(99)))
                .multiply(A);
        assertMethodsAgree(A, A.multiply(varied(random, columns, random.nextInt(4))), varied(random, rows, 2));
    }

    /** Modulo the first primes the rank is lower, or the pivots are later, or an inconsistent system has a solution. */
    @Property(tries = 150, seed = "2")
    void noResultRestsOnALuckyPrime(
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll @IntRange(min = 1, max = 9) int width,
            @ForAll @IntRange(min = 1, max = 4) int primes,
            @ForAll long seed) {
        Random random = new Random(seed);
        int columns = random.nextBoolean() ? rows : width;
        BigFraction unseen = firstPrimes(primes).pow(1 + random.nextInt(8));
        int inner = 1 + random.nextInt(rows);
        RationalMatrix A = varied(random, rows, inner)
                .multiply(varied(random, inner, columns))
                .add(matrix(rows, columns, (i, j) -> random.nextInt(rows) == 0 ? unseen : q(0)));
        RationalMatrix consistent = A.multiply(dense(random, columns, 2, 3));
        assertMethodsAgree(
                A, consistent, consistent.add(dense(random, rows, 2, 3).multiply(unseen)));
    }

    @Test
    void aPivotThatTheFirstPrimesMissIsStillTheOneChosen() {
        BigFraction unseen = firstPrimes(3);
        RationalMatrix A = RationalMatrix.ofColumns(
                List.of(List.of(q(1), q(1)), List.of(q(1), unseen.add(1)), List.of(q(0), q(1))));
        assertEquals(
                Optional.of(List.of(SparseVector.of(List.of(unseen.reciprocal().negate(), unseen.reciprocal())))),
                ColumnBasis.factor(2, ColumnAccess.columns(A)).apply(List.of(SparseVector.unit(1))));
    }

    /** The solution has the same first digits as a far shorter one, which is guessed first and must be turned down. */
    @Property(tries = 40, seed = "3")
    void aSolutionThatOnlyBeginsLikeAShortOneIsNotTakenForIt(@ForAll @IntRange(min = 1, max = 60) int digits) {
        BigFraction far = firstPrimes(1).pow(digits);
        RationalMatrix A = RationalMatrix.ofRows(List.of(List.of(far.add(3), q(1)), List.of(q(1), q(2))));
        assertMethodsAgree(A, RationalMatrix.identity(2));
        assertMethodsAgree(
                RationalMatrix.ofRows(List.of(List.of(q(3), q(1)), List.of(q(1), q(2)))),
                RationalMatrix.ofColumns(List.of(List.of(far.add(1), q(1)))));
    }

    @Test
    void aDeterminantSkipsThePrimesThatDivideItsDivisor() {
        Random random = new Random(4);
        BigFraction later = firstPrimes(4).divide(firstPrimes(1));
        assertMethodsAgree(dense(random, 6, 6, 4)
                .multiply(diagonal(6, () -> random.nextBoolean() ? later : q(1)))
                .multiply(dense(random, 6, 6, 4)));
    }

    @Test
    void entriesMayHaveThousandsOfDigits() {
        Random random = new Random(5);
        RationalMatrix deficient = dense(random, 4, 2, 4000).multiply(dense(random, 2, 5, 4000));
        assertMethodsAgree(deficient, deficient.multiply(dense(random, 5, 1, 7000)), dense(random, 4, 1, 7000));
        assertMethodsAgree(dense(random, 3, 3, 7000), dense(random, 3, 2, 7000));
        RationalMatrix A = dense(random, 13, 13, 7000);
        RationalMatrix X = varied(random, 13, 2);
        assertEquals(Optional.of(X), A.solve(A.multiply(X)));
    }

    private static RationalMatrix hilbert(int n) {
        return matrix(n, n, (i, j) -> q(1, i + j + 1));
    }

    private static BigInteger choose(int n, int k) {
        return Numbers.factorial(n).divide(Numbers.factorial(k)).divide(Numbers.factorial(n - k));
    }

    @Test
    void theHilbertMatrixHasItsKnownInverseAndDeterminant() {
        int n = 40;
        assertEquals(
                matrix(
                        n,
                        n,
                        (i, j) -> new BigFraction(choose(n + i, n - j - 1)
                                        .multiply(choose(n + j, n - i - 1))
                                        .multiply(choose(i + j, i).pow(2)))
                                .multiply(Numbers.sign(i + j) * (i + j + 1))),
                hilbert(n).inverse());
        BigInteger reciprocal = BigInteger.ONE;
        for (int k = 1; k < n; k++) {
            reciprocal = reciprocal.multiply(choose(2 * k, k).pow(2).multiply(BigInteger.valueOf(2L * k + 1)));
        }
        assertEquals(new BigFraction(BigInteger.ONE, reciprocal), hilbert(n).determinant());
    }

    /** Sylvester's matrices meet Hadamard's bound, so one prime too few would show. */
    @Test
    void aDeterminantMayBeAsLargeAsItsBound() {
        for (int n = 16; n <= 128; n *= 2) {
            RationalMatrix H = matrix(n, n, (i, j) -> q(Numbers.sign(Integer.bitCount(i & j))));
            assertEquals(q(n).pow(n / 2), H.determinant());
        }
    }

    @Test
    void largeSystemsAreSolvedAlikeOnOneThreadAndOnMany() {
        Random random = new Random(6);
        RationalMatrix A = dense(random, 340, 330, 30);
        RationalMatrix X = varied(random, 330, 3);
        RationalMatrix B = A.multiply(X);
        assertEquals(Optional.of(X), A.solve(B));
        assertEquals(Optional.of(X), Parallelism.with(Runnable::run, () -> A.solve(B)));
        assertEquals(Optional.empty(), A.solve(dense(random, 340, 1, 3)));
        RationalMatrix C = dense(random, 14, 14, 9);
        assertMethodsAgree(C, varied(random, 14, 300));
    }

    @Test
    void aSparseMatrixThatFillsInIsHandedToResidues() {
        Random random = new Random(7);
        int n = 220;
        RationalMatrix A = matrix(n, n, (i, j) -> i.equals(j) || random.nextInt(20) == 0 ? whole(random, 20) : q(0));
        RationalMatrix X = varied(random, n, 1);
        List<String> stages = new ArrayList<>();
        Context listening = Context.current().withProgress((stage, done) -> stages.add(stage));
        RationalMatrix band = matrix(n, n, (i, j) -> q(i.equals(j) ? 1 : i == j + 1 ? -1 : 0));
        assertEquals(n, listening.run(band::rank));
        assertEquals(List.of(), stages);
        assertEquals(Optional.of(X), listening.run(() -> A.solve(A.multiply(X))));
        assertTrue(stages.contains("eliminating"), stages::toString);
    }

    /** With a unit triangle, or one long entry in the last place, the numbers of elimination do not multiply up. */
    @Property(tries = 12, seed = "11")
    void longEntriesThatDoNotSpreadAreEliminatedWithinTheBudget(
            @ForAll @IntRange(min = 12, max = 24) int n,
            @ForAll @IntRange(min = 1000, max = 4000) int bits,
            @ForAll long seed) {
        Random random = new Random(seed);
        RationalMatrix triangle = matrix(n, n, (i, j) -> i > j ? whole(random, bits) : q(i.equals(j) ? 1 : 0));
        for (RationalMatrix A : List.of(triangle, triangle.transpose())) {
            List<SparseVector> columns = ColumnAccess.columns(A);
            assertEquals(q(1), Echelon.determinant(columns, LinearAlgebra.budget(n, columns, 1)));
            assertEquals(n, new Echelon(columns, LinearAlgebra.budget(n, columns, 0)).rank());
        }
        List<SparseVector> corner =
                ColumnAccess.columns(matrix(n, n, (i, j) -> whole(random, i + j == 2 * n - 2 ? 4 * bits : 3)));
        List<SparseVector> right = ColumnAccess.columns(dense(random, n, 1, 3));
        long budget = LinearAlgebra.budget(n, corner, 1);
        assertEquals(Determinant.of(corner), Echelon.determinant(corner, budget));
        assertEquals(ColumnBasis.factor(n, corner).apply(right), Echelon.solve(n, corner, right, budget));
    }

    /** The determinant of L U is the product of the diagonal of U. */
    @Property(tries = 6, seed = "12")
    void longEntriesThatSpreadAreHandedToResidues(@ForAll @IntRange(min = 16, max = 20) int n, @ForAll long seed) {
        Random random = new Random(seed);
        RationalMatrix L = matrix(n, n, (i, j) -> i > j ? whole(random, 3) : q(i.equals(j) ? 1 : 0));
        RationalMatrix U = matrix(n, n, (i, j) -> i <= j ? whole(random, 600) : q(0));
        RationalMatrix A = L.multiply(U);
        List<SparseVector> columns = ColumnAccess.columns(A);
        assertThrows(Echelon.OverBudget.class, () -> Echelon.determinant(columns, LinearAlgebra.budget(n, columns, 1)));
        assertEquals(
                IntStream.range(0, n).mapToObj(i -> U.get(i, i)).reduce(q(1), BigFraction::multiply), A.determinant());
        assertEquals(0, LinearAlgebra.budget(n, ColumnAccess.columns(dense(random, n, n, 300)), n));
    }

    @Property(tries = 60, seed = "8")
    void noLimitRefusesWhatEliminationAnswers(@ForAll @IntRange(min = 1, max = 90) int digits, @ForAll long seed) {
        Random random = new Random(seed);
        RationalMatrix A = varied(random, 13, 12).multiply(dense(random, 12, 14, 2));
        List<SparseVector> columns = ColumnAccess.columns(A);
        List<SparseVector> right = ColumnAccess.columns(A.multiply(dense(random, 14, 1, 2)));
        assertNoNewRefusal(digits, () -> new Echelon(columns, UNBOUNDED).rank(), A::rank);
        assertNoNewRefusal(
                digits, () -> Echelon.nullSpace(13, columns, UNBOUNDED), () -> LinearAlgebra.nullSpace(13, columns));
        assertNoNewRefusal(
                digits,
                () -> Echelon.solve(13, columns, right, UNBOUNDED),
                () -> LinearAlgebra.solve(13, columns, right));
        List<SparseVector> square = columns.subList(0, 13);
        assertNoNewRefusal(
                digits, () -> Echelon.determinant(square, UNBOUNDED), () -> LinearAlgebra.determinant(square));
        assertEquals(A.rank(), Limit.ENTRIES.with(digits, A::rank));
    }

    private static <T> void assertNoNewRefusal(int digits, Supplier<T> elimination, Supplier<T> chosen) {
        try {
            assertEquals(elimination.get(), Limit.DIGITS.with(digits, chosen));
        } catch (LimitExceededException refused) {
            assertThrows(LimitExceededException.class, () -> Limit.DIGITS.with(digits, elimination));
        }
    }

    @Test
    void theLimitsHold() {
        RationalMatrix A = dense(new Random(9), 30, 30, 40);
        assertRefused(() -> Limit.DIGITS.with(200, A::inverse), "past the digits limit of 200");
        assertRefused(() -> Limit.DIGITS.with(20, A::inverse), "past the digits limit of 20");
        assertRefused(() -> Limit.ENTRIES.with(899, A::determinant), "is 900, past the entries limit");
    }

    @Test
    void workStopsSoonAfterAnInterruptInEachStage() {
        RationalMatrix A = dense(new Random(10), 210, 210, 2);
        RationalMatrix H = hilbert(80).multiply(hilbert(80));
        assertStops("eliminating", A::rank);
        assertStops("solving", A::inverse);
        assertStops("taking a determinant", H::determinant);
    }

    private static void assertStops(String name, Supplier<Object> work) {
        Thread caller = Thread.currentThread();
        List<Double> shares = new ArrayList<>();
        Context interrupting = Context.current().withProgress((stage, done) -> {
            if (stage.equals(name)) {
                shares.add(done);
                caller.interrupt();
            }
        });
        assertThrows(CancellationException.class, () -> interrupting.run(() -> Parallelism.with(Runnable::run, work)));
        assertTrue(Thread.interrupted());
        assertEquals(1, shares.size(), name);
    }
}
