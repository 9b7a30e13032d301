package org.baryform.numeric;

import java.util.Arrays;
import java.util.List;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.internal.DoubleCell;

/**
 * Evaluates a form in double precision, for inner loops. For values right to the last bit use {@link Tabulator}.
 *
 * <p>Each component is summed in the Bernstein basis from correctly rounded coefficients b_α. At given barycentric
 * coordinates inside the cell the basis is a partition of unity, so with N terms of degree r the error is at most about
 * (N + r + n) 2^−53 max |b_α|, and usually a few times 2^−53 max |b_α|. Immutable.
 */
public final class FormEvaluator {
    private final DoubleCell cell;
    private final ComponentLayout layout;
    private final int degree;
    /** For each component: the b_α r!/α!, and for each of those the place of every λ_i^α_i in the table of powers. */
    private final double[][] coefficients;

    private final int[][] places;

    private FormEvaluator(Cell cell, Form u, ComponentLayout layout) {
        this.cell = new DoubleCell(cell);
        this.layout = layout;
        List<Form> components = layout.show(cell.components(u));
        int variables = cell.dimension() + 1;
        degree = Math.max(0, u.degree());
        coefficients = new double[components.size()][];
        places = new int[components.size()][];
        for (int c = 0; c < coefficients.length; c++) {
            Terms terms = TermAccess.terms(components.get(c));
            coefficients[c] = new double[terms.size()];
            places[c] = new int[terms.size() * variables];
            for (int t = 0; t < terms.size(); t++) {
                coefficients[c][t] = terms.coefficients().round(t);
                // With more, a monomial that underflows to zero could have mattered.
                if (Math.abs(coefficients[c][t]) > 0x1p960) {
                    throw new BadInput("the form has a coefficient too large for doubles; tabulate it exactly");
                }
                for (int i = 0; i < variables; i++) {
                    places[c][t * variables + i] = i * (degree + 1) + terms.power(t, i);
                }
            }
        }
    }

    /**
     * {@return an evaluator of a form's Cartesian components}
     *
     * @param cell the cell
     * @param u a form on it
     * @throws IllegalArgumentException if the dimensions differ, or a coefficient is out of the range of doubles
     */
    public static FormEvaluator of(Cell cell, Form u) {
        return new FormEvaluator(cell, u, new ComponentLayout(cell.dimension(), u.order(), null));
    }

    /**
     * {@return an evaluator of the vector that stands for a form}
     *
     * @param cell the cell
     * @param proxy how to read the form
     * @param u a form on the cell, of the proxy's order
     * @throws IllegalArgumentException if the dimension or order differs, or a coefficient is out of range
     */
    public static FormEvaluator of(Cell cell, Proxy proxy, Form u) {
        return new FormEvaluator(cell, u, new ComponentLayout(cell.dimension(), u.order(), null).as(proxy));
    }

    /**
     * {@return the components at a Cartesian point}
     *
     * @param x n finite coordinates
     * @throws IllegalArgumentException if there are more or fewer, or one is not finite
     */
    public double[] evaluate(double... x) {
        return evaluateBarycentric(cell.lambda(x));
    }

    /**
     * {@return the components at a point given by its barycentric coordinates}
     *
     * @param lambda n + 1 coordinates that sum to 1
     * @throws IllegalArgumentException if there are more or fewer, or their sum is not 1 to single precision
     */
    public double[] evaluateBarycentric(double... lambda) {
        int variables = layout.n() + 1;
        Checks.count("barycentric coordinates", lambda.length, variables);
        double[] powers = new double[variables * (degree + 1)];
        double total = 0;
        double size = 0;
        for (int i = 0; i < variables; i++) {
            total += lambda[i];
            size += Math.abs(lambda[i]);
            powers[i * (degree + 1)] = 1;
            for (int p = i * (degree + 1); p < i * (degree + 1) + degree; p++) {
                powers[p + 1] = powers[p] * lambda[i];
            }
        }
        if (!Double.isFinite(size) || Math.abs(total - 1) > 1e-6 * size) {
            throw new BadInput("the barycentric coordinates " + Arrays.toString(lambda) + " do not sum to 1");
        }
        double[] values = new double[coefficients.length];
        for (int c = 0; c < values.length; c++) {
            int[] place = places[c];
            double sum = 0;
            for (int t = 0; t < coefficients[c].length; t++) {
                double term = coefficients[c][t];
                for (int i = t * variables; i < (t + 1) * variables; i++) {
                    term *= powers[place[i]];
                }
                sum += term;
            }
            values[c] = sum;
        }
        return values;
    }

    /** {@return the order and degree of the form} */
    @Override
    public String toString() {
        return "evaluator of a " + layout.k() + "-form of degree " + degree;
    }
}
