package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.internal.Tasks;

/** The span of some vectors of doubles, made orthonormal as they are added, by Gram-Schmidt done twice. Of a longer vector only the start counts. */
final class Span {
    private final List<double[]> orthonormal = new ArrayList<>();
    /** Column j of R in A = Q R. */
    private final List<double[]> triangle = new ArrayList<>();
    /** For each entry, 1 minus its leverage: the share of an error there that the span cannot absorb. */
    private final double[] freedom;

    Span(int length) {
        freedom = Doubles.vector(length, i -> 1);
    }

    /** Adds a vector, unless less than this share of its length is new. */
    boolean add(double[] vector, double threshold) {
        Tasks.checkInterrupt();
        double[] rest = Arrays.copyOf(vector, freedom.length);
        double before = MathArrays.safeNorm(rest);
        double[] parts = Arrays.copyOf(project(rest), orthonormal.size() + 1);
        double length = MathArrays.safeNorm(rest);
        if (!(length > threshold * before)) {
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
        double[] rest = Arrays.copyOf(vector, freedom.length);
        project(rest);
        return rest;
    }

    /** The squared length of the best fit of a vector. It is quick, but that of the residual follows from it only to half the digits. */
    double squaredFit(double[] vector) {
        double sum = 0;
        for (double[] direction : orthonormal) {
            double part = dot(direction, vector);
            sum += part * part;
        }
        return sum;
    }

    /** The coefficients of the added vectors in the best fit. */
    double[] fit(double[] vector) {
        double[] x = project(Arrays.copyOf(vector, freedom.length));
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
                double part = dot(direction, rest);
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= part * direction[i];
                }
                parts[j] += part;
            }
        }
        return parts;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
