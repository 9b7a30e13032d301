/** Simplices with rational vertices: Cartesian coordinates, vector proxies, Piola maps and inner products. */
@NullMarked
package org.baryform.geometry;

import org.jspecify.annotations.NullMarked;
