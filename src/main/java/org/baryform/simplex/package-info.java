/** Ordered sets of vertices, which also name oriented faces. */
@NullMarked
package org.baryform.simplex;

import org.jspecify.annotations.NullMarked;
