package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.space.Basis;
import org.baryform.space.Operators;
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
            description = "A scalar, a vector or a form, as the functions of the space are.")
    String text = "";

    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(
            names = "--dofs",
            description =
                    "Write a column of its coefficients in the basis. For moments and for nodes they are its degrees of freedom.")
    boolean dofs;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "One of ${formats.FORMULA}; with --dofs, one of ${formats.MATRIX}. The default is the ending of -o, or else text, or json for --dofs.")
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
        FileFormat chosen = dofs
                ? FileFormat.choose(FileFormat.Content.MATRIX, format, output, FileFormat.JSON)
                : FileFormat.choose(FileFormat.Content.FORMULA, format, output, FileFormat.TEXT);
        Checks.refuseIf(dofs && coordinates != null, "«--coords» is for a formula, so it does not go with «--dofs»");
        Chosen target = options.choose(console);
        Cell cell = target.cell();
        Basis basis = target.basis();
        Proxy proxy = options.proxy(target);
        Expression given = Expression.parse(options.cell.scope(console, cell, proxy), text);
        Checks.refuseIf(
                !given.isPolynomial(), "only a polynomial with rational coefficients can be interpolated exactly");
        // A scalar stands for a density, and its interpolant is then a scalar too.
        boolean density = given.order() == 0 && target.isScalar() && basis.order() > 0;
        Form u = density ? cell.hodgeStar(given.polynomial()) : form(given, target);
        if (dofs) {
            RationalMatrix column = Operators.interpolation(List.of(u), basis);
            List<String> notes = notesOption.of(List.of("rows: " + target.description(), "cell: " + cell));
            console.writeBytes(output, out -> chosen.writer().matrix(out, column, notes));
            return 0;
        }
        Form result = density ? cell.hodgeStar(basis.interpolate(u)) : basis.interpolate(u);
        String formula = chosen.formula(cell, Choices.isCartesian(coordinates, given.isCartesian()), proxy, result);
        console.write(output, out -> out.append(formula).append('\n'));
        return 0;
    }

    private static Form form(Expression given, Chosen target) {
        int order = target.basis().order();
        if (given.isVector() && target.vector() == null && !target.isScalar()) {
            throw VectorCalculus.needsProxy();
        }
        Checks.refuseIf(
                !given.isPlainZero() && (given.order() != order || (given.isVector() && target.isScalar())),
                "the space has " + target.kind() + ", but this is "
                        + (given.isVector()
                                ? "a vector"
                                : given.order() == 0 ? "a scalar" : "a " + given.order() + "-form"));
        return given.isPlainZero() ? target.cell().simplex().zero(order) : given.polynomial();
    }
}
