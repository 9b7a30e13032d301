/** Doubles: correctly rounded tables, a fast evaluator, and the extension of smooth data. */
@NullMarked
package org.baryform.numeric;

import org.jspecify.annotations.NullMarked;
