package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.FiniteElement;
import org.baryform.element.ValueShape;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * The matrix C that writes another code's functions in an element's: their function j is Σ_i C_ij times our function i. It is
 * fitted to their table by least squares, so it is known only as well as that table is.
 */
public final class ChangeOfBasis {
    private final Span ours;

    /** For each of their functions, its values with the axes (point, component). */
    private final double[][] theirs;

    /** The error in those values, relative to each function's largest: their misfit, and at least the last digit of a double. */
    private final double noise;

    /** For a table that has passed the check of its span with this misfit. */
    private ChangeOfBasis(FiniteElement element, Samples table, double misfit) {
        ours = new Span(table.length());
        Samples values = new Samples(table.raw(), table.layout(), 0, table.entries());
        for (double[] function : values.exact(element.tabulator())) {
            if (!ours.add(function, 1e-13)) {
                throw new Verdict.Undecided("in doubles the functions of " + element
                        + " are dependent at these points, so no change of basis can be found");
            }
        }
        theirs = IntStream.range(0, element.size()).mapToObj(table::values).toArray(double[][]::new);
        boolean single =
                Arrays.stream(theirs).flatMapToDouble(Arrays::stream).allMatch(value -> (float) value == value);
        noise = Math.max(misfit, single && misfit > 1e-12 ? Math.ulp(1f) : Math.ulp(1.0));
    }

    /**
     * The verdict on a table, and the change of basis if that is a pass.
     *
     * @param change null unless the table is a basis of the element's space
     */
    public record Found(Verdict verdict, @Nullable ChangeOfBasis change) {}

    /** A table of scalars stands for all the components of an element that has a shape, in that element's ordering. */
    public static Found find(FiniteElement element, RawTable stored) {
        Expectation span = Expectation.ofSpan(element).withTolerance(stored.tolerance.relative());
        RawTable table = stored.readAs(span);
        Optional<Samples> whole = table.read(span.size(), span.components());
        if (whole.isEmpty() && span.shape != ValueShape.SCALAR) {
            Expectation scalars = span.with(copy -> copy.shape = ValueShape.SCALAR);
            Optional<Samples> part = table.read(scalars.size(), scalars.components());
            if (part.isPresent()) {
                return found(Diagnosis.of(scalars, table), element, () -> inEachComponent(element, span, part.get()));
            }
        }
        return found(Diagnosis.of(span, table), element, whole::orElseThrow);
    }

    private static Found found(Verdict verdict, FiniteElement element, Supplier<Samples> table) {
        return new Found(verdict, verdict.passed() ? new ChangeOfBasis(element, table.get(), verdict.error()) : null);
    }

    private static Samples inEachComponent(FiniteElement element, Expectation span, Samples scalars) {
        boolean interleaved = element.equals(element.withShape(span.shape, ComponentOrdering.INTERLEAVED));
        int copies = span.copies();
        List<List<Form>> components =
                element.functions().stream().map(Field::components).toList();
        return new Samples(scalars.raw(), span.components(), 0, (d, p, f, c) -> {
            int scalar = interleaved ? f / copies : f % (element.size() / copies);
            return components.get(f).get(c).isZero() ? 0 : scalars.entries().at(d, p, scalar, 0);
        });
    }

    /** The matrix C. */
    RealMatrix matrix() {
        return MatrixUtils.createRealMatrix(Arrays.stream(theirs).map(ours::fit).toArray(double[][]::new))
                .transpose();
    }

    /** What C would be if each value of the table were off by its noise, up or down at random. */
    RealMatrix disturbed(Random random) {
        double[][] columns = new double[theirs.length][];
        for (int j = 0; j < theirs.length; j++) {
            double[] values = theirs[j];
            double error = noise * Doubles.largest(values);
            columns[j] =
                    ours.fit(Doubles.vector(values.length, i -> values[i] + (random.nextBoolean() ? error : -error)));
        }
        return MatrixUtils.createRealMatrix(columns).transpose();
    }
}
