/** Gmsh's MSH files: read whole, and written back with only some nodes changed. Not API. */
@NullMarked
package org.baryform.io.internal.msh;

import org.jspecify.annotations.NullMarked;
