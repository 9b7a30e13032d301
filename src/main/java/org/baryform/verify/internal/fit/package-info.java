/** Fits another code's table in a space, and names what is wrong with it. Not API. */
@NullMarked
package org.baryform.verify.internal.fit;

import org.jspecify.annotations.NullMarked;
