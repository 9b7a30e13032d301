/** Polynomial differential forms on a simplex and on its boundary. Start from {@link org.baryform.form.Simplex}. */
@NullMarked
package org.baryform.form;

import org.jspecify.annotations.NullMarked;
