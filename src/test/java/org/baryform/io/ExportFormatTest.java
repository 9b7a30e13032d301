package org.baryform.io;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.ReadOptions;
import org.baryform.cli.table.Table;
import org.baryform.exact.RationalMatrix;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportFormatTest {
    private final RationalMatrix matrix = RationalMatrix.ofRows(List.of(List.of(q(1, 3), q(0)), List.of(q(0), q(-2))));
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private String written() {
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void matrixMarketListsTheNonzeroEntries() throws IOException {
        ExportFormat.MATRIX_MARKET.write(matrix, out);
        assertEquals(
                "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 0.3333333333333333\n2 2 -2.0\n", written());
    }

    @Test
    void aNoteStaysAComment() throws IOException {
        ExportFormat.CSV.write(matrix, out, "mass\n1,2");
        assertEquals("# mass\n# 1,2\n0.3333333333333333,0.0\n0.0,-2.0\n", written());
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "NPY", "CSV"})
    void aTableReadsBack(ExportFormat format) throws IOException {
        Tabulator tabulator = Tabulator.of(Cell.reference(1), List.of(Expressions.parse(1, "x^2")))
                .withDerivatives(1);
        format.write(tabulator, List.of(List.of(q(3))), out, "a square");
        Table table = Table.read(out.toByteArray(), Columns.UNKNOWN, ReadOptions.of(note -> {}));
        assertEquals(List.of(2, 9.0, 6.0), List.of(table.size(), table.values()[0], table.values()[1]));
    }
}
