/** Writes tables and matrices for other programs. Not API. */
@NullMarked
package org.baryform.io.internal.export;

import org.jspecify.annotations.NullMarked;
