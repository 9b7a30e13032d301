package org.baryform.verify.internal.check;

import java.util.List;
import org.baryform.geometry.internal.ComponentLayout;

/**
 * The components of the values in a table.
 *
 * @param n the dimension of the cell
 * @param names one for each component
 */
public record Components(int n, List<String> names) {
    public static Components of(ComponentLayout layout) {
        return new Components(layout.n(), layout.names());
    }

    public int size() {
        return names.size();
    }
}
