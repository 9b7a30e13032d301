/** The expression parser, tables and pictures. Not API. */
@NullMarked
package org.baryform.io.internal;

import org.jspecify.annotations.NullMarked;
