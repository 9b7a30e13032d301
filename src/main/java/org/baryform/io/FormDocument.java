package org.baryform.io;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.baryform.exact.internal.Checks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonFormReader;
import org.baryform.io.internal.json.JsonFormWriter;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/**
 * A form or boundary data in the JSON format {@code baryform/1}, with the cell and coordinates it is written in.
 * docs/formats.md defines the format. Equal forms give the same bytes. Immutable.
 */
public final class FormDocument {
    private final Form form;
    private final Extent extent;
    /** The faces with data, unless the form is whole. */
    private final List<IndexSet> faces;

    private final Cell cell;
    private final boolean cartesian;

    /** Where the form is given, named as its key in the JSON. */
    private enum Extent {
        TERMS,
        FACETS,
        FACES
    }

    /** Boundary data is held as its representative. */
    private FormDocument(Form form, Extent extent, List<IndexSet> faces, Cell cell, boolean cartesian) {
        this.form = form;
        this.extent = extent;
        this.faces = faces;
        this.cell = cell;
        this.cartesian = cartesian;
    }

    /**
     * {@return the document of a form, in barycentric coordinates on the reference cell}
     *
     * @param u a form with n ≥ 1
     * @throws IllegalArgumentException if n is 0
     */
    public static FormDocument of(Form u) {
        return new FormDocument(u, Extent.TERMS, List.of(), Cell.reference(u.dimension()), false);
    }

    /**
     * {@return the document of boundary data, in barycentric coordinates on the reference cell}
     *
     * @param u the data
     */
    public static FormDocument of(BoundaryForm u) {
        List<IndexSet> facets = u.simplex().faces(u.dimension() - 1);
        return new FormDocument(u.representative(), Extent.FACETS, facets, Cell.reference(u.dimension()), false);
    }

    /**
     * {@return the document of data on some faces, in barycentric coordinates on the reference cell}
     *
     * @param u the data, with n ≥ 1
     * @throws IllegalArgumentException if n is 0
     */
    public static FormDocument of(PartialBoundaryForm u) {
        return new FormDocument(u.representative(), Extent.FACES, u.faces(), Cell.reference(u.dimension()), false);
    }

    /**
     * {@return the document that a JSON text holds}
     *
     * @param json one object
     * @throws IllegalArgumentException if it is malformed, has an unknown key or format, or is past a
     *     {@link org.baryform.exact.Limit}; the message names the place
     */
    public static FormDocument parse(String json) {
        return JsonFormReader.read(json, null, 1);
    }

    /**
     * {@return the same form, placed on another cell}
     *
     * @param other a cell of the same dimension
     * @throws IllegalArgumentException if the dimension differs
     */
    public FormDocument withCell(Cell other) {
        Checks.count("as the dimension of the cell", other.dimension(), form.dimension());
        return new FormDocument(form, extent, faces, other, cartesian);
    }

    /**
     * {@return the same form, to be written in other coordinates}
     *
     * @param inCartesian true for the cell's Cartesian coordinates, false for barycentric ones
     */
    public FormDocument withCartesian(boolean inCartesian) {
        return new FormDocument(form, extent, faces, cell, inCartesian);
    }

    /** {@return the cell, which is the reference cell unless vertices were given} */
    public Cell cell() {
        return cell;
    }

    /** {@return whether the terms are written in Cartesian coordinates} */
    public boolean isCartesian() {
        return cartesian;
    }

    /** {@return whether this is data given facet by facet} */
    public boolean isBoundary() {
        return extent == Extent.FACETS;
    }

    /** {@return whether this is data on some faces} */
    public boolean isPartial() {
        return extent == Extent.FACES;
    }

    /**
     * {@return the form}
     *
     * @throws IllegalStateException if this is data on facets or faces
     */
    public Form form() {
        if (extent != Extent.TERMS) {
            throw new IllegalStateException("this document holds boundary data, not a form on the simplex");
        }
        return form;
    }

    /**
     * {@return the boundary data, or the trace of the form}
     *
     * @throws IllegalStateException if this is data on some faces
     */
    public BoundaryForm boundaryForm() {
        if (isPartial()) {
            throw new IllegalStateException("this document holds data on some faces, not on the whole boundary");
        }
        return form.boundaryTrace();
    }

    /** {@return the data on some faces, or else the data or the form's trace on all the facets} */
    public PartialBoundaryForm partialBoundaryForm() {
        return form.traceOn(isPartial() ? faces : form.simplex().faces(form.dimension() - 1));
    }

    /** {@return the JSON text, on one line} */
    public String toJson() {
        return Json.object(
                JsonFormWriter.members(form, extent.name().toLowerCase(Locale.ROOT), faces, cell, cartesian));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormDocument document
                && form.equals(document.form)
                && extent == document.extent
                && faces.equals(document.faces)
                && cell.equals(document.cell)
                && cartesian == document.cartesian;
    }

    @Override
    public int hashCode() {
        return Objects.hash(form, faces, cell, cartesian);
    }

    /** {@return the JSON text} */
    @Override
    public String toString() {
        return toJson();
    }
}
