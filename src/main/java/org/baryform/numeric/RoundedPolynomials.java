package org.baryform.numeric;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;

/** The correctly rounded values of many 0-forms: by {@link PairSums} where its bound decides, and exactly elsewhere. */
final class RoundedPolynomials {
    static final double UNIT = 0x1p-106;

    private static final int MOST_POINTS = 256;
    /** Bounds the values of monomials that one block of points holds. */
    private static final int MOST_VALUES = 1 << 20;

    private static final Lazy<Boolean> HAS_FMA = new Lazy<>(RoundedPolynomials::askForFma);

    final ExactPolynomials exact;

    private final double unit;
    /** Nothing for a polynomial that is out of the range of the bound. */
    private final List<Lazy<Optional<PairSums.Terms>>> pairs;

    RoundedPolynomials(ExactPolynomials exact, double unit) {
        this.exact = exact;
        this.unit = unit;
        pairs = IntStream.range(0, exact.size())
                .mapToObj(i -> new Lazy<>(() -> toPairs(i)))
                .toList();
    }

    /** Without the instruction, Math.fma works in BigDecimal and is far slower than the exact path. */
    static boolean hasFma() {
        return HAS_FMA.get();
    }

    private static boolean askForFma() {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return machine != null && machine.getVMOption("UseFMA").getValue().equals("true");
        } catch (IllegalArgumentException | SecurityException | LinkageError e) {
            return false;
        }
    }

    private Optional<PairSums.Terms> toPairs(int polynomial) {
        SparseVector vector = exact.coefficients(polynomial);
        int size = vector.size();
        PairSums.Terms terms = new PairSums.Terms(new int[size], new double[size], new double[size], exact.degree());
        for (int t = 0; t < size; t++) {
            Pair c =
                    Pair.of(vector.values().numerators().get(t), vector.values().denominator());
            if (size > PairSums.MOST_TERMS || !c.staysWithin(PairSums.COEFFICIENT_RANGE, 1)) {
                return Optional.empty();
            }
            terms.monomials()[t] = vector.index(t);
            terms.high()[t] = c.high();
            terms.low()[t] = c.low();
        }
        return Optional.of(terms);
    }

    /** The most points to take at once. */
    int blockSize() {
        return Math.max(
                1, Math.min(MOST_POINTS, MOST_VALUES / (exact.monomials().size() + exact.degree() + 1)));
    }

    /** Writes the values of all the polynomials at one point after the other, from a place on. */
    void evaluate(List<Site> points, boolean inPairs, double[] out, int start) {
        int count = exact.size();
        if (inPairs) {
            estimate(points, out, start);
        } else {
            Arrays.fill(out, start, start + count * points.size(), Double.NaN);
        }
        for (int p = 0; p < points.size(); p++) {
            int row = start + p * count;
            int first = 0;
            while (first < count && !Double.isNaN(out[row + first])) {
                first++;
            }
            if (first < count) {
                Tasks.checkInterrupt();
                exact.evaluate(
                        points.get(p).exact(),
                        i -> Double.isNaN(out[row + i]),
                        (i, numerator, denominator) -> out[row + i] = Numbers.round(numerator, denominator));
            }
        }
    }

    /** Leaves NaN where the bound does not hold or cannot decide. */
    private void estimate(List<Site> points, double[] out, int start) {
        int count = exact.size();
        Pair[][] lambda = points.stream().map(Site::pairs).toArray(Pair[][]::new);
        PairSums sums = new PairSums(exact.monomials(), exact.degree(), lambda);
        double[] undecided = new double[lambda.length];
        Arrays.fill(undecided, Double.NaN);
        for (int i = 0; i < count; i++) {
            double[] values =
                    pairs.get(i).get().map(terms -> sums.round(terms, unit)).orElse(undecided);
            for (int p = 0; p < values.length; p++) {
                out[start + p * count + i] = values[p];
            }
        }
        for (int p = 0; p < lambda.length; p++) {
            for (Pair coordinate : lambda[p]) {
                if (!coordinate.staysWithin(PairSums.POWER_RANGE, exact.degree())) {
                    Arrays.fill(out, start + p * count, start + (p + 1) * count, Double.NaN);
                }
            }
        }
    }
}
