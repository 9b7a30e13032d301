/** Draws forms. */
@NullMarked
package org.baryform.cli.plot;

import org.jspecify.annotations.NullMarked;
