/** How forms are stored, and the algorithms on that storage. Not API. */
@NullMarked
package org.baryform.form.internal;

import org.jspecify.annotations.NullMarked;
