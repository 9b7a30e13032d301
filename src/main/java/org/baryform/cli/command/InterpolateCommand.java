package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.input.DescribedElement;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.element.FiniteElement;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "interpolate",
        description =
                "Interpolate a polynomial: at the nodes of an equispaced basis, and otherwise by the canonical moments.",
        footer = {
            "",
            "Examples:",
            "  baryform interpolate --family N1curl -n 2 -r 1 '(0, x^2)'",
            "  baryform interpolate --family Lagrange --variant equispaced -n 2 -r 2 'x^3' --dofs --format csv"
        })
public final class InterpolateCommand extends Action {
    @Parameters(
            paramLabel = "EXPRESSION",
            description = "A scalar, a vector, a matrix or a form, as the functions of the space are.")
    String text = "";

    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(
            names = "--dofs",
            description =
                    "Write a column of its coefficients in the basis. For moments and for nodes they are its degrees of freedom. At nodes the data may be any smooth function.")
    boolean dofs;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "One of ${formats.FORMULA}; with --dofs, one of ${formats.MATRIX}. The default is the ending of -o, or else text, or for --dofs json, or csv if the data is no polynomial.")
    @Nullable
    String format;

    @Option(
            names = "--coords",
            paramLabel = "KIND",
            description = "barycentric or cartesian. The default is cartesian if the input has x, y, z or a vector.")
    @Nullable
    String coordinates;

    @Mixin
    NotesOption notesOption = new NotesOption();

    @Override
    int run(Console console) {
        Checks.refuseIf(dofs && coordinates != null, "«--coords» is for a formula, so it does not go with «--dofs»");
        ElementDescription description = options.read();
        DescribedElement target = description.makeToShow(console);
        FiniteElement element = target.element();
        Cell cell = element.cell();
        Proxy proxy = element.mapping().proxy().orElse(null);
        Scope scope = description.cell().scope(console::note, cell, proxy);
        Expression given =
                element.basis().isPresent() ? Expression.parse(scope, text) : Expression.parseField(scope, text);
        if (dofs) {
            FileFormat chosen = FileFormat.choose(
                    FileFormat.Content.MATRIX, format, output, given.isPolynomial() ? FileFormat.JSON : FileFormat.CSV);
            RationalMatrix column = given.isPolynomial()
                    ? RationalMatrix.ofColumns(List.of(element.coefficients(given.field())))
                    : valuesAtNodes(element, given, chosen);
            List<String> notes = notesOption.of(List.of("rows: " + target.description(), "cell: " + cell));
            console.writeBytes(output, out -> chosen.writer().matrix(out, column, notes));
            return 0;
        }
        Checks.refuseIf(
                !given.isPolynomial(),
                "only a polynomial with rational coefficients can be interpolated exactly. For the values of other data at nodes, give «--dofs»");
        FileFormat chosen = FileFormat.choose(FileFormat.Content.FORMULA, format, output, FileFormat.TEXT);
        Field result = element.interpolate(given.field());
        boolean cartesian = Choices.isCartesian(coordinates, given.isCartesian());
        String formula;
        if (element.basis().isEmpty()) {
            formula = chosen.formula(result, cartesian);
        } else {
            Form form =
                    proxy == null || result.shape().isEmpty() ? result.form() : cell.form(proxy, result.components());
            formula = chosen.formula(cell, cartesian, proxy, form);
        }
        console.listener().fact("order", () -> element.shape().isEmpty() ? result.order() : -1);
        console.write(output, out -> out.append(formula).append('\n'));
        return 0;
    }

    /** The doubles, as a column that the writers take as it is. */
    private static RationalMatrix valuesAtNodes(FiniteElement element, Expression given, FileFormat format) {
        Checks.refuseIf(
                !given.hasRank(element.shape().size()),
                "the data does not have the shape of the space, which is " + element.shape());
        double[] values = element.valuesAtNodes(given::valuesAt);
        Checks.refuseIf(
                format == FileFormat.JSON,
                "an exact result needs a polynomial: the values of other data are doubles, which JSON does not hold");
        return RationalMatrix.ofColumns(Numbers.exactly(new double[][] {values}));
    }
}
