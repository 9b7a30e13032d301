/** Decodes text, for all the readers. Not API. */
@NullMarked
package org.baryform.io.internal;

import org.jspecify.annotations.NullMarked;
