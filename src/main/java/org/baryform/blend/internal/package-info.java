/** The fibre integrals of the paper's formula, and the tuned kernel. Not API. */
@NullMarked
package org.baryform.blend.internal;

import org.jspecify.annotations.NullMarked;
