/** Draws forms. Not API. */
@NullMarked
package org.baryform.io.internal.plot;

import org.jspecify.annotations.NullMarked;
