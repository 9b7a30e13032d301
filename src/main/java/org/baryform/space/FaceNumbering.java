package org.baryform.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;

/** The order of the faces of each dimension. Vertices are in the same order in both. */
public enum FaceNumbering {
    /** A tetrahedron's edges are 01, 02, 03, 12, 13, 23: as in DefElement, and Symfem from 2025.12. */
    LEXICOGRAPHIC,
    /** The reverse, 23, 13, 12, 03, 02, 01, so that facet i is opposite vertex i: as in Basix, FIAT and older Symfem. */
    UFC;

    /**
     * {@return the faces of a dimension, in this order}
     *
     * @param simplex the simplex
     * @param m the dimension of the faces
     */
    public List<IndexSet> faces(Simplex simplex, int m) {
        List<IndexSet> faces = new ArrayList<>(simplex.faces(m));
        if (this == UFC && m > 0) {
            Collections.reverse(faces);
        }
        return List.copyOf(faces);
    }
}
