package org.baryform.cli.option;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.ReadOptions;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import picocli.CommandLine.Option;

/** The options that settle what the first lines of a text table are. */
public final class TableOptions {
    @Option(names = "--header", description = "A text table has a header, even if that looks like numbers.")
    boolean header;

    @Option(names = "--no-header", description = "A text table has no header, in a comment or elsewhere.")
    boolean noHeader;

    @Option(names = "--skip-rows", paramLabel = "N", description = "Ignore the first N lines of a text table.")
    int skipped;

    public boolean isGiven() {
        return header || noHeader || skipped != 0;
    }

    /** Reads the one table of a command. */
    public Table read(Console console, String file, Columns columns) {
        return read(console, file, columns, ReadOptions.HasHeader.YES);
    }

    /** The exact points in a table from a file. */
    public static List<List<BigFraction>> points(Console console, Table table, String file, int n) {
        return console.about(file, () -> table.rows(n, "the coordinates of a point"));
    }

    /** Reads one of several tables, which the options are all about. */
    public Table readOneOfSeveral(Console console, String file, Columns columns) {
        return read(console, file, columns, ReadOptions.HasHeader.WHERE_POSSIBLE);
    }

    private Table read(Console console, String file, Columns columns, ReadOptions.HasHeader yes) {
        if (header && noHeader) {
            throw new BadInput("«--header» and «--no-header» contradict each other");
        }
        Checks.atLeast("«--skip-rows»", skipped, 0);
        ReadOptions options = new ReadOptions(
                header ? yes : noHeader ? ReadOptions.HasHeader.NO : ReadOptions.HasHeader.UNKNOWN,
                skipped,
                console.notesOn(file));
        return console.read(file, bytes -> Table.read(bytes, columns, options));
    }
}
