package org.baryform.cli.command;

import org.baryform.cli.input.CellDescription;
import org.baryform.cli.option.CellOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.expression.Scope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells the Python package the dimension of a cell, and some points on it in the order of the axes. It is no command of the program. */
public final class CellRequest extends Action {
    @Mixin
    CellOptions options = new CellOptions();

    @Option(names = "--at")
    @Nullable
    String at;

    @Override
    int run(Console console) {
        CellDescription description = options.read(true);
        Cell cell = description.cell();
        Scope scope = description.scope(console::note, cell, null);
        console.listener().fact("dimension", cell::dimension);
        String file = at;
        if (file != null) {
            Table table =
                    new TableOptions().read(console, file, Columns.of(cell).withVariables(scope.variables()));
            console.listener().fact("points", () -> TableOptions.points(console, table, file, cell.dimension()));
        }
        return 0;
    }
}
