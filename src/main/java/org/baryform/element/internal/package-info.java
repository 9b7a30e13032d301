/** What the checks share with the elements. Not API. */
@NullMarked
package org.baryform.element.internal;

import org.jspecify.annotations.NullMarked;
