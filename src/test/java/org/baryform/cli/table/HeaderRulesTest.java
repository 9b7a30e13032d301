package org.baryform.cli.table;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.baryform.geometry.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderRulesTest {
    @Test
    void theManualHasTheSameRules() throws IOException {
        List<String> rows = Files.readString(Path.of("docs/tables.md"))
                .split("\\| rule \\| the line \\|.*\n.*\n")[1]
                .lines()
                .takeWhile(line -> line.startsWith("|"))
                .map(line ->
                        line.split("\\|")[1].strip().toUpperCase(Locale.ROOT).replace(' ', '_'))
                .toList();
        assertEquals(Arrays.stream(Candidate.Rule.values()).map(Enum::name).toList(), rows);
    }

    /** One line for each rule, in their order. Each puts y first, or is refused as only a header would be. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y x u/2 1 3|",
                "y,x,u,remark/2,1,3|",
                "y,x,u/2,1,3,4|the header on line 1 asks for 3",
                "# y x a/2 1 3|",
                "y x heat/2 1 3|",
                "# y,x,the heat/2,1,3|",
                "y,width,heat/2,1,3|the header has the column 'y'"
            })
    void aListOfNamesMovesColumnsOrIsRefused(String lines, String refusal) {
        Supplier<Table> read = () -> TextTable.read(
                lines.replace('/', '\n'), Columns.of(Cell.reference(2), 0, null), ReadOptions.of(note -> {}));
        if (refusal == null) {
            assertArrayEquals(new double[] {1, 2, 3}, read.get().matrix()[0]);
        } else {
            assertRefused(read::get, refusal);
        }
    }
}
