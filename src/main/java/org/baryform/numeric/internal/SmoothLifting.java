package org.baryform.numeric.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.baryform.blend.internal.FreeIntegrals;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Remedy;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.Facets;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;

/**
 * Fills smooth data on some faces in to the whole boundary, as docs/faces.md says. E of the result is the lifting.
 *
 * <p>Each face has a function from barycentric coordinates of the cell to Cartesian components, of which only the part
 * along that face means anything.
 */
public final class SmoothLifting {
    /** E on a face is asked for this much more accuracy, so that its error does not look like roughness of the data. */
    private static final double INNER = 1e-2;
    /** About as many points as a rule needs along each axis. */
    private static final int POINTS_A_SIDE = 20;

    private final SmoothData given;
    private final FaceSet faces;
    private final Cell cell;
    private final int k;
    private final double tolerance;
    private final Map<Long, UnaryOperator<double[]>> functions = new HashMap<>();

    private SmoothLifting(SmoothData given, FaceSet faces, double tolerance) {
        this.given = given;
        this.faces = faces;
        this.tolerance = tolerance;
        cell = given.cell();
        k = given.order();
    }

    /** The data on all the facets for any tolerance, from functions on some faces that agree to the one given. */
    public static DoubleFunction<SmoothData> complete(
            Cell cell, int k, Map<IndexSet, UnaryOperator<double[]>> data, double tolerance) {
        int n = cell.dimension();
        Checks.atLeast("the number of faces with data", data.size(), 1);
        FaceSet faces = FaceSet.of(n, data.keySet());
        Map<IndexSet, UnaryOperator<double[]>> sorted = Facets.sorted(data, n);
        checkCost(faces, k);
        SmoothData given =
                new SmoothData(cell, k, List.copyOf(sorted.keySet()), List.copyOf(sorted.values()), true, null);
        new Agreement(given, tolerance).check();
        return wanted -> {
            SmoothLifting lifting = new SmoothLifting(given, faces, wanted);
            lifting.addConstants();
            return lifting.boundaryOf(Masks.all(n + 1), cell, lifting::function);
        };
    }

    /** Each dimension with a missing face calls the one below it at every point of its rules. */
    private static void checkCost(FaceSet faces, int k) {
        long calls = 1;
        int levels = 0;
        for (int m = k + 1; m <= faces.dimension(); m++) {
            if (faces.missing(m).length > 0) {
                levels++;
                calls = Numbers.times(calls, Numbers.times(2L << m, k == 0 ? m : (long) Math.pow(POINTS_A_SIDE, k)));
                Checks.limit(
                        Limit.TERMS, levels > 1 ? calls : 0, "the number of calls of the smooth data for one point");
            }
        }
    }

    private SmoothData boundaryOf(long face, Cell own, LongFunction<UnaryOperator<double[]>> onSide) {
        List<UnaryOperator<double[]>> sides = Arrays.stream(Masks.toArray(face))
                .mapToObj(v -> onSide.apply(face ^ (1L << v)))
                .toList();
        return new SmoothData(own, k, Boundary.facets(sides.size()), sides, false, given);
    }

    private void addConstants() {
        FaceIntegrals integrals = new FaceIntegrals(given, Survey.firstLevel(given, tolerance));
        FreeIntegrals.of(faces, k, face -> {
                    SimplexRule.Result integral = integrals.over(face, face, 1, INNER * tolerance);
                    checkError(integral.error(), face);
                    return Rationals.fromDouble(integral.values()[0]);
                })
                .forEach((face, integral) -> {
                    double[] value = times(
                            toCell(face), new double[] {Rationals.toDouble(integral.multiply(Numbers.factorial(k)))});
                    functions.put(face, lambda -> value);
                });
    }

    private UnaryOperator<double[]> function(long face) {
        if (faces.contains(face)) {
            int holder = given.holder(face);
            return lambda -> given.call(holder, lambda);
        }
        UnaryOperator<double[]> known = functions.get(face);
        if (known == null) {
            known = Long.bitCount(face) <= k ? lambda -> new double[Masks.choose(cell.dimension(), k)] : blend(face);
            functions.put(face, known);
        }
        return known;
    }

    /** E of a face's own boundary, computed on the reference simplex of its dimension. */
    private UnaryOperator<double[]> blend(long face) {
        int[] vertices = Masks.toArray(face);
        double[][] toFace = given.frame(face).minors();
        double[][] toCell = toCell(face);
        SmoothBlend blend = new SmoothBlend(
                boundaryOf(face, Cell.reference(vertices.length - 1), side -> {
                    UnaryOperator<double[]> function = function(side);
                    return mu -> {
                        double[] lambda = new double[cell.dimension() + 1];
                        for (int i = 0; i < vertices.length; i++) {
                            lambda[vertices[i]] = mu[i];
                        }
                        return times(toFace, function.apply(lambda));
                    };
                }),
                INNER * tolerance);
        return lambda -> {
            double[] mu = new double[vertices.length];
            Arrays.setAll(mu, i -> lambda[vertices[i]]);
            Sample sample = blend.at(mu);
            checkError(sample.error(), face);
            return times(toCell, sample.values());
        };
    }

    private void checkError(double error, long face) {
        if (error > tolerance * given.scale()) {
            throw new BadInput(Sample.complaint("on face " + Masks.toSet(face), error), Remedy.TOLERANCE);
        }
    }

    /** The matrix whose columns are the Cartesian components of a face's dλ_σ. */
    private double[][] toCell(long face) {
        RationalMatrix piola = cell.piolaMap(k);
        int[] places = Arrays.stream(given.frame(face).sets())
                .mapToInt(sigma -> ComponentLayout.place(cell.dimension(), sigma))
                .toArray();
        return piola.submatrix(IntStream.range(0, piola.rowCount()).toArray(), places)
                .toDoubles();
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> SmoothData.dot(matrix[i], vector));
        return product;
    }
}
