/** The exact errors of a quadrature rule, and the degree that they show. */
@NullMarked
package org.baryform.verify.internal.quadrature;

import org.jspecify.annotations.NullMarked;
