/** Finite elements on a cell: their functions, tables, interpolants and matrices. Start from {@link org.baryform.element.FiniteElement}. */
@NullMarked
package org.baryform.element;

import org.jspecify.annotations.NullMarked;
