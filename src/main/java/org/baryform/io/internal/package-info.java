/** The spelling of spaces and numbers, for all the readers and writers. Not API. */
@NullMarked
package org.baryform.io.internal;

import org.jspecify.annotations.NullMarked;
