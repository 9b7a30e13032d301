/** Reading and writing forms: expressions, LaTeX, SymPy and JSON. */
@NullMarked
package org.baryform.io;

import org.jspecify.annotations.NullMarked;
