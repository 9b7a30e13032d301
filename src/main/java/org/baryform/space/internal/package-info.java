/** The nodes of bases, and the linear algebra of lists of forms. Not API. */
@NullMarked
package org.baryform.space.internal;

import org.jspecify.annotations.NullMarked;
