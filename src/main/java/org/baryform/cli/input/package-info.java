/** What a command is given to work on: an expression, data on faces, or a file of forms. */
@NullMarked
package org.baryform.cli.input;

import org.jspecify.annotations.NullMarked;
