package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baryform.exact.internal.Tasks;

/** The span of some vectors of doubles, made orthonormal as they are added, by Gram-Schmidt done twice. */
final class Span {
    private final List<double[]> orthonormal = new ArrayList<>();
    /** Column j of R in A = Q R. */
    private final List<double[]> triangle = new ArrayList<>();
    /** For each entry, 1 minus its leverage: the share of an error there that the span cannot absorb. */
    private final double[] freedom;

    Span(int length) {
        freedom = new double[length];
        Arrays.fill(freedom, 1);
    }

    /** Adds a vector, unless less than this share of its length is new. */
    boolean add(double[] vector, double threshold) {
        Tasks.checkInterrupt();
        double[] rest = vector.clone();
        double[] parts = Arrays.copyOf(project(rest), orthonormal.size() + 1);
        double length = norm(rest);
        if (!(length > threshold * norm(vector))) {
            return false;
        }
        for (int i = 0; i < rest.length; i++) {
            rest[i] /= length;
            freedom[i] -= rest[i] * rest[i];
        }
        parts[orthonormal.size()] = length;
        orthonormal.add(rest);
        triangle.add(parts);
        return true;
    }

    double freedom(int entry) {
        return freedom[entry];
    }

    /** What is left of a vector when its best fit in the span is taken away. */
    double[] residual(double[] vector) {
        double[] rest = vector.clone();
        project(rest);
        return rest;
    }

    /** The coefficients of the added vectors in the best fit. */
    double[] fit(double[] vector) {
        double[] x = project(vector.clone());
        for (int j = x.length - 1; j >= 0; j--) {
            x[j] /= triangle.get(j)[j];
            for (int i = 0; i < j; i++) {
                x[i] -= x[j] * triangle.get(j)[i];
            }
        }
        return x;
    }

    private double[] project(double[] rest) {
        double[] parts = new double[orthonormal.size()];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < parts.length; j++) {
                double[] direction = orthonormal.get(j);
                double part = 0;
                for (int i = 0; i < rest.length; i++) {
                    part += direction[i] * rest[i];
                }
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= part * direction[i];
                }
                parts[j] += part;
            }
        }
        return parts;
    }

    private static double norm(double[] vector) {
        return org.apache.commons.math3.util.MathArrays.safeNorm(vector);
    }
}
