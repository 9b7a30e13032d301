package org.baryform.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.space.Space;

/** A dimension, an order and a degree, written n,k,r. */
record Size(int n, int k, int r) {
    /** From "n,k,r", or from "nxkxr" for JMH's own command line, which splits at commas. */
    static Size parse(String text) {
        int[] parts =
                Arrays.stream(text.split("[,x]")).mapToInt(Integer::parseInt).toArray();
        return new Size(parts[0], parts[1], parts[2]);
    }

    Space<Form> space() {
        return Space.full(n, k, r);
    }

    /** Every boundary basis term, with seeded coefficients from ±1 to ±9. */
    BoundaryForm denseData() {
        return dense(space().boundary(), 1);
    }

    static <T> T dense(Space<T> space, long seed) {
        Random random = new Random(seed);
        return space.form(
                Stream.generate(() -> new BigFraction((1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1)))
                        .limit(space.dimension())
                        .toList());
    }

    @Override
    public String toString() {
        return n + "," + k + "," + r;
    }
}
