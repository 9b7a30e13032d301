package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.FaceNumbering;
import org.baryform.space.internal.Nodes;

/**
 * Decides whether a matrix is that of some quadrature rule, and finds the rule's degree. On the integrands, every rule
 * acts as one on the lattice of their degree does, with some weights. So those weights are fitted.
 */
final class RuleFit {
    /** A rule whose integrals are further off than this is not right for them, whatever its digits. */
    private static final double LARGEST_ERROR = 1e-4;

    /** About how many operations the fit may take, and the search too. Beside other mistakes the fit gets a hundredth. */
    private static final double EFFORT = 2e9;

    private static final int MOST_STARTS = 100;

    private final ElementMatrix model;
    private final int degree;
    private final double[][] theirs;
    private final Tolerance tolerance;

    private final double squaredNorm;

    private final Span span;

    /** The barycentric coordinates of the points whose matrices are independent. */
    private final List<double[]> points = new ArrayList<>();

    /** A rule that explains a matrix: its degree, and the mistakes beside it. */
    private record Rule(int degree, Hypothesis<Verdict> explanation) {}

    private RuleFit(ElementMatrix model, int degree, double[][] theirs, Tolerance tolerance) {
        this.model = model;
        this.degree = degree;
        this.theirs = theirs;
        this.tolerance = tolerance;
        squaredNorm = StatUtils.sumSq(Doubles.flat(theirs));
        Cell cell = model.expected.cell;
        List<Point> lattice = Nodes.of(cell.dimension(), degree, FaceNumbering.LEXICOGRAPHIC).stream()
                .map(Nodes::point)
                .toList();
        double[][][] values = Tabulator.of(cell, model.forms())
                .rounded(lattice.stream().map(cell::coordinates).toList())[0];
        RealMatrix K = MatrixUtils.createRealMatrix(model.K().toDoubles());
        span = new Span(theirs.length * theirs.length);
        for (int p = 0; p < values.length; p++) {
            RealMatrix u = MatrixUtils.createRealMatrix(values[p]);
            double[] products =
                    Doubles.flat(u.multiply(K).multiply(u.transpose()).getData());
            if (span.add(products, 1e-9)) {
                points.add(DoubleCell.round(lattice.get(p).lambda()));
            }
        }
    }

    /**
     * The rule of the highest degree that gives a matrix, with its functions in a known order or in one that a search finds.
     *
     * @param alone whether no other mistake is assumed. With one, a search would have too much freedom to prove anything
     */
    static Optional<Hypothesis<Verdict>> explain(
            ElementMatrix model, double[][] theirs, Tolerance tolerance, boolean alone) {
        int degree = 2 * model.forms().stream().mapToInt(Form::degree).max().orElseThrow();
        double count = (double) MultiIndices.count(model.expected.cell.dimension() + 1, Math.max(0, degree));
        double projection = 4 * count * theirs.length * theirs.length;
        if (degree <= 0 || count * projection > (alone ? EFFORT : EFFORT / 100)) {
            return Optional.empty();
        }
        RuleFit fit = new RuleFit(model, degree, theirs, tolerance);
        List<List<Integer>> known = model.usualOrders();
        double[] ones = Doubles.vector(theirs.length, i -> 1);
        Optional<Rule> best = known.stream()
                .flatMap(order -> fit.rule(new Rearrangement(order, ones)).stream())
                .max(Comparator.comparingInt(Rule::degree));
        Random random = new Random(0);
        double starts = Math.min(alone ? MOST_STARTS : 0, EFFORT / (projection * 2 * theirs.length * theirs.length));
        for (int start = 1; start <= starts && best.isEmpty(); start++) {
            List<Integer> order = new ArrayList<>(known.get(0));
            // The first starts keep the order, since signs may be all that is wrong.
            if (start > starts / 8) {
                Collections.shuffle(order, random);
            }
            double[] signs = start % 2 == 1
                    ? ones.clone()
                    : random.doubles(theirs.length).map(x -> x < 0.5 ? -1 : 1).toArray();
            best = fit.rule(fit.descend(new Rearrangement(order, signs), start > starts / 8));
        }
        return best.map(Rule::explanation);
    }

