package org.baryform.numeric.internal;

import java.util.List;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.internal.Boundary;
import org.baryform.simplex.internal.Masks;

/** Refuses smooth data whose faces differ where they meet, by more than a tolerance relative to its size. */
record Agreement(SmoothData data, double tolerance) {
    private static final double ROUNDING = 0x1p-47;

    /** Compares the faces at sample points of every face that two of them share. */
    void check() {
        for (int v = 0; data.piecewise && v < data.faces.length; v++) {
            for (int w = v + 1; w < data.faces.length; w++) {
                long shared = data.faces[v] & data.faces[w];
                for (double[] lambda :
                        Long.bitCount(shared) > data.order() ? data.samples(shared) : List.<double[]>of()) {
                    check(v, w, lambda);
                }
            }
        }
    }

    /** Compares the facets opposite some vertices, at a point that lies on all of them. */
    void check(long vertices, double[] lambda) {
        for (long rest = vertices & (vertices - 1); data.piecewise && rest != 0; rest &= rest - 1) {
            check(Masks.first(vertices), Masks.first(rest), lambda);
        }
    }

    private void check(int v, int w, double[] lambda) {
        double[] first = data.call(v, lambda).clone();
        double[] second = data.call(w, lambda);
        for (double[] minors : data.frame(data.faces[v] & data.faces[w]).minors()) {
            double difference = Math.abs(SmoothData.dot(minors, first) - SmoothData.dot(minors, second));
            if (difference > Math.max(tolerance, ROUNDING) * data.scale()) {
                throw new BadInput(Boundary.disagreement(data.variables, data.faces[w], data.faces[v])
                        + ": at the point " + data.doubles().place(lambda) + " they differ by " + difference
                        + (data.scale() < 1e-12 ? ". If all the data is meant to be zero, write it as 0" : ""));
            }
        }
    }
}
