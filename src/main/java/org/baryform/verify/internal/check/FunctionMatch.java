package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Pairs the functions of a table with those of the exact table, in whatever order they stand. */
public final class FunctionMatch {
    /** Functions that are farther apart than this are not taken for each other while there is a choice. */
    private static final double NEAR = 1e-3;

    /** For each function, its entries with the axes (derivative, point, component). */
    private final double[][] theirs;

    private final double[][] ours;
    /** The number of entries that are values, and not derivatives. */
    private final int values;
    /** For each of our functions, its largest value, and its largest value or derivative. */
    private final double[][] scales;

    private final int[] partner;

    public FunctionMatch(double[][] theirs, double[][] ours, int values) {
        this.theirs = theirs;
        this.ours = ours;
        this.values = values;
        scales = Arrays.stream(ours)
                .map(f -> new double[] {scale(f, values), scale(f, f.length)})
                .toArray(double[][]::new);
        partner = new int[theirs.length];
        Arrays.fill(partner, -1);
        BitSet taken = new BitSet();
        for (double reach : new double[] {NEAR, Double.POSITIVE_INFINITY}) {
            for (int g = 0; g < theirs.length; g++) {
                if (partner[g] < 0) {
                    partner[g] = nearest(g, taken, reach);
                    taken.set(partner[g] < 0 ? theirs.length : partner[g]);
                }
            }
        }
    }

    /** Where all the entries are zero, errors are absolute. */
    private static double scale(double[] entries, int count) {
        double largest = Arrays.stream(entries, 0, count).map(Math::abs).max().orElse(0);
        return largest == 0 ? 1 : largest;
    }

    /** The search starts at the same number, which therefore wins a tie. A wrong sign does not hide a partner. */
    private int nearest(int g, BitSet taken, double reach) {
        int best = -1;
        double least = reach;
        for (int step = 0; step < ours.length; step++) {
            int f = (g + step) % ours.length;
            double distance = taken.get(f) ? least : distance(g, 1, f, least);
            distance = taken.get(f) || reach == NEAR ? distance : Math.min(distance, distance(g, -1, f, least));
            if (distance < least || (best < 0 && reach > NEAR && !taken.get(f))) {
                best = f;
                least = distance;
            }
        }
        return best;
    }

    /** The largest relative difference from a multiple of one of ours, or anything not below the bound if it is more. */
    private double distance(int g, double factor, int f, double bound) {
        double largest = 0;
        for (int i = 0; i < ours[f].length && largest < bound; i++) {
            largest = Math.max(largest, difference(g, factor, f, i));
        }
        return largest;
    }

    private double difference(int g, double factor, int f, int entry) {
        return Math.abs(theirs[g][entry] - factor * ours[f][entry]) / scales[f][entry < values ? 0 : 1];
    }

    /** For each of their functions, the number of ours. */
    public List<Integer> order() {
        return Arrays.stream(partner).boxed().toList();
    }

    public double error(int g) {
        return distance(g, 1, partner[g], Double.POSITIVE_INFINITY);
    }

    public int worstEntry(int g) {
        return IntStream.range(0, ours[0].length)
                .boxed()
                .max(Comparator.comparingDouble(i -> difference(g, 1, partner[g], i)))
                .orElseThrow();
    }

    /** The usual mistakes that fit one of their functions. */
    public List<String> causes(int g, double tolerance) {
        double[] exact = ours[partner[g]];
        double factor = MathArrays.linearCombination(theirs[g], exact) / MathArrays.linearCombination(exact, exact);
        if (distance(g, -1, partner[g], 1) <= tolerance) {
            return List.of("function " + g + " has the wrong sign");
        }
        if (distance(g, factor, partner[g], 1) <= tolerance * Math.abs(factor)) {
            return List.of("function " + g + " is " + Verdict.number(factor) + " times what it should be");
        }
        return IntStream.range(0, theirs.length)
                .filter(other -> other != g && distance(g, 1, partner[other], 1) <= tolerance)
                .mapToObj(other -> "function " + g + " repeats function " + other)
                .toList();
    }
}
