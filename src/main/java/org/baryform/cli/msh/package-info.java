/** Gmsh's MSH files: read whole, and written back with only some nodes changed. */
@NullMarked
package org.baryform.cli.msh;

import org.jspecify.annotations.NullMarked;
