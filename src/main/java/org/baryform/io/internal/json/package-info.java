/** Reads and writes the baryform/1 documents. Not API. */
@NullMarked
package org.baryform.io.internal.json;

import org.jspecify.annotations.NullMarked;
