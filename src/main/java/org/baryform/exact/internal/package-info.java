/** Integer arithmetic and task scheduling. Not API. */
@NullMarked
package org.baryform.exact.internal;

import org.jspecify.annotations.NullMarked;