    /** Changes one sign, or exchanges two functions, for as long as that brings the matrix nearer to those of rules. */
    private Rearrangement descend(Rearrangement start, boolean exchanging) {
        Rearrangement best = start;
        double least = distance(start);
        for (double before = Double.POSITIVE_INFINITY; least < before; ) {
            Tasks.checkInterrupt();
            before = least;
            for (int i = 0; i < theirs.length; i++) {
                for (int j = i; j < (exchanging ? theirs.length : i + 1); j++) {
                    Rearrangement next = new Rearrangement(
                            new ArrayList<>(best.order()), best.factors().clone());
                    Collections.swap(next.order(), i, j);
                    next.factors()[i] *= i == j ? -1 : 1;

                    double distance = distance(next);
                    if (distance < 0.998 * least) {
                        best = next;
                        least = distance;
                    }
                }
            }
        }
        return best.withFewerSigns(i -> true);
    }

    /** The squared relative distance from the matrices of rules. What is left of rounding counts as nothing. */
    private double distance(Rearrangement arrangement) {
        return Math.max(1 - span.squaredFit(arrangement.undo(theirs)) / squaredNorm, 1e-13);
    }

    private Optional<Rule> rule(Rearrangement arrangement) {
        double[] matrix = arrangement.undo(theirs);
        double[] fit = span.fit(matrix);
        double[] fitted = MathArrays.ebeSubtract(matrix, span.residual(matrix));
        Verdict verdict = tolerance.compare(matrix, fitted, theirs.length, entry -> "");
        if (verdict.failed()) {
            return Optional.empty();
        }
        double volume = Rationals.toDouble(model.expected.cell.volume());
        Hypothesis<Double> factor = model.ofFactor(Arrays.stream(fit).sum() / volume, LARGEST_ERROR);
        if (factor.cost() > 1) {
            return Optional.empty();
        }
        double[] weights = MathArrays.scale(1 / (factor.state() * volume), fit);
        // The degree is where the error jumps most, since that of a rule with short constants is nowhere zero.
        int found = 0;
        double jump = 100;
        double[] errors = new double[degree + 1];
        for (int d = 0; d <= degree; d++) {
            double error =
                    Doubles.largest(shares(weights, d).map(share -> share - 1).toArray());
            errors[d] = Math.max(d == 0 ? 1e-13 : errors[d - 1], error);
            if (d > 1 && errors[d - 1] <= LARGEST_ERROR && errors[d] > jump * errors[d - 1]) {
                jump = errors[d] / errors[d - 1];
                found = d - 1;
            }
        }
        // If every symmetric matrix fits, the right sums of rows are all the evidence. Rules in use have positive
        // weights, and miss by far.
        boolean free = found == 1 && 2 * points.size() == theirs.length * (theirs.length + 1);
        boolean usual = errors[2] >= 0.1 && shares(weights, 2).allMatch(share -> share >= -LARGEST_ERROR);
        if (found == 0 || (free && !usual)) {
            return Optional.empty();
        }
        Verdict whole = errors[found] > Math.max(tolerance.relative(), Tolerance.COMPUTED)
                ? new Verdict(Verdict.Kind.ROUNDING, errors[found], "")
                : verdict;
        String how =
                "the quadrature degree is too low: the matrix is that of a rule which is right for integrands up to degree "
                        + found + ", but needs " + degree;
        Hypothesis<Verdict> beside = factor.then(model.ofFunctions(arrangement)).map(any -> whole);
        return Optional.of(new Rule(found, beside.and("quadrature", how, 0)));
    }

    /** The means of the Bernstein polynomials of a degree under some weights, over the true ones, which are all equal. */
    private DoubleStream shares(double[] weights, int d) {
        int variables = points.get(0).length;
        DoubleStream.Builder shares = DoubleStream.builder();
        MultiIndices.forEach(variables, d, alpha -> {
            double[] terms = weights.clone();
            for (int p = 0; p < terms.length; p++) {
                for (int i = 0; i < variables; i++) {
                    terms[p] *= Math.pow(points.get(p)[i], alpha[i]);
                }
            }
            shares.add(StatUtils.sum(terms)
                    * MultiIndices.multinomial(alpha).doubleValue()
                    * MultiIndices.count(variables, d));
        });
        return shares.build();
    }
}
