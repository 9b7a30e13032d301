/** Reads tables of numbers. */
@NullMarked
package org.baryform.cli.table;

import org.jspecify.annotations.NullMarked;
