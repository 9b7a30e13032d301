package org.baryform.cli.command;

import java.util.List;
import java.util.stream.Stream;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.process.Console;
import org.baryform.io.internal.export.ArrayWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Write the matrix of an operator, with one column for each basis function of its domain.",
        footer = {
            "",
            "Examples:",
            "  baryform matrix extension -n 3 -k 1 -r 4 --format mtx",
            "  baryform matrix stiffness --family Lagrange -n 2 -r 2 --variant equispaced --format csv",
            "  baryform matrix mass --family N1curl -r 2 --vertices '0,0; 2,2; 4,0' -o mass.npy",
            "  baryform matrix d -n 2 --basis scalars.txt --target-basis fields.txt --as curl",
            "  baryform matrix transfer --family RT -n 2 -r 2 --target-vertices '0,0; 1/2,0; 0,1/2'",
            "  baryform matrix bilinear --family RT -n 2 -r 1 --target-family DG --integrand 'div(u)*v'",
            "  baryform matrix bilinear --family Lagrange --shape vector -n 3 -r 1 --integrand 'inner(sym(grad(u)), grad(v))'",
            "  baryform matrix linear --family Lagrange -n 2 -r 1 --face 1,2 --integrand 'dot((x, y), n)*v'",
            "  baryform matrix reordering --family RT -n 3 -r 2 --face 3,1,2"
        })
public final class MatrixCommand extends Action {

    @Mixin
    OperatorOptions options = new OperatorOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${formats.MATRIX}; json is exact. The default is the ending of -o, or else json.")
    @Nullable
    String format;

    @Mixin
    NotesOption notesOption = new NotesOption();

    @Override
    public List<String> moreHelp() {
        return MatrixOperator.help(options.operator, spec);
    }

    @Override
    int run(Console console) {
        ArrayWriter writer = FileFormat.choose(FileFormat.Content.MATRIX, format, output, FileFormat.JSON)
                .writer();
        MatrixOperator operator = MatrixOperator.choose(options.operator, spec);
        DescribedMatrix result = operator.matrix.apply(operator.request(console, options));
        List<String> notes = notesOption.of(Stream.concat(Stream.of("operator: " + operator), result.notes().stream())
                .toList());
        console.listener().fact("rows", result::rows);
        console.listener().fact("columns", result::columns);

        console.writeBytes(output, out -> result.entries().output().write(writer, out, notes));
        return 0;
    }
}
