package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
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
import org.baryform.verify.Cause;

/**
 * Decides whether a matrix is that of some quadrature rule, and finds the rule's degree. On the integrands, every rule
 * acts as one on the lattice of their degree does, with some weights. So those weights are fitted.
 */
final class RuleFit {
    /** A rule whose integrals are further off than this is not right for them, whatever its digits. */
    private static final double LARGEST_ERROR = 1e-4;

    /** A rule has many free weights, so any two other causes come first. */
    private static final double COST = 2.25;

    private static final int MOST_STARTS = 100;

    private final ElementMatrix model;
    private final int degree;
    private final Span span;

    /** The barycentric coordinates of the points whose matrices are independent. */
    private final List<double[]> points = new ArrayList<>();

    /** A rule that explains a matrix: its degree, and the mistakes beside it. */
    private record Rule(int degree, Hypothesis<Verdict> explanation) {}

    private RuleFit(ElementMatrix model, List<Form> forms, int degree) {
        this.model = model;
        this.degree = degree;
        Cell cell = model.expected.cell;
        List<Point> lattice = Nodes.of(cell.dimension(), degree, FaceNumbering.LEXICOGRAPHIC).stream()
                .map(Nodes::point)
                .toList();
        double[][][] values = Tabulator.of(cell, forms)
                .rounded(lattice.stream().map(cell::coordinates).toList())[0];
        RealMatrix K = MatrixUtils.createRealMatrix(model.K().toDoubles());
        span = new Span(forms.size() * forms.size());
        for (int p = 0; p < values.length; p++) {
            RealMatrix u = MatrixUtils.createRealMatrix(values[p]);
            if (span.add(Doubles.flat(u.multiply(K).multiply(u.transpose()).getData()), 1e-9)) {
                points.add(DoubleCell.round(lattice.get(p).lambda()));
            }
        }
    }

    /**
     * The rule of the highest degree that gives a matrix, with its functions in a known order or in one that a search finds.
     *
     * @param effort about how many operations the fit may take, and the search too
     */
    static Optional<Hypothesis<Verdict>> explain(
            ElementMatrix model,
            double[][] theirs,
            List<List<Integer>> known,
            Supplier<Rounding> digits,
            double effort) {
        List<Form> forms = model.forms();
        int degree = 2 * forms.stream().mapToInt(Form::degree).max().orElseThrow();
        double count = (double) MultiIndices.count(model.expected.cell.dimension() + 1, Math.max(0, degree));
        double projection = 4 * count * theirs.length * theirs.length;
        if (degree <= 0 || count * projection > effort) {
            return Optional.empty();
        }
        RuleFit fit = new RuleFit(model, forms, degree);
        double[] ones = DoubleStream.generate(() -> 1).limit(theirs.length).toArray();
        Optional<Rule> best = known.stream()
                .flatMap(order -> fit.rule(theirs, new Rearrangement(order, ones), digits).stream())
                .max(Comparator.comparingInt(Rule::degree));
        Random random = new Random(0);
        double starts = Math.min(MOST_STARTS, effort / (projection * 2 * theirs.length * theirs.length));
        for (int start = 1; start <= starts && best.isEmpty(); start++) {
            List<Integer> order = new ArrayList<>(known.get(0));
            // The first starts keep the order, since signs may be all that is wrong.
            if (start > starts / 8) {
                Collections.shuffle(order, random);
            }
            double[] signs = start % 2 == 1
                    ? ones.clone()
                    : random.doubles(theirs.length).map(x -> x < 0.5 ? -1 : 1).toArray();
            best = fit.rule(theirs, fit.descend(theirs, new Rearrangement(order, signs), start > starts / 8), digits);
        }
        return best.map(Rule::explanation);
    }

