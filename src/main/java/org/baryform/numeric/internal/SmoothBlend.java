package org.baryform.numeric.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** E of smooth data at a point, by the stable form, which divides by nothing small and needs no derivative. */
public final class SmoothBlend {
    public static final double DEFAULT_TOLERANCE = 1e-12;
    /** Two rules cannot be expected to agree better than this, relative to the data. */
    private static final double NOISE = 0x1p-50;
    /** The check of du is meant for mistakes, not for rounding. */
    private static final double STOKES_TOLERANCE = 1e-7;

    private final SmoothData data;
    private final double tolerance;
    private final double accuracy;
    private final int firstLevel;
    private final List<Fibre> fibres = new ArrayList<>();
    private final double[][] piola;

    public SmoothBlend(SmoothData data, double tolerance) {
        int n = data.cell().dimension();
        BlendFormula.checkOrder(n, data.order());
        Checks.tolerance(tolerance);
        // There are at most 3^(n+1) pairs of an I and a J in it, and each has a weight for every component.
        long pairs =
                Numbers.saturate(BigInteger.valueOf(data.order() == 0 ? 2 : 3).pow(n + 1));
        Checks.limit(
                Limit.TERMS,
                Numbers.times(pairs, (n + 1L) * Masks.choose(n, data.order())),
                "the number of weights in the blend");
        new Agreement(data, tolerance).check();
        this.data = data;
        this.tolerance = tolerance;
        double[] weights = new double[Masks.choose(n, data.order())];
        for (IndexSet I : BlendFormula.blocks(n)) {
            Tasks.checkInterrupt();
            for (Fibre fibre : fibresOf(Masks.of(I, n))) {
                double[] sizes = fibre.finish();
                if (StatUtils.max(sizes) > 0) {
                    fibres.add(fibre);
                    weights = MathArrays.ebeAdd(weights, sizes);
                }
            }
        }
        double share = Math.max(tolerance / StatUtils.max(weights), NOISE);
        accuracy = share * data.scale();
        firstLevel = Survey.firstLevel(data, share);
        piola = data.cell().piolaMap(data.order()).toDoubles();
    }

    private Collection<Fibre> fibresOf(long I) {
        int n = data.cell().dimension();
        Map<Long, Fibre> byK = new TreeMap<>();
        Function<Long, Fibre> fibre = K -> byK.computeIfAbsent(K, key -> new Fibre(data, I, K));
        double sign = (double) Numbers.sign(Long.bitCount(I)) / n;
        for (long j : Masks.subsets(I, 1)) {
            fibre.apply(j).addUse(j, sign);
        }
        for (int s = 1; s <= data.order(); s++) {
            double c = sign * Rationals.toDouble(BlendFormula.c(s, n, data.order()));
            for (long J : Masks.subsets(I, s + 1)) {
                BlendFormula.forEachFibre(
                        J, n, (K, orientation) -> fibre.apply(K).addUse(J, c * orientation));
            }
        }
        return byK.values();
    }

    /** E u at a point of the closed cell. */
    public Sample at(double[] given) {
        double[] lambda = data.doubles().inside(given);
        double[] values = new double[piola.length];
        double[] errors = new double[piola.length];
        for (Fibre fibre : fibres) {
            fibre.addTo(values, errors, lambda, firstLevel, accuracy, tolerance);
        }
        double[] cartesian = new double[piola.length];
        double error = 0;
        boolean converged = true;
        for (int c = 0; c < piola.length; c++) {
            cartesian[c] = SmoothData.dot(piola[c], values);
            if (!Double.isFinite(cartesian[c])) {
                throw new BadInput(
                        "the extension at the point " + data.doubles().place(lambda) + " overflows");
            }
            double bound = 0;
            for (int i = 0; i < piola.length; i++) {
                bound += Math.abs(piola[c][i]) * errors[i];
            }
            error = Math.max(error, bound);
            converged &= errors[c] <= tolerance * data.scale();
        }
        return new Sample(cartesian, error, converged);
    }

    /** d E u for k = n − 1: the constant (∮u) ω. */
    public Function<double[], Sample> topDerivative() {
        Cell cell = data.cell();
        SimplexRule.Result flux =
                new FaceIntegrals(data, firstLevel).around(Masks.all(cell.dimension() + 1), 1, tolerance);
        double density = cell.orientation() / Rationals.toDouble(cell.volume());
        return lambda -> {
            data.doubles().inside(lambda);
            double[] value = {flux.values()[0] * density};
            return new Sample(value, flux.error() * Math.abs(density), flux.error() <= tolerance * data.scale());
        };
    }

    /** Refuses a du that breaks Stokes' theorem on a (k+1)-face or a part of one: it is not the data's derivative. */
    public void checkDerivative(SmoothBlend derivative) {
        SmoothData du = derivative.data;
        for (long face : Masks.subsets(Masks.all(data.cell().dimension() + 1), data.order() + 2)) {
            for (double shrink : new double[] {1, 0.618, 0.271}) {
                SimplexRule.Result inside =
                        new FaceIntegrals(du, derivative.firstLevel).over(face, face, shrink, tolerance);
                SimplexRule.Result around = new FaceIntegrals(data, firstLevel).around(face, shrink, tolerance);
                double allowed = Math.max(tolerance, STOKES_TOLERANCE) * (data.scale() + du.scale())
                        + 100 * (inside.error() + around.error());
                if (Math.abs(inside.values()[0] - around.values()[0]) > allowed) {
                    throw new BadInput("du is not the derivative of u: its integral over "
                            + (shrink == 1 ? "" : "a part of ") + "face " + Masks.toSet(face) + " is "
                            + inside.values()[0] + ", but that of u around it is " + around.values()[0]);
                }
            }
        }
    }
}
