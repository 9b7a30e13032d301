/** What a command is given to work on: an expression, data on faces, or a file of forms. Not API. */
@NullMarked
package org.baryform.io.internal.input;

import org.jspecify.annotations.NullMarked;
