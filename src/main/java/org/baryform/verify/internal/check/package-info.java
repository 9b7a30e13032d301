/** Compares another code's numbers with the exact ones, and names what is wrong with them. Not API. */
@NullMarked
package org.baryform.verify.internal.check;

import org.jspecify.annotations.NullMarked;
