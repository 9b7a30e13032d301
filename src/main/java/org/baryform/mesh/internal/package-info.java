/** The faces, nodes and Jacobians of curved cells. Not API. */
@NullMarked
package org.baryform.mesh.internal;

import org.jspecify.annotations.NullMarked;
