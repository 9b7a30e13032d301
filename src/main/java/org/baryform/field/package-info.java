/** Scalar, vector and matrix fields on a cell, and their calculus. Start from {@link org.baryform.field.Field}. */
@NullMarked
package org.baryform.field;

import org.jspecify.annotations.NullMarked;
