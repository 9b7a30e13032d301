/** Vertex sets as bit masks, multi-indices, and their ranks. Not API. */
@NullMarked
package org.baryform.simplex.internal;

import org.jspecify.annotations.NullMarked;
