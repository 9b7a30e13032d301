package org.baryform.space;

import java.util.Arrays;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;

/** The interior functions of a full space of degree r ≥ 1, in runs that share a multi-index. Read-only. */
final class InteriorRuns {
    private final KeyTable functions;
    private final KeyTable multiIndices;
    /** The first function of each run, and then the number of functions. */
    private final int[] starts;

    private final int variables;

    /**
     * Coordinates in some of the runs, with their zeros.
     *
     * @param runs the runs, in increasing order
     * @param values their coordinates, one run after another, in lowest terms
     * @param nonzeros how many of the values are not zero
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Coordinates(int[] runs, Fractions values, int nonzeros) {}

    InteriorRuns(BasisNumbering basis) {
        variables = basis.shape().variables();
        functions = basis.termsOnFace(variables - 1);
        multiIndices = new KeyTable(variables, functions.size() / 2);
        int[] firsts = new int[functions.size() + 1];
        int[] alpha = new int[variables];
        for (int function = 0; function < functions.size(); function++) {
            functions.read(function, alpha);
            firsts[multiIndices.intern(alpha, 0) + 1] = function + 1;
        }
        starts = Arrays.copyOf(firsts, multiIndices.size() + 1);
    }

    int count() {
        return multiIndices.size();
    }

    /** The number of a run's first function among the interior ones. */
    int start(int run) {
        return starts[run];
    }

    int length(int run) {
        return starts[run + 1] - starts[run];
    }

    int power(int run, int vertex) {
        return multiIndices.entry(run, vertex);
    }

    /** The σ of a function in a run. */
    long differentials(int run, int place) {
        return functions.mask(starts[run] + place);
    }

    int find(int[] alpha) {
        return multiIndices.find(alpha, 0);
    }

    /** The coordinates of normal interior terms of the space's shape. */
    Coordinates coordinates(Terms interior) {
        int[] runs = new int[interior.size()];
        int count = 0;
        IntegerVector values = IntegerVector.withRoom(interior.size());
        int[] alpha = new int[variables];
        int t = 0;
        while (t < interior.size()) {
            interior.read(t, alpha);
            int run = find(alpha);
            runs[count++] = run;
            int offset = values.append(length(run));
            int end = Math.min(t + length(run), interior.size());
            while (!hasPowers(interior, end - 1, alpha)) {
                end--;
            }
            // Terms and functions are in one order, so each term is matched as its function comes by.
            for (int place = 0; t < end; place++) {
                if (interior.mask(t) == differentials(run, place)) {
                    values.set(offset + place, interior.numerators(), t++);
                }
            }
        }
        return new Coordinates(
                Arrays.copyOf(runs, count), new Fractions(values, interior.denominator()), interior.size());
    }

    private static boolean hasPowers(Terms terms, int t, int[] alpha) {
        for (int i = 0; i < alpha.length; i++) {
            if (terms.power(t, i) != alpha[i]) {
                return false;
            }
        }
        return true;
    }
}
