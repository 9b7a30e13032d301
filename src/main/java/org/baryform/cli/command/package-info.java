/** One class for each command: flags in, one call, output. */
@NullMarked
package org.baryform.cli.command;

import org.jspecify.annotations.NullMarked;
