/** Rational numbers, correct rounding, exact sparse matrices, and the limits on size. */
@NullMarked
package org.baryform.exact;

import org.jspecify.annotations.NullMarked;
