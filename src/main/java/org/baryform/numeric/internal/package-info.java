/** Quadrature, and the blend of smooth data in barycentric coordinates. Not API. */
@NullMarked
package org.baryform.numeric.internal;

import org.jspecify.annotations.NullMarked;
