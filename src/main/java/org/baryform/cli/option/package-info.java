/** The groups of flags that commands share, and the values that they stand for. */
@NullMarked
package org.baryform.cli.option;

import org.jspecify.annotations.NullMarked;
