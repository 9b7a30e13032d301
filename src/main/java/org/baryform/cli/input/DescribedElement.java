package org.baryform.cli.input;

import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;

/**
 * An element that a user has asked for.
 *
 * @param element the element
 * @param description the sentence by which the notes of a file name its functions
 */
public record DescribedElement(FiniteElement element, String description) {
    public Cell cell() {
        return element.cell();
    }

    /** A generous estimate of the memory that an element comes to hold: as if each function had every term of its degree. */
    public static long bytes(FiniteElement element) {
        // A space has about as many functions as they have terms, and at most n + 1 times fewer.
        return Numbers.times(element.size(), 4096 + 32L * (element.cell().dimension() + 1) * element.size());
    }
}