    /** Changes one sign, or exchanges two functions, for as long as that brings the matrix nearer to those of rules. */
    private Rearrangement descend(double[][] theirs, Rearrangement start, boolean exchanging) {
        Rearrangement best = start;
        double least = distance(start.undo(theirs));
        for (double before = Double.POSITIVE_INFINITY; least < before; ) {
            Tasks.checkInterrupt();
            before = least;
            for (int i = 0; i < theirs.length; i++) {
                for (int j = i; j < (exchanging ? theirs.length : i + 1); j++) {
                    Rearrangement next = new Rearrangement(
                            new ArrayList<>(best.order()), best.factors().clone());
                    Collections.swap(next.order(), i, j);
                    next.factors()[i] *= i == j ? -1 : 1;

                    double distance = distance(next.undo(theirs));
                    if (distance < 0.999 * least) {
                        best = next;
                        least = distance;
                    }
                }
            }
        }
        return best.withFewerSigns();
    }

    /** From the matrices of rules. What is left of rounding counts as nothing. */
    private double distance(double[] matrix) {
        return Math.max(MathArrays.safeNorm(span.residual(matrix)), 1e-10 * MathArrays.safeNorm(matrix));
    }

    private Optional<Rule> rule(double[][] theirs, Rearrangement arrangement, Supplier<Rounding> digits) {
        double[] matrix = arrangement.undo(theirs);
        double[] weights = span.fit(matrix);
        double tolerance = model.expected.tolerance;
        Verdict verdict = Deviation.judge(
                matrix,
                MathArrays.ebeSubtract(matrix, span.residual(matrix)),
                theirs.length,
                tolerance,
                digits,
                entry -> "");
        double volume = Rationals.toDouble(model.expected.cell.volume());
        Hypothesis<Double> factor = model.ofFactor(Arrays.stream(weights).sum() / volume, LARGEST_ERROR);
        if (verdict.failed() || factor.cost() > 1) {
            return Optional.empty();
        }
        // The degree is where the error jumps most, since that of a rule with short constants is nowhere zero.
        int found = 0;
        double jump = 100;
        double[] errors = new double[degree + 1];
        for (int d = 0; d <= degree; d++) {
            double error = shares(weights, d, factor.state() * volume)
                    .map(share -> Math.abs(share - 1))
                    .max()
                    .orElseThrow();
            errors[d] = Math.max(d == 0 ? 1e-13 : errors[d - 1], error);
            if (d > 1 && errors[d - 1] <= LARGEST_ERROR && errors[d] > jump * errors[d - 1]) {
                jump = errors[d] / errors[d - 1];
                found = d - 1;
            }
        }
        // If every symmetric matrix fits, the right sums of rows are all the evidence. Rules in use have positive
        // weights, and miss by far.
        boolean free = 2 * points.size() == theirs.length * (theirs.length + 1);
        if (free
                && found == 1
                && (errors[2] < 0.1
                        || shares(weights, 2, factor.state() * volume).anyMatch(share -> share < -LARGEST_ERROR))) {
            return Optional.empty();
        }
        Verdict whole = errors[found] > Math.max(tolerance, Rounding.COMPUTED)
                ? new Verdict(Verdict.Kind.ROUNDING, errors[found], "")
                : verdict;
        Cause cause = new Cause(
                "quadrature",
                "the quadrature degree is too low: the matrix is that of a rule which is right for integrands up to degree "
                        + found + ", but needs " + degree,
                Map.of());
        return found == 0
                ? Optional.empty()
                : Optional.of(new Rule(
                        found,
                        factor.then(arrangement.causes(model.expected))
                                .map(any -> whole)
                                .and(cause, COST)));
    }

    /** The integrals of the Bernstein polynomials of a degree, over the true ones, which share a volume equally. */
    private DoubleStream shares(double[] weights, int d, double volume) {
        int variables = points.get(0).length;
        DoubleStream.Builder shares = DoubleStream.builder();
        MultiIndices.forEach(variables, d, alpha -> {
            double sum = 0;
            for (int p = 0; p < weights.length; p++) {
                double term = weights[p];
                for (int i = 0; i < variables; i++) {
                    term *= Math.pow(points.get(p)[i], alpha[i]);
                }
                sum += term;
            }
            shares.add(sum * MultiIndices.multinomial(alpha).doubleValue() * MultiIndices.count(variables, d) / volume);
        });
        return shares.build();
    }
}
