package org.baryform.numeric;

import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.Sample;

/** The value of a {@link SmoothExtension} at one point, with its error estimate. Immutable. */
public final class Estimate {
    private final Sample sample;
    private final double[] point;
    private final int order;

    Estimate(Sample sample, double[] point, int order) {
        this.sample = sample;
        this.point = point;
        this.order = order;
    }

    /**
     * {@return the Cartesian components, in the order of {@link org.baryform.geometry.Cell#components}}
     *
     * @throws ArithmeticException if the tolerance was not met; {@link #approximation} gives them regardless
     */
    public double[] components() {
        if (!sample.converged()) {
            throw new ArithmeticException(sample.complaint(DoubleCell.text(point)));
        }
        return approximation();
    }

    /**
     * {@return the components of the vector that stands for the value}
     *
     * @param proxy how to read the form
     * @throws IllegalArgumentException if the form does not have the proxy's order
     * @throws ArithmeticException if the tolerance was not met
     */
    public double[] vector(Proxy proxy) {
        return new ComponentLayout(point.length, order, null).as(proxy).show(components());
    }

    /** {@return the Cartesian components from the finest rules tried, whether or not they met the tolerance} */
    public double[] approximation() {
        return sample.values().clone();
    }

    /**
     * {@return an estimate of the absolute quadrature error in any component} It adds up the changes between the last
     * two rules. It leaves out rounding, and is 0 for 0-forms, which need no quadrature.
     */
    public double error() {
        return sample.error();
    }

    /** {@return whether the tolerance was met} */
    public boolean meetsTolerance() {
        return sample.converged();
    }

    /** {@return the components and the error estimate} */
    @Override
    public String toString() {
        return DoubleCell.text(sample.values()) + " +- " + error() + (meetsTolerance() ? "" : ", tolerance not met");
    }
}
