package org.baryform.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;

/** A point of a table, whose barycentric coordinates are worked out as pairs of doubles or exactly, as they are needed. */
final class Site {
    private final Lazy<Point> exact;
    private final Lazy<Pair[]> pairs;

    private Site(Supplier<Point> point, Supplier<Optional<Pair[]>> shortcut) {
        exact = new Lazy<>(point);
        pairs = new Lazy<>(() -> shortcut.get()
                .orElseGet(() -> exact().lambda().stream()
                        .map(x -> Pair.of(x.getNumerator(), x.getDenominator()))
                        .toArray(Pair[]::new)));
    }

    static List<Site> of(Cell cell, List<List<BigFraction>> points) {
        points.forEach(x -> Checks.count("coordinates", x.size(), cell.dimension()));
        return points.stream()
                .map(List::copyOf)
                .map(x -> new Site(() -> cell.point(x), Optional::empty))
                .toList();
    }

    static List<Site> of(Cell cell, double[][] points) {
        boolean reference = cell.equals(Cell.reference(cell.dimension()));
        List<Site> sites = new ArrayList<>();
        for (double[] x : points) {
            Checks.count("coordinates", x.length, cell.dimension());
            sites.add(new Site(
                    () -> cell.point(Numbers.exactly(new double[][] {x}).get(0)),
                    () -> reference ? onReferenceCell(x) : Optional.empty()));
        }
        return sites;
    }

    /** There λ_i = x_i. Nothing, unless two doubles hold λ_0 = 1 − Σ x_i exactly. */
    private static Optional<Pair[]> onReferenceCell(double[] x) {
        Pair[] lambda = new Pair[x.length + 1];
        double high = 1;
        double low = 0;
        for (int i = 0; i < x.length; i++) {
            lambda[i + 1] = new Pair(x[i], 0);
            Pair difference = twoSum(high, -x[i]);
            Pair rest = twoSum(low, difference.low());
            if (rest.low() != 0) {
                return Optional.empty();
            }
            high = difference.high();
            low = rest.high();
        }
        lambda[0] = twoSum(high, low);
        return Optional.of(lambda);
    }

    /** Knuth's exact sum. Its low part is NaN if anything is not finite. */
    private static Pair twoSum(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return new Pair(sum, (a - (sum - part)) + (b - part));
    }

    Point exact() {
        return exact.get();
    }

    Pair[] pairs() {
        return pairs.get();
    }
}
