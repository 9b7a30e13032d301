/** The command line. Its commands and flags are promised; these classes are not API. */
@NullMarked
package org.baryform.cli;

import org.jspecify.annotations.NullMarked;
