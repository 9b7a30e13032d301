package org.baryform.exact.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * Solves P x = b by Dixon's p-adic lifting, where P has the pivots that a matrix of whole numbers has modulo a prime.
 *
 * <p>After k steps, b = P x + p^k r holds exactly and in every row. A step finds the next digit of x from r modulo p.
 * Since P is independent modulo p, a solution has no p in its denominator. So each of the three ways to end is a proof:
 *
 * <ul>
 *   <li>If no digit fits, there is no solution.
 *   <li>If r is zero, x is the solution.
 *   <li>If x ≡ y/d, then p^k divides P y − d b. If y and d are too small for that to reach p^k, it is zero.
 * </ul>
 */
final class Lifting {
    /** So many right sides are lifted together, and so many before the common denominator is brought up to date. */
    private static final int TOGETHER = 16;

    private static final int ROUND = 8 * TOGETHER;

    private final Modulus modulus;
    private final int rows;
    private final Elimination elimination;
    private final int[] pivots;
    /** The digits of P, by place and then by column. */
    private final double[][][] places;

    Lifting(Modulus modulus, int rows, List<SparseVector> columns) {
        this.modulus = modulus;
        this.rows = rows;
        List<double[][]> digits = Tasks.map(columns, column -> modulus.digits(column, rows));
        elimination = new Elimination(
                modulus, rows, digits.stream().map(column -> column[0].clone()).toArray(double[][]::new));
        pivots = elimination.pivots();
        int count = Arrays.stream(pivots).map(j -> digits.get(j).length).max().orElse(1);
        places = new double[count][pivots.length][];
        double[] zero = new double[rows];
        for (int k = 0; k < pivots.length; k++) {
            double[][] column = digits.get(pivots[k]);
            for (int place = 0; place < count; place++) {
                places[place][k] = place < column.length ? column[place] : zero;
            }
        }
    }

    int[] pivots() {
        return pivots;
    }

    /**
     * The solution for each right side of whole numbers, with an entry for each pivot and not in lowest terms; or nothing
     * if one has none. Solutions tend to share their denominator. So later right sides are first multiplied by that of
     * the earlier ones, which makes x whole, and r zero after half the steps.
     */
    Optional<List<Fractions>> solve(List<SparseVector> right) {
        Stage stage = new Stage("solving", right.size());
        List<Fractions> solutions = new ArrayList<>();
        BigInteger common = BigInteger.ONE;
        while (solutions.size() < right.size()) {
            int done = solutions.size();
            BigInteger scale = common;
            List<SparseVector> round = right.subList(done, Math.min(right.size(), done == 0 ? 1 : done + ROUND));
            for (Unknown unknown : Tasks.inRuns(round, TOGETHER, run -> lift(run, scale))) {
                if (unknown.solution == null) {
                    stage.advance(right.size() - done);
                    return Optional.empty();
                }
                solutions.add(unknown.solution);
                common = Numbers.lcm(common, unknown.solution.denominator());
            }
            stage.advance(round.size());
        }
        return Optional.of(solutions);
    }

    private List<Unknown> lift(List<SparseVector> right, BigInteger scale) {
        List<Unknown> all = right.stream().map(b -> new Unknown(b, scale)).toList();
        List<Unknown> open = new ArrayList<>(all);
        int nextGuess = scale.bitLength() / modulus.bits() + 6;
        for (int steps = 1; !open.isEmpty(); steps++) {
            Numbers.checkBits((long) steps * modulus.bits());
            step(open);
            open.removeIf(Unknown::divideResidual);
            if (steps == nextGuess) {
                BigInteger power = modulus.big().pow(steps);
                open.removeIf(unknown -> unknown.guess(power));
                nextGuess += 1 + steps / 16;
            }
        }
        return all;
    }

    /** Finds one more digit of each x, and takes P times that digit from its r. */
    private void step(List<Unknown> open) {
        double[][] digits = elimination.solve(
                open.stream().map(unknown -> unknown.residual.get(0).clone()).toArray(double[][]::new));
        double[][] negated = new double[digits.length][pivots.length];
        for (int j = 0; j < digits.length; j++) {
            open.get(j).x.append(digits[j]);
            Vectors.add(negated[j], digits[j], -1);
        }
        Tasks.sharedIf(
                open.size() == 1 && (long) rows * pivots.length >= Elimination.SHARED_FROM,
                () -> Tasks.map(places.length, place -> {
                    double[][] targets = new double[open.size()][];
                    Arrays.setAll(targets, j -> open.get(j).residual.get(place));
                    Vectors.addProducts(targets, places[place], negated);
                    return place;
                }));
    }

    /** The state of one system, whose right side has been multiplied by a scale. */
    private final class Unknown {
        private final BigInteger scale;
        private final Expansion x = new Expansion(modulus, pivots.length);
        /** The digits of r, and at least one place more than P has. */
        private final List<double[]> residual = new ArrayList<>();

        private final int placesOfRight;
        private @Nullable Fractions solution;

        Unknown(SparseVector right, BigInteger scale) {
            this.scale = scale;
            Collections.addAll(residual, modulus.digits(right.times(new BigFraction(scale)), rows));
            placesOfRight = residual.size();
            while (residual.size() <= places.length) {
                residual.add(new double[rows]);
            }
        }

        /** Divides r by p, and tells whether that has settled the system. */
        boolean divideResidual() {
            for (int place = 0; place < places.length; place++) {
                modulus.carry(residual.get(place), residual.get(place + 1));
            }
            if (!Vectors.isZero(residual.get(0))) {
                return true;
            }
            residual.add(residual.remove(0));
            modulus.carry(residual.get(0), residual.get(1));
            if (residual.stream().allMatch(Vectors::isZero)) {
                settle(new Fractions(x.wholeNumbers(), BigInteger.ONE));
            }
            return solution != null;
        }

        /** Tells whether the digits so far, which are x modulo a power of p, prove a solution. */
        boolean guess(BigInteger power) {
            x.guess(power).filter(y -> bitsOfError(y) < power.bitLength()).ifPresent(this::settle);
            return solution != null;
        }

        /** A bound on the bits of P y − d b. A number with so many digits is less than that power of p. */
        private long bitsOfError(Fractions y) {
            long digit = modulus.bits() + 1L;
            int longest = IntStream.range(0, pivots.length)
                    .map(k -> y.numerators().get(k).bitLength())
                    .max()
                    .orElse(0);
            long product = places.length * digit
                    + longest
                    + BigInteger.valueOf(pivots.length).bitLength();
            return Math.max(product, placesOfRight * digit + y.denominator().bitLength()) + 1;
        }

        private void settle(Fractions y) {
            solution = new Fractions(y.numerators(), y.denominator().multiply(scale));
        }
    }
}
