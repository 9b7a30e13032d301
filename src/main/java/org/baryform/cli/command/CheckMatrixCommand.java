package org.baryform.cli.command;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.option.BasisTableOptions;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.verify.CheckResult;
import org.baryform.verify.MatrixCheck;
import org.baryform.verify.TabulatedBasis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Compare another code's matrix with the exact one that 'matrix' writes for the same options.",
        footer = {
            "",
            "Examples:",
            "  baryform check matrix stiffness --family Lagrange --variant equispaced -r 2 --vertices '0,0; 2,0; 1,3' --values mine.csv",
            "  baryform check matrix mass --family RT -n 2 -r 2 --values mine.csv --basis-points points.csv --basis-values table.npy"
        })
final class CheckMatrixCommand extends CheckAction {

    @Mixin
    OperatorOptions matrix = new OperatorOptions();

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            description = "The matrix: text, npy, Matrix Market or our JSON.")
    String values = "";

    @Mixin
    BasisTableOptions bases = new BasisTableOptions();

    @Override
    public List<String> moreHelp() {
        return MatrixOperator.help(matrix.operator, spec);
    }

    @Override
    Findings check(Console console) {
        MatrixOperator operator = MatrixOperator.choose(matrix.operator, spec);
        MatrixRequest request = operator.request(console, matrix);
        boolean inOwnBasis = bases.isGiven();
        Checks.refuseIf(
                inOwnBasis
                        && (!operator.takesTables()
                                || request.description().cell().isEmbedded()),
                "«--basis-values» goes only with d, transfer, mass, stiffness, bilinear and linear, and not with a cell in a larger space");
        MatrixCheck check = operator.check(request);
        Table table = inOwnBasis
                ? tables.readOneOfSeveral(console, values, Columns.UNKNOWN)
                : tables.read(console, values, Columns.UNKNOWN);
        double[][] given = console.about(values, operator == MatrixOperator.LINEAR ? table::column : table::matrix);
        if (inOwnBasis) {
            check = inOwnBases(console, operator, request, check);
        }
        CheckResult result =
                tolerance(table).map(check::withTolerance).orElse(check).check(given);
        return Findings.of(
                List.of(result),
                result.passed() || !result.explanations().isEmpty() ? "" : hint(operator, request, inOwnBasis));
    }

    /** What to try if no cause fits. */
    private String hint(MatrixOperator operator, MatrixRequest request, boolean inOwnBasis) {
        if (!inOwnBasis) {
            return operator.takesTables() && !request.description().cell().isEmbedded()
                    ? "if your basis is another, give a table of it with «--basis-points» and «--basis-values»"
                    : "";
        }
        if (!bases.onReference && !request.source().cell().isReference()) {
            return "if your tables are those of the reference cell, give «--reference-tables»";
        }
        return operator == MatrixOperator.TRANSFER
                ? "where the target does not hold a function, its interpolant depends on your degrees of freedom, which a table does not show"
                : "";
    }

    private MatrixCheck inOwnBases(Console console, MatrixOperator operator, MatrixRequest request, MatrixCheck exact) {
        TabulatedBasis first =
                bases.values == null ? null : read(console, request, request.source(), bases.points, bases.values);
        if (operator == MatrixOperator.LINEAR) {
            return exact.withTestBasis(Objects.requireNonNull(first));
        }
        MatrixCheck check = first == null ? exact : exact.withTrialBasis(first);
        FiniteElement target = request.target(operator == MatrixOperator.D).element();
        TabulatedBasis second = null;
        if (bases.targetValues != null) {
            second = read(
                    console,
                    request,
                    target,
                    bases.targetPoints == null ? bases.points : bases.targetPoints,
                    bases.targetValues);
        } else if (target.on(request.source().cell()).equals(request.source())) {
            // The same element, perhaps on a child, has the same basis.
            second = first;
        }
        if (second == null) {
            console.note("the rows are judged in "
                    + request.target(operator == MatrixOperator.D).description()
                    + ". If your basis of the target is another, give «--target-basis-values»");
            return check;
        }
        return operator == MatrixOperator.D || operator == MatrixOperator.TRANSFER
                ? check.withTargetBasis(second)
                : check.withTestBasis(second);
    }

    private TabulatedBasis read(
            Console console,
            MatrixRequest request,
            FiniteElement element,
            @Nullable String pointsFile,
            String valuesFile) {
        Cell cell = bases.onReference ? Cell.reference(element.cell().dimension()) : element.cell();
        String name = Objects.requireNonNull(pointsFile);
        Table where = tables.readOneOfSeveral(
                console,
                name,
                Columns.of(cell).withVariables(request.description().cell().variables()));
        List<List<BigFraction>> points = TableOptions.points(console, where, name, cell.dimension());
        Table table = tables.readOneOfSeveral(console, valuesFile, Columns.UNKNOWN);
        TabulatedBasis basis = console.about(
                valuesFile, () -> TabulatedBasis.of(element.on(cell), points, table.shape(), table.values()));
        // A tolerance for the matrix may loosen that of the table, but does not tighten it.
        return tolerance(where, table)
                .filter(given -> given > 1e-10)
                .map(basis::withTolerance)
                .orElse(basis);
    }
}
