package org.baryform.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.BasisDescription;
import org.baryform.cli.input.CellDescription;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.input.SpaceDescription;
import org.baryform.cli.msh.BlendSummary;
import org.baryform.cli.msh.MshFile;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.FaceList;
import org.baryform.cli.table.NpyReader;
import org.baryform.cli.table.ReadOptions;
import org.baryform.cli.table.Table;
import org.baryform.element.ValueShape;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.io.FormDocument;
import org.baryform.io.Notation;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.baryform.mesh.BlendedMesh;
import org.baryform.numeric.internal.DoubleCell;

/**
 * Jazzer targets for the readers. A reader may refuse its input with {@link BadInput};
 * anything else that it throws is a finding, and so is a form that does not come back from its own text.
 */
public final class Fuzzers {
    private static final String TARGET = System.getProperty("target", "expression");
    private static final Cell SKEW = Cell.of(new long[][] {{0, 0}, {2, 2}, {4, 0}});

    static {
        // Small limits keep each input quick, and make the fuzzer reach the limits too.
        Limit.DEGREE.set(12);
        Limit.TERMS.set(20_000);
        Limit.DIGITS.set(400);
        Limit.DIMENSION.set(6);
        Limit.ENTRIES.set(100_000);
    }

    private Fuzzers() {}

    private static void basis(byte[] bytes) {
        ElementDescription description = new ElementDescription(
                new CellDescription(null, SKEW, List.of(), List.of()),
                new SpaceDescription(null, null, null, null, false, List.of()),
                new BasisDescription(false, null, null, ValueShape.SCALAR, null, "--"),
                "-",
                null,
                Proxy.CURL);
        OutputStream nowhere = OutputStream.nullOutputStream();
        description.make(new Console(new ByteArrayInputStream(bytes), nowhere, new PrintStream(nowhere), () -> false));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            switch (TARGET) {
                case "expression" -> expression(bytes);
                case "json" -> json(bytes);
                case "msh" -> msh(bytes);
                case "basis" -> basis(bytes);
                default -> table(bytes);
            }
        } catch (BadInput e) { // A refusal is no finding.
        }
    }

    private static void require(BooleanSupplier holds, String what) {
        try {
            if (!holds.getAsBoolean()) {
                throw new AssertionError(what);
            }
        } catch (IllegalArgumentException e) {
            // What is written can be a little longer than what was read, and so pass a limit.
            if (!e.getMessage().contains("limit")) {
                throw new AssertionError(what, e);
            }
        }
    }

    private static void expression(byte[] bytes) {
        Cell cell = bytes.length % 3 == 0 ? SKEW : Cell.reference(2 * (bytes.length % 3) - 1);
        Proxy proxy = bytes.length % 4 < 2 ? null : Proxy.values()[bytes.length % 2];
        Expression expression = Expression.parse(
                new Scope(cell, List.of(), proxy, 1e-3, warning -> {}), new String(bytes, StandardCharsets.UTF_8));
        if (!expression.isPolynomial()) {
            if (cell.dimension() < 3) {
                expression
                        .smooth()
                        .at(DoubleCell.round(cell.simplex().barycenter().lambda()));
            }
            return;
        }
        Form u = expression.polynomial();
        Notation notation = Notation.values()[bytes.length / 12 % 3];
        require(
                () -> Expressions.parse(cell, notation.format(cell, u)).equals(u),
                "the Cartesian text does not come back");
        require(() -> Expressions.parse(cell, notation.format(u)).equals(u), "the barycentric text does not come back");
    }

    private static void json(byte[] bytes) {
        FormDocument document = FormDocument.parse(TextInput.decode(bytes));
        require(() -> FormDocument.parse(document.toJson()).equals(document), "the JSON does not come back");
    }

    /** A blended file must open again, and have nothing left to move. */
    private static void msh(byte[] bytes) {
        MshFile file = new MshFile(bytes);
        BlendedMesh result = file.blend(false, done -> {});
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            file.write(result, out);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        require(() -> new BlendSummary(file, result, false).toJson().endsWith("}}"), "the summary is not whole");
        require(
                () -> new MshFile(out.toByteArray()).blend(false, done -> {}).movedNodes().length == 0,
                "a second run moves nodes");
    }

    /** The targets "table" and "npy" differ in their first inputs. */
    private static void table(byte[] bytes) {
        if (bytes.length % 5 == 0 && !NpyReader.isNpy(bytes)) {
            FaceList.read(bytes, note -> {});
            return;
        }
        if (bytes.length % 11 == 0 && !NpyReader.isNpy(bytes)) {
            Table.inline(TextInput.decode(bytes));
            return;
        }
        Columns columns = List.of(
                        Columns.UNKNOWN,
                        Columns.of(Cell.reference(1)),
                        Columns.of(SKEW),
                        new Columns(SKEW, List.of("dx", "dy")))
                .get(bytes.length % 4);
        ReadOptions.HasHeader header = ReadOptions.HasHeader.values()[Math.max(0, bytes.length % 7 - 3)];
        Table table = Table.read(bytes, columns, new ReadOptions(header, 0, note -> {}));
        int[] shape = table.shape();
        List<BigFraction> exact = table.rows(shape.length == 0 ? 1 : shape[shape.length - 1], "").stream()
                .flatMap(List::stream)
                .toList();
        double[] rounded = table.values();
        for (int i = 0; i < exact.size(); i++) {
            int entry = i;
            require(
                    () -> Rationals.toDouble(exact.get(entry)) == rounded[entry],
                    "the exact and the rounded entry differ");
        }
    }
}
