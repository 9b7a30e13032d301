/** Tensor calculus for any kind of entry, and entries that are linear in unknown functions. Not API. */
@NullMarked
package org.baryform.field.internal;

import org.jspecify.annotations.NullMarked;
