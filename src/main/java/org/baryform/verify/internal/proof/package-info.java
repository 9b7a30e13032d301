/** Checks each claim on whole bases, and shares that work out. Not API. */
@NullMarked
package org.baryform.verify.internal.proof;

import org.jspecify.annotations.NullMarked;
