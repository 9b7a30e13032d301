/** The extension operator of Falk and Winther, and the operators it is made of. */
@NullMarked
package org.baryform.blend;

import org.jspecify.annotations.NullMarked;
