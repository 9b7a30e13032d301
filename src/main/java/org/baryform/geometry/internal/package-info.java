/** Layouts of components. Not API. */
@NullMarked
package org.baryform.geometry.internal;

import org.jspecify.annotations.NullMarked;
