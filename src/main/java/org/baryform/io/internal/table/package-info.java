/** Reads and writes tables of numbers. Not API. */
@NullMarked
package org.baryform.io.internal.table;

import org.jspecify.annotations.NullMarked;
