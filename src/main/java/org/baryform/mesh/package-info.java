/** Curved meshes of triangles or tetrahedra, whose inner nodes are placed by E. */
@NullMarked
package org.baryform.mesh;

import org.jspecify.annotations.NullMarked;
