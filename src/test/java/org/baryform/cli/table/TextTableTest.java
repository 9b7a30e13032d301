package org.baryform.cli.table;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.process.Flags;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static final Columns XY = Columns.of(Cell.reference(2));
    private static final Columns X = Columns.of(Cell.reference(1));
    private static final String ROWS = "0.25,-0.001\n1,0.5";
    private static final List<List<BigFraction>> POINTS =
            List.of(List.of(q(1, 4), q(-1, 1000)), List.of(q(1), q(1, 2)));

    private final List<String> notes = new ArrayList<>();

    private Table table(String text, Columns columns, ReadOptions.HasHeader header, int skipped) {
        return Table.read(
                text.replace("\\n", "\n").getBytes(StandardCharsets.UTF_8),
                columns,
                new ReadOptions(header, skipped, notes::add));
    }

    private Table table(String text, Columns columns) {
        return table(text, columns, ReadOptions.HasHeader.UNKNOWN, 0);
    }

    private List<List<BigFraction>> read(String text, Columns columns) {
        return table(text, columns).rows(columns.names().size(), "");
    }

    private List<List<BigFraction>> read(String text) {
        return read(text, XY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25,-0.001\n1,0.5",
                "x,y\r\n0.25, -0.001\r\n\r\n1, .5\r\n",
                "Points of run 3\n\ny,x\n-0.001,1/4\n,\n0.5,1,\n",
                "# x y\n2.500000000000000000e-01 -1.000000000000000000e-03\n1.000000000000000000e+00 5.000000000000000000e-01\n",
                "sep=;\nx;y\n0,25;-0,001\n1;0,5",
                "0,25\t-0,001\r1\t0,5",
                "  0,25   −0,001 # first\n  1  0,5",
                "\"x\",\"y\"\n\"0,25\",\"-0,001\"\n\"1\",\"0,5\"",
                "2.5D-1\u00A0-1.0D-3\n1.0D0 5.0d-1",
                "(0.25, -0.001)\n[1, 0.5]",
                "# y,x\n-0.001,0.25\n0.5,1",
                "# a title\n# y x\n-0.001 0.25\n0.5 1",
                "Y [m];X [m]\n-0.001;0.25\n0.5;1",
                "x1,x0\n-0.001,0.25\n0.5,1",
                "x_1,x_2,dx\n0.25,-0.001,7\n1,0.5,7",
                "```\n,y,remark,x\n0,-0.001,\"good, checked\",0.25\n1,0.5,new,1\n```",
                "{\"format\":\"baryform/1\",\"kind\":\"table\",\"shape\":[2,2],\"values\":[\"1/4\",-0.001,1,\"1/2\"]}",
                "% y x\n-0.001 0.25 % first\n! a remark\n0.5 1 ! second",
                "y,x,note\n-0.001,0.25\n0.5,1,at the edge; checked",
                "x y note\n0.25 -0.001\n1 0.5 edge",
                "id x y\nfirst 0.25 -0.001\nsecond 1 0.5",
                "id,x,y\n\"item #1\",0.25,-0.001\nb,1,0.5",
                "y [m] x [m]\n-0.001 0.25\n0.5 1",
                "| y | x |\n|---|---|\n| -0.001 | 0.25 |\n| 0.5 | 1 |",
                ",y,x\n,m,m\n0,-0.001,0.25\n1,0.5,1",
                "\tx\ty\n3\t0.25\t-0.001\n7\t1\t0.5",
                "tag\tx\ty\tw\n\t0.25\t-0.001\t0.3\na\t1\t0.5\t0.4",
                "      y     x note\n0 -0.001  0.25\n1  0.500  1.00",
                "      y     x  note\n0 -0.001  0.25\n1  0.500  1.00  edge",
                "      y     x\n3 -0.001  0.25\n7  0.500  1.00",
                "\t0.25\t-0.001\n\t1\t0.5",
                "point,0,1\n0,0.25,-0.001\n1,1.0,0.5",
                "[(np.float64(0.25), np.float64(-0.001)), (np.float64(1.0), np.float64(0.5))]",
                "Matrix(2, 2, [[1/4, -1/1000], [1, 1/2]])",
                "SVector{2, Float64}[[0.25, -0.001], [1.0, 0.5]]",
                "[0.25 -0.001 ...\n; 1 0.5]",
                "qy,qx\n-0.001,0.25\n0.5,1",
                "λ_2,λ_0,λ_1\n-0.001,0.751,0.25\n0.5,-0.5,1",
                ",0,1\n3,0.25,-0.001\n7,1.0,0.5",
                "\t0\t1\n0\t0.25\t-0.001\n1\t1.0\t0.5",
                "      y     x\n0 -0.001  0.25\n1  0.500  1.00",
                "\"\",\"V1\",\"V2\"\n\"1\",0.25,-0.001\n\"2\",1,0.5",
                "[[ 0.25  -0.001]\n [ 1.     0.5  ]]",
                "[[ 2.5e-01\n  -1.0e-03]\n [ 1.0e+00\n   5.0e-01]]",
                "array([[ 0.25 , -0.001],\n       [ 1.   ,  0.5  ]], dtype=object)",
                "[(0.25, -0.001), (1, 0.5)]",
                "[array([ 0.25 , -0.001]), array([1. , 0.5])]",
                "[\n  [\"1/4\", \"-1/1000\"],\n  [1, 0.5]\n]",
                "2×2 Matrix{Float64}:\n 0.25  -0.001\n 1.0    0.5",
                "Rational{Int64}[1//4 -1//1000; 1//1 1//2]",
                "Float32[0.25 -1.0f-3; 1.0 0.5]",
                "P = [0.25, -0.001 % first\n     1, 0.5];",
                "P = [ ...\n0.25 -0.001; ...\n1 0.5];",
                "ans =\n\n    0.2500   -0.0010\n    1.0000    0.5000\n",
                "0.25 -0.001;\n1 0.5;",
                "Out[3]= {{0.25`16., -1.*^-3}, {1, 1/2}}",
                "{0.25, -0.001},\n{1, 0.5},",
                "double p[2][2] = {{0.25, -0.001}, {1, 0.5}};",
                "[[  0.25, -0.001];\n [     1,    0.5]]",
                " << 0.25, -0.001, 1, 0.5;",
                "0.25_dp -1.0-003\n1.0_8 0.05+001"
            })
    void everyWayOfSavingGivesTheSameNumbers(String text) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String marked : List.of(text, "\uFEFF" + text)) {
                Table table = Table.read(marked.getBytes(Charset.forName(charset)), XY, ReadOptions.of(notes::add));
                assertEquals(POINTS, table.rows(2, ""), charset);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,25\n1",
                "x\n0.25\n1",
                "[0.25 1.  ]",
                "[0.25, 1]",
                "[0.25; 1;;]",
                "{1/4,\n 1}",
                "l1,l0\n0.25,0.75\n1,0",
                "Points of run 3\n0.25\n1",
                "x note\n0.25\n1 end",
                "x,weight\n0.25,1\n1,2",
                "2-element Vector{Float64}:\n 0.25\n 1.0"
            })
    void oneColumnMayBeAVectorOrHaveDecimalCommas(String text) {
        assertEquals(List.of(List.of(q(1, 4)), List.of(q(1))), read(text, X));
    }

    @Test
    void aTitleInALegacyCodePageIsHarmless() {
        byte[] bytes = ("Größe\n" + ROWS).getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(POINTS, Table.read(bytes, XY, ReadOptions.of(notes::add)).rows(2, ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Points of run 3",
                "Run 3 of 5",
                "Degree 4, 6 points",
                "Exported 2024-01-15 10:30",
                "January 15, 2024",
                "n = 2, r = 3",
                "Missing points removed",
                "Increasing x",
                "y before x",
                "m,m",
                "[mm],[mm]",
                "a,b",
                "--------",
                "(1) Points (new)"
            })
    void aTitleIsSkippedWithANote(String title) {
        assertEquals(POINTS, read(title + "\n" + ROWS));
        assertEquals(List.of("line 1 ('" + title + "') is skipped"), notes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# y fastest",
                "# my points",
                "# z up",
                "# y = x",
                "# x + y",
                "# points x y",
                "# y before x",
                "# y varies faster than x",
                "# y, the height",
                "// y fastest"
            })
    void proseMovesNoColumn(String comment) {
        assertEquals(POINTS, read(comment + "\n" + ROWS));
        assertEquals(List.of(), notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# loop order: y, x", "# sorted by y x", "# y x\nx,y"})
    void anotherOrderThatIsNotTakenGetsANote(String heading) {
        assertEquals(POINTS, read(heading + "\n" + ROWS));
        assertTrue(notes.toString().matches("\\[line 1 .* another order.*"), notes::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25,0.25,suspect",
                "values: 0.25 0.25",
                "p1,0,0",
                "x=0.25 y=0.5",
                "x = 0, y = 1",
                "0.25",
                "0,error",
                "0.25 error",
                "first,0.25",
                "O.5,0.1",
                "item #3,0.25,0.5",
                "pi/8,pi/8",
                "pi,e",
                "Sqrt[2],Sqrt[3]",
                "%pi/8,%pi/8",
                "1/2 - sqrt(3)/6,0",
                "M_PI,M_PI",
                "np.float64(0.1),np.float64(0.2)",
                "Fraction(1, 4),Fraction(1, 2)",
                "nan,nan",
                "-nan(ind),-nan(ind)",
                "1.#INF,1.#QNAN",
                "NA,NA",
                "<NA>,None",
                "NaN32,Inf32",
                "missing,nothing",
                "Indeterminate,ComplexInfinity",
                "null",
                "#N/A,#N/A",
                "#DIV/0!,1",
                "#####,#####",
                "#undef,#undef",
                "--,--",
                "?,?",
                "*****,*****",
                ".,.",
                "fehlt,fehlt",
                "0.25,50%",
                "0.25,50 %",
                "! 0.25 0.5 !",
                "0.25,",
                ",0.25",
                "...",
                "3"
            })
    void whatCouldBeARowIsNeverSkipped(String line) {
        assertRefused(() -> read(line + "\n" + ROWS), "line 1");
        assertRefused(() -> read("x,y\n" + line + "\n" + ROWS), "line 2");
        assertRefused(() -> read(ROWS + "\n" + line), "line 3");
        assertRefused(() -> read(line.replace(',', ' ') + "\n" + ROWS.replace(',', ' ')), "line 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,0\\nx,y|line 2
            1,0\\n1,0,0|line 2 has 3 fields
            1.234,5;0|thousands
            1\t\t0\\n1\t1\t0|line 1, field 2
            1e400,0|too large
            x,y\\n|no row of numbers
            x,y,z\\n1,0,0|the column 'z'
            l0,l1\\n1,0|the column 'l0'
            x,x\\n1,0|once each
            ux,uy\\n1,0|the column 'ux'
            y,weight\\n1,0|the column 'y' in field 1
            l0,l1,l2\\n0.3,0.3,0.3|line 2: the barycentric coordinates sum to 0.9
            0.5,0.25,0.25|need a header
            x y w\\n0.5 7\\n0.1 0.2 7|line 2 has 2 fields
            [[0.1 0.2]\\n ...\\n [0.3 0.4]]|line 2: '...' stands for numbers that were left out
            [0.1 0.2 ...\\n 0.3 0.4]|left out
            0.1 0.2\\n⋮\\n0.3 0.4|line 2: '⋮' stands for
            1.0e-03 *\\n0.1 0.2|scales the numbers
            Common scale factor is 0.001\\n0.1 0.2|scales the numbers
            [[1, 2] [3, 4]]|two ways
            {{1 2, 3}, {4, 5}}|two ways
            [1; 2;; 3; 4]|an entry is missing
            [1 2; 3 4]'|beside the brackets
            [[1, 2], [3, 4]]\\n5 6|line 2: '5' stands beside
            [[1, 2], [3, 4]|not closed
            [[1, 2], [3]]|line 1 has 1 field
            {{Sqrt[2], 1}, {0, 0}}|'Sqrt['
            `# points x y w\\n0.25 0.5 0.3`|need a header
            `# y = x\\n0.25 0.5 1`|need a header
            `# x y\\n0 0 0.25\\n1 0 0.25`|need a header
            x,y\\n0,0.5,0.2|line 2 has 3 fields, but the header on line 1 asks for 2
            x\ty\tw\\n\t0.25\t0.5|line 2, field 1: the field is empty
            x,y,note\\n0.25,0.5,"a\\n0.1,0.2,b"|line 2: a quoted field does not end
            x = [1 2]\\ny = [3 4]|line 2
            a 0\\n[[1, 2], [3, 4]]|outside the brackets
            """)
    void aFaultGetsItsPlaceAndItsCause(String text, String cause) {
        assertRefused(() -> read(text), cause);
    }

    @Test
    void twoWholeColumnsAreNotTakenForDecimalCommas() {
        assertRefused(() -> read("0,0\n1,0\n0,1", X), "shape (3, 2)");
    }

    @Test
    void aHeaderThatNamesOnlyThePointIsUsedWithANote() {
        Columns scalar = new Columns(Cell.reference(2), List.of("u"));
        assertEquals(List.of(List.of(q(2), q(1), q(3))), read("# y x temperature\n1 2 3", scalar));
        assertTrue(notes.get(0).contains("does not name all of x,y,u"), notes::toString);
    }

    @Test
    void aFirstFieldThatIsTakenForALabelGetsANote() {
        assertEquals(POINTS, read("x,y\n0,0.25,-0.001\n1,1,0.5"));
        assertTrue(notes.toString().contains("taken as the row's label"), notes::toString);
    }

    @Test
    void aCommentThatWouldFitAsALabelledRowGetsANote() {
        assertEquals(POINTS, read("id,x,y\n#1,9,9\n2,0.25,-0.001\n3,1,0.5"));
        assertTrue(notes.toString().contains("line 2 ('1,9,9') is skipped as a comment"), notes::toString);
    }

    @Test
    void barycentricColumnsReferToTheCell() {
        Columns columns = new Columns(Cell.of(new long[][] {{1, 1}, {3, 1}, {1, 5}}), List.of("u"));
        assertEquals(List.of(List.of(q(2), q(2), q(7))), read("u,l0,l1,l2\n7,0.25,0.5,0.25", columns));
    }

    @Test
    void theDefaultHeaderOfPandasIsDataWithANoteUntilTheUserSays() {
        String text = "0,1\n" + ROWS;
        assertEquals(3, read(text).size());
        assertEquals(3, table(text, XY, ReadOptions.HasHeader.NO, 0).rows(2, "").size());
        assertEquals(POINTS, table(text, XY, ReadOptions.HasHeader.YES, 0).rows(2, ""));
        assertEquals(POINTS, table(text, XY, ReadOptions.HasHeader.UNKNOWN, 1).rows(2, ""));
        assertEquals(1, notes.size());
        assertTrue(Flags.plain(notes.get(0)).contains("--header or --no-header"));
    }

    @Test
    void aHeaderThatIsPromisedForSeveralFilesTakesNoDataRow() {
        assertEquals(
                POINTS, table(ROWS, XY, ReadOptions.HasHeader.WHERE_POSSIBLE, 0).rows(2, ""));
        assertEquals(
                POINTS,
                table("0,1\n" + ROWS, XY, ReadOptions.HasHeader.WHERE_POSSIBLE, 0)
                        .rows(2, ""));
    }

    @Test
    void withoutAHeaderNoLineNamesTheColumns() {
        assertEquals(
                POINTS, table("# y x\n" + ROWS, XY, ReadOptions.HasHeader.NO, 0).rows(2, ""));
        assertRefused(() -> table("y,x\n" + ROWS, XY, ReadOptions.HasHeader.NO, 0), "line 1, field 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,1\n0,0.25,-0.001\n1,1,0.5",
                ",a,b\n0,0.25,-0.001\n1,1,0.5",
                "phi0 phi1\n0.25 -0.001\n1 0.5",
                "u[0],u[1]\n" + ROWS
            })
    void unknownColumnsLoseOnlyTheirHeaderAndIndex(String text) {
        assertEquals(POINTS, table(text, Columns.UNKNOWN).rows(2, ""));
        assertEquals(List.of(), notes);
    }

    @Test
    void nestedBracketsGiveTheShapeAndTheType() {
        Table table = table(
                "array([[[1, 2],\n [3, 4],\n [5, 6]],\n\n [[7, 8],\n [9, 10],\n [11, 12]]], dtype=float32)",
                Columns.UNKNOWN);
        assertEquals("(2, 3, 2)", table.toString());
        assertEquals(8, table.values()[7]);
        assertTrue(table.isSinglePrecision());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0; 2,1/2",
                "(0,0); (2, 1 / 2);",
                "0 0\n2 0.5",
                "[0 0; 2 1//2]",
                "[[0,0],[2,0.5]]",
                "{{0, 0}, {2, 1/2}}",
                "(0, 0), (2, 0.5)",
                "np.array([[0., 0.], [2., .5]])",
                "[[0. 0.] [2. .5]]"
            })
    void anInlineMatrixTakesTheSameLiterals(String text) {
        assertEquals(List.of(List.of(q(0), q(0)), List.of(q(2), q(1, 2))), Table.inline(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "face\n0\n0 1\n0 1 2",
                "[[0], [0, 1], [0, 1, 2]]",
                "[(0,), (0, 1), (0, 1, 2)]",
                "[0]\n[0,1]\n[0,1,2]",
                ",0,1,2\n0,0,,\n1,0,1.0,\n2,0,1.0,2.0"
            })
    void facesMayDifferInLength(String text) {
        assertEquals(
                List.of(IndexSet.of(0), IndexSet.of(0, 1), IndexSet.of(0, 1, 2)),
                FaceList.read(text.getBytes(StandardCharsets.UTF_8), notes::add));
        assertEquals(List.of(), notes);
    }

    @Test
    void otherFormatsAreNamed() {
        Map.of("PK\3\4\55\0", "numpy.save", "MATLAB 5.0 MAT-file", ".mat", "\37\213\10\0", "gzip -dc")
                .forEach((start, advice) -> assertRefused(
                        () -> Table.read(start.getBytes(StandardCharsets.ISO_8859_1), XY, ReadOptions.of(notes::add)),
                        advice));
    }
}
