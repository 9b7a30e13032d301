package org.baryform.cli.option;

import java.util.Arrays;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.FormDocument;
import org.baryform.io.Notation;
import org.baryform.io.internal.export.ArrayWriter;
import org.baryform.io.internal.export.CsvWriter;
import org.baryform.io.internal.export.JsonArrayWriter;
import org.baryform.io.internal.export.MatrixMarketWriter;
import org.baryform.io.internal.export.NpyWriter;
import org.baryform.io.internal.notation.FormulaWriter;
import org.jspecify.annotations.Nullable;

/** Every format that a command writes: its name, the endings of its files, what it can hold, and its writer. */
@SuppressWarnings("ImmutableEnumChecker") // The writers hold no state.
public enum FileFormat {
    TEXT("text", Notation.TEXT, new CsvWriter(), Content.FORMULA, Content.BASIS, Content.VALUES, Content.REPORT),
    LATEX("latex tex", Notation.LATEX, null, Content.FORMULA, Content.BASIS),
    SYMPY("sympy", Notation.SYMPY, null, Content.FORMULA, Content.BASIS),
    JSON(
            "json jsonl ndjson",
            null,
            new JsonArrayWriter(),
            Content.FORMULA,
            Content.BASIS,
            Content.VALUES,
            Content.TABLE,
            Content.MATRIX,
            Content.REPORT),
    MTX("mtx", null, new MatrixMarketWriter(), Content.MATRIX),
    NPY("npy", null, new NpyWriter(), Content.VALUES, Content.TABLE, Content.MATRIX),
    CSV("csv", null, new CsvWriter(), Content.VALUES, Content.TABLE, Content.MATRIX),
    SVG("svg", null, null, Content.PLANE_PICTURE, Content.BASIS),
    VTU("vtu", null, null, Content.SOLID_PICTURE),
    MSH("msh", null, null, Content.MESH);

    /** What a command has to write. */
    public enum Content {
        FORMULA,
        /** Formulas, or a sheet of pictures. */
        BASIS,
        /** One form's values, beside their points. */
        VALUES,
        TABLE,
        MATRIX,
        REPORT,
        PLANE_PICTURE,
        SOLID_PICTURE,
        MESH;

        public List<FileFormat> formats() {
            return Arrays.stream(FileFormat.values())
                    .filter(format -> format.contents.contains(this))
                    .toList();
        }
    }

    /** Fills in the help of each --format, where ${formats.TABLE} stands for the formats of that content. */
    public static final class Help extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return Arrays.stream(Content.values())
                    .map(content -> new Object[] {
                        "formats." + content,
                        content.formats().stream().map(FileFormat::toString).collect(Collectors.joining(", "))
                    })
                    .toArray(Object[][]::new);
        }
    }

    /** Endings that promise a format which no command writes. */
    private static final Set<String> FOREIGN = Set.of(
            "npz", "mat", "h5", "hdf5", "xlsx", "xls", "parquet", "pkl", "gz", "zip", "png", "jpg", "jpeg", "pdf",
            "eps", "vtk", "xdmf");

    private final List<String> endings;
    private final @Nullable Notation notation;
    private final @Nullable ArrayWriter writer;
    private final List<Content> contents;

    FileFormat(String endings, @Nullable Notation notation, @Nullable ArrayWriter writer, Content... contents) {
        this.endings = List.of(endings.split(" ", -1));
        this.notation = notation;
        this.writer = writer;
        this.contents = List.of(contents);
    }

    /** The format that was asked for, or else the one that the file's name ends in, or else the usual one. */
    public static FileFormat choose(Content content, @Nullable String asked, @Nullable String file, FileFormat usual) {
        List<FileFormat> possible = content.formats();
        if (asked != null) {
            return Choices.of("«--format»", asked, possible);
        }
        String ending = file == null || !file.contains(".")
                ? ""
                : file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        Optional<FileFormat> named = Arrays.stream(values())
                .filter(format -> format.endings.contains(ending))
                .findFirst();
        if (named.filter(possible::contains).isPresent()) {
            return named.get();
        }
        // Any of our formats may be called text.
        if (promisingEndings().contains(ending)) {
            throw new BadInput("cannot write a file such as " + file + " here: it can be "
                    + possible.stream()
                            .flatMap(format -> format.endings.stream())
                            .map(each -> "." + each)
                            .collect(Collectors.joining(", "))
                    + (possible.size() > 1 ? ", by its ending or by «--format»" : ""));
        }
        return usual;
    }

    /** The endings that promise one format, whether or not it is ours. */
    public static List<String> promisingEndings() {
        Stream<String> ours =
                Arrays.stream(values()).filter(format -> format != TEXT).flatMap(format -> format.endings.stream());
        return Stream.concat(ours, FOREIGN.stream()).toList();
    }

    public Notation notation() {
        return Objects.requireNonNull(notation);
    }

    /** One form, in a format that holds formulas. */
    public String formula(Cell cell, boolean cartesian, @Nullable Proxy proxy, Form form) {
        return this == JSON
                ? FormDocument.of(form).withCell(cell).withCartesian(cartesian).toJson()
                : FormulaWriter.of(notation()).format(cell, cartesian, proxy, form);
    }

    /** The same for a vector or a matrix whose components are no form. */
    public String formula(Field field, boolean cartesian) {
        Checks.refuseIf(
                this == JSON,
                "JSON holds a form, and a field with a shape is none: choose another «--format», or «--dofs»");
        return FormulaWriter.of(notation()).format(field, cartesian);
    }

    public ArrayWriter writer() {
        return Objects.requireNonNull(writer);
    }

    @Override
    public String toString() {
        return endings.get(0);
    }
}
