/** The streams, files, messages and exit status of one run. */
@NullMarked
package org.baryform.cli.process;

import org.jspecify.annotations.NullMarked;
