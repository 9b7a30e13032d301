/** Turns the text of an expression into a value. Not API. */
@NullMarked
package org.baryform.io.internal.expression;

import org.jspecify.annotations.NullMarked;
