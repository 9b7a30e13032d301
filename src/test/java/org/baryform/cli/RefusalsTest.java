package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands and input that are refused, or read with a note. In an input, a tilde stands for the end of a line. */
class RefusalsTest {
    private static final String FORM =
            "{\"format\":\"baryform/1\",\"dimension\":1,\"order\":0,\"coordinates\":\"cartesian\",";

    @TempDir
    Path folder;

    private static Shell.Result run(String command, String input) {
        return Shell.run(command, input.replace('~', '\n').replace("{FORM,", FORM));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            extend -n 2 x --explain --at -          | --explain writes formulas
            extend -n 2 x --explain --format json   | --explain writes formulas
            extend -n 1 --face 0=1 --face 0=2       | twice
            eval -n 1 x --header                    | are about the table of --at
            eval -n 1 x --at - --header --no-header | --header and --no-header contradict each other
            eval -n 1 x --at - --skip-rows -1       | --skip-rows must be at least 0, but is -1
            eval -n 1 x --tolerance 1               | the tolerance must be above 0 and below 1, but is 1.0
            eval -n 1 sin(x) --at - --format json   | JSON gives exact values, which smooth data does not have
            eval -n 1 x --at - --limit bytes=2      | the size of the input so far is 3, past the bytes limit
            eval --vertices [[[0],[1]],[[0],[1]]] x | expected 2 axes in the array, but got 3
            matrix d -n 2 -k 2 -r 1                 | for d, the order k must be between 0 and 1, but is 2
            basis -n 2 -r 1                         | the space is missing
            basis -n 2 -r 1 -k 3                    | the order k must be between 0 and 2, but is 3
            basis -n 2 -r -1 -k 0                   | the degree r must be at least 0, but is -1
            basis -n 2 -r 1 -k 1 --family RT        | --family sets the space
            basis -n 2 -r 1 -k 1 --numbering ufc    | --numbering orders a dual basis
            verify -n 1-3 -r 1                      | -n must be like
            verify -n 1 -r 1 --shard 2              | --shard must be like
            verify -n 1                             | give -n RANGE and -r RANGE, or --merge
            plot -n 2 x --resolution 0              | the resolution must be at least 1, but is 0
            plot -n 3 x --resolution 1000           | the number of cells in the picture is 1000000000
            plot -n 1 d(dx)                         | the order of a form in a picture must be between 0 and 1
            """)
    void optionsThatMakeNoSense(String command, String cause) {
        run(command, "0.5").refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eval --input -                     | {FORM,"terms":[],"colour":1}                                             | 'colour'
            eval --input -                     | {FORM,"terms":[{"colour":1}]}                                            | 'colour'
            extend --input -                   | {FORM,"facets":[{"colour":1}]}                                           | 'colour'
            extend --input -                   | {FORM,"faces":[{"vertices":[0],"terms":[]},{"vertices":[0],"terms":[]}]} | twice
            eval -n 1 --vertices 0;3 --input - | {FORM,"vertices":[[0],[2]],"terms":[]}                                   | the form is on the cell
            plot --input -                     | {FORM,"terms":[]}~{FORM,"terms":[]}                                      | needs one form, but the input is a batch of 2
            matrix mass -n 2 --basis -         | (x, y)                                                                   | --as curl or --as div
            matrix mass -n 2 --basis -         | grad(x*y)                                                                | --as curl or --as div
            verify --merge -                   | {"format":"baryform/1","colour":1}                                       | 'colour'
            """)
    void inputOfTheWrongKind(String command, String input, String cause) {
        run(command, input).refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                                                                           | the number of functions must be at least 1
            [{"form":{FORM,"faces":[]}}]                                                 | a function of a basis needs the key 'terms'
            [{"form":{FORM,"terms":[]}},{"form":{FORM,"vertices":[[0],[2]],"terms":[]}}] | function 1 is on another cell than function 0
            """)
    void aBasisInJson(String functions, String cause) {
        run("matrix mass --basis -", "{\"format\":\"baryform/1\",\"kind\":\"basis\",\"functions\":" + functions + "}")
                .refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[1,2],[]]                                                | a bracket is empty
            [[[1,2],[3,4]],[[1,2]]]                                   | does not have the shape of the one before it
            [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1                     | nested too deeply for a table
            [array([1,2]), array(3)]                                  | expected a bracket after 'array('
            m << 1, 2, 3;                                             | the list ends in a row of 1 numbers, not 2
            array([[1,2]]                                             | expected ')' after the array
            %%MatrixMarket matrix coordinate complex general~1 2 0    | line 1: expected a real Matrix Market matrix
            %%MatrixMarket matrix array real general                  | the file has no row of numbers
            %%MatrixMarket matrix array real symmetric~1 2~1          | expected 1 columns in a symmetric matrix, but got 2
            %%MatrixMarket matrix array real general~1 2~1            | expected 2 entries, as line 2 says, but got 1
            %%MatrixMarket matrix coordinate real general~1 2 1~1 1   | line 3: expected 3 fields, but got 2
            %%MatrixMarket matrix coordinate real general~1 2 1~1 3 5 | line 3: expected a whole number from 1 to 2, but found '3'
            """)
    void aTextTable(String table, String cause) {
        run("eval -n 2 x --at -", table).refused("standard input", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix | [1,1,2] | "entries":[]        | expected 2 axes in a matrix, but got 3
            matrix | [1,2]   | "entries":[[0,0]]   | expected 3 numbers in an entry, but got 2
            matrix | [1,2]   | "entries":[[1,0,5]] | the row of an entry must be between 0 and 0, but is 1
            matrix | [1,2]   | "entries":[[0,2,5]] | the column of an entry must be between 0 and 1, but is 2
            table  | [1,2]   | "values":[1]        | expected 2 values for the shape [1, 2], but got 1
            table  | [0,2]   | "values":[]         | the table has no numbers
            """)
    void aTableInJson(String kind, String shape, String numbers, String cause) {
        run(
                        "eval -n 2 x --at -",
                        "{\"format\":\"baryform/1\",\"kind\":\"" + kind + "\",\"shape\":" + shape + "," + numbers + "}")
                .refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | [1,~2]                      | ''                                 | 1.0,2.0,21.0
            ''          | [0,5;1,5]                   | is read as 2 rows                  | 1.0,5.0,51.0
            --header    | 7,8~1,2                     | is taken as the header             | 1.0,2.0,21.0
            --header    | a;b~1,2                     | ''                                 | 1.0,2.0,21.0
            ''          | y,x~2,1                     | ''                                 | 1.0,2.0,21.0
            --no-header | # y,x~1,2                   | ''                                 | 1.0,2.0,21.0
            ''          | # nodes as y x in order~1,2 | lists the columns in another order | 1.0,2.0,21.0
            --header    | a b c~1,2                   | ''                                 | 1.0,2.0,21.0
            ''          | p_y,p_x~2,1                 | ''                                 | 1.0,2.0,21.0
            """)
    void aDoubtfulTableIsReadWithANote(String flag, String table, String note, String lastRow) {
        Shell.Result result = run("eval -n 2 x+10*y --at - " + flag, table);
        assertEquals(0, result.status(), result.errors());
        assertTrue(result.out().endsWith(lastRow + "\n"), result.out());
        assertTrue(note.isEmpty() ? result.errors().isEmpty() : result.errors().contains(note), result.errors());
    }

    @Test
    void theMarkThatDosPutsAtTheEndOfAFileIsNoData() {
        assertEquals("x,u\n2.0,4.0", run("eval -n 1 x^2 --at -", "2~\32").ok());
    }

    @Test
    void aHeaderIsNoTable() {
        run("eval -n 2 x --at - --header", "7,8").refused("the file has no row of numbers");
    }

    @Test
    void anHdf5FileIsKnownByItsFirstBytes() {
        Shell.run(Shell.words("eval -n 2 x --at -"), "\u0089HDF\r\n".getBytes(StandardCharsets.ISO_8859_1), false)
                .refused("this is an HDF5 file");
    }

    @Test
    void aFileIsMeasuredBeforeItIsRead() throws IOException {
        Path points = Files.writeString(folder.resolve("points"), "0.125");
        run("eval -n 1 x --limit bytes=2 --at " + points, "")
                .refused("the size of the file is 5, past the bytes limit");
    }

    @Test
    void aBatchIsNoJsonArray() throws IOException {
        Path batch = Files.writeString(folder.resolve("batch.jsonl"), "[" + FORM + "\"terms\":[]}]");
        run("eval --input " + batch, "").refused("is a JSON array; give a batch as one object a line");
    }

    @Test
    void aBatchWithNoGoodLineLeavesTheOutputAsItWas() throws IOException {
        Path out = Files.writeString(folder.resolve("out"), "old");
        run("eval --input - -o " + out, "{FORM,\"terms\":1}~{FORM,\"terms\":2}")
                .refused("no line of the batch is good");
        assertEquals("old", Files.readString(out));
    }

    @Test
    void linksInACircleAreNotFollowedForEver() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("b"));
        Files.createSymbolicLink(folder.resolve("b"), link);
        run("eval -n 1 x -o " + link, "").refused("its links go round in a circle");
    }

    @Test
    void aFileThatIsReadOnlyIsNotReplaced() throws IOException {
        Path out = Files.writeString(folder.resolve("out"), "old");
        assumeTrue(out.toFile().setReadOnly() && !Files.isWritable(out), "a superuser may write any file");
        run("eval -n 1 x -o " + out, "").refused("permission denied");
        assertEquals("old", Files.readString(out));
    }

    /** Merges the reports of so many shards, each with so many cases. */
    private Shell.Result merge(int shards, String cases) throws IOException {
        StringBuilder command = new StringBuilder("verify --merge");
        for (int shard = 1; shard <= shards; shard++) {
            command.append(' ')
                    .append(Files.writeString(folder.resolve(shard + ".json"), report(shard + "/" + shards, cases)));
        }
        return run(command.toString(), "");
    }

    private static String report(String shard, String cases) {
        boolean empty = cases.equals("0");
        return """
                {"format":"baryform/1","kind":"report","status":"passed","asPrinted":false,"shard":"%s",
                 "claims":[{"claim":"cochain","range":"%s","cases":%s,"status":"%s"}]}
                """.formatted(shard, empty ? "" : "n=1 k=0 r=1", cases, empty ? "empty" : "passed");
    }

    @Test
    void reportsThatCannotBeOfOneRunAreNotMerged() throws IOException {
        run("verify --merge -", report("2/1", "2")).refused("the shard must be between 1 and 1, but is 2");
        merge(2, "0").refused("nothing was proved: these reports have no case");
        merge(10, "9".repeat(18)).refused("the cases of cochain are too many to count");
    }

    @Test
    void reportsThatDoNotNameTheirRunAreMergedWithANote() throws IOException {
        Shell.Result result = merge(2, "2");
        assertEquals(0, result.status());
        assertTrue(result.errors().contains("check that they are from one run"), result.errors());
    }
}
