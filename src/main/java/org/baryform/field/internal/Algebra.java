package org.baryform.field.internal;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The arithmetic of the entries of a {@link Tensor}, which are functions of n Cartesian coordinates.
 *
 * @param <T> an entry
 */
public interface Algebra<T> {
    int dimension();

    T constant(BigFraction value);

    /** The sum of at least one entry. */
    T sum(List<T> terms);

    T multiply(T a, T b);

    /** The derivative along an axis, counted from 0. */
    T partial(T a, int axis);
}
