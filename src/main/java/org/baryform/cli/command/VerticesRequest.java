package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.geometry.Cell;
import picocli.CommandLine.Option;

/**
 * Tells the Python package the vertices in a table whose columns have names. The names of coordinates say how large the space
 * is, and the other columns are left out. It is no command of the program.
 */
public final class VerticesRequest extends Action {
    /** The names of columns that are certainly no coordinates. */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:.*[_ ])?(?:id|index|idx|marker|tag|label|name|number|node|vertex|ref|flag|region|boundary)|unnamed.*");

    @Option(names = "--vertex-table", required = true)
    String file = "";

    @Option(names = "--count", required = true)
    int count;

    @Option(names = "--column")
    List<String> names = new ArrayList<>();

    @Option(names = "--variables", split = ",")
    List<String> variables = new ArrayList<>();

    @Override
    int run(Console console) {
        List<String> others = Columns.besideCoordinates(names, variables);
        int named = names.size() - others.size();
        int n = Math.max(count - 1, named == 0 ? names.size() : named);
        Table table = new TableOptions()
                .read(console, file, Columns.of(Cell.reference(n)).withVariables(variables));
        console.listener().fact("points", () -> TableOptions.points(console, table, file, n));
        if (named > 0 && named < n) {
            console.note(count + " vertices need " + n + " coordinates, so the columns " + others
                    + " are read as coordinates too");
        } else if (named > 0 && !others.stream().allMatch(LABEL.asMatchPredicate())) {
            console.note("the columns " + others
                    + " of the vertices are left out, since they do not have the name of a coordinate");
        }
        return 0;
    }
}
