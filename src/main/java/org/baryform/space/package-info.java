/** The spaces P_rΛ^k and P_r^-Λ^k: bases, matrices, complexes, Poincaré operators and finite elements. */
@NullMarked
package org.baryform.space;

import org.jspecify.annotations.NullMarked;
