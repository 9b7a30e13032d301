/** Writes forms as formulas. Not API. */
@NullMarked
package org.baryform.io.internal.notation;

import org.jspecify.annotations.NullMarked;
