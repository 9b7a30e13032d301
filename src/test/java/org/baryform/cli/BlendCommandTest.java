package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.baryform.mesh.Grid;
import org.baryform.space.NodeNumbering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlendCommandTest {
    private static final Grid CUBE = new Grid(3, 4, 1, NodeNumbering.GMSH, 1);
    private static final Grid SQUARE = new Grid(2, 4, 1, NodeNumbering.GMSH, 1);
    private static final Path STORED = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    private Shell.Result blend(byte[] file, String... options) {
        return Shell.run(
                Stream.concat(Stream.of("blend", "-", "-o", output().toString()), Stream.of(options))
                        .toArray(String[]::new),
                file,
                false);
    }

    private Path output() {
        return folder.resolve("out.msh");
    }

    /** The summary of a run whose only note is that nodes were placed, as the shaken ones of a grid are. */
    private String summary(byte[] file) {
        Shell.Result result = blend(file);
        assertEquals(0, result.status(), result::errors);
        assertTrue(
                result.errors().matches("baryform: note: standard input: in \\d cells the inner nodes .*\n"),
                result::errors);
        return result.out();
    }

    private static byte[] stored(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/meshes", name + ".msh"));
    }

    private static byte[] replaced(byte[] file, String pattern, String replacement) {
        return new String(file, StandardCharsets.ISO_8859_1)
                .replaceFirst(pattern.replace('@', '\n'), Matcher.quoteReplacement(replacement.replace('@', '\n')))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] file(MshText style, Grid grid) {
        return style.write(grid, grid.shaken(Grid::quadratic));
    }

    private static byte[] edited(String version, String pattern, String replacement) {
        return replaced(file(new MshText(version), CUBE), pattern, replacement);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2.2",
                "2.2 crlf",
                "2.2 little",
                "2.2 big",
                "4.0",
                "4.1",
                "4.1 crlf",
                "4.1 little",
                "4.1 big crlf",
                "4.1 big narrow"
            })
    void onlyTheMovedNodesChange(String style) throws IOException {
        MshText writer = new MshText(style);
        for (Grid grid : List.of(SQUARE, CUBE)) {
            assertTrue(summary(file(writer, grid)).contains("moved: " + grid.freeNodes().length + " of"));
            byte[] written = Files.readAllBytes(output());
            byte[] expected = writer.write(
                    grid, grid.mesh(grid.shaken(Grid::quadratic)).blend().nodes());
            assertArrayEquals(expected, written);
            assertTrue(blend(written).ok().contains("moved: 0 of"));
            assertArrayEquals(written, Files.readAllBytes(output()));
        }
    }

    /** Gmsh writes the header and the mesh again before each view that it appends. */
    @ParameterizedTest
    @ValueSource(strings = {"2.2", "2.2 little", "2.2 big", "4.0", "4.1 crlf", "4.1 little", "4.1 big narrow"})
    void everyCopyOfARepeatedMeshIsBlended(String style) throws IOException {
        MshText writer = new MshText(style);
        for (Grid grid : List.of(SQUARE, CUBE)) {
            assertEquals(summary(file(writer, grid)), summary(thrice(file(writer, grid))));
            byte[] once = writer.write(
                    grid, grid.mesh(grid.shaken(Grid::quadratic)).blend().nodes());
            assertArrayEquals(thrice(once), Files.readAllBytes(output()));
        }
    }

    private static byte[] thrice(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1).repeat(3).getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.2", "2.2 big", "4.0", "4.1", "4.1 little"})
    void aFileThatIsCutShortIsRefusedAndTheOutputStays(String style) throws IOException {
        byte[] whole = file(new MshText(style), SQUARE);
        Files.writeString(output(), "old");
        for (int length = 0; length < whole.length - "\n$Periodic\n0\n$EndPeriodic\n".length(); length += 13) {
            Shell.Result result = blend(Arrays.copyOf(whole, length));
            result.refused();
            assertTrue(result.errors().matches("baryform: standard input: (line|byte) [0-9]+.*\n"), result::errors);
        }
        assertEquals("old", Files.readString(output()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.1|4.1 0 8|3 0 8|line 2, in $MeshFormat: this is version '3' of the format. Convert it
            4.1|4.1 0 8|4.01 0 8|this is version '4.01'
            4.1|4.1 0 8|4 1 8|this is binary MSH 4.0
            4.1|4.1 0 8|4.1 2 8|no files of type 2 with data of size 8
            2.2|2.2 0 8|2.2 1 4|no files of type 1 with data of size 4
            4.1|4.1 0 8|4.1 1 8|the integer that shows the byte order is not 1
            4.1|.Periodic|$MeshFormat@2.2 0 8@$EndMeshFormat|the format changes in the middle
            4.1 big|.Periodic|$MeshFormat@4.1 0 8@$EndMeshFormat|the format changes in the middle
            2.2|(?s).*Names|$NOD|line 1, in $NOD: this is MSH 1.0. Convert it, as with: gmsh
            2.2|(?s).*Names|a title|$MeshFormat must come first
            2.2|(?s).*|solid cube|this is no MSH file of Gmsh
            2.2|(?s).Elements.*|a remark|the file ends without any elements
            4.1|.Periodic|$MeshFormat@4.1 0 8@$EndMeshFormat@$Nodes@1 1 1 1@3 7 0 1@1000000000@0 0 0|defined twice
            2.2|@125@|@99999999999999999999@|expected an integer
            2.2|@125@|@-1@|the number of nodes is -1
            2.2|@1000000000 |@-7 |a node has the tag -7
            2.2|@1 30 2|@1 4294967326 2|4294967326 is too large here
            4.1|@3 7 0 |@4 7 0 |an entity has the dimension 4
            4.0|@7 3 0 |@3 7 0 |an entity has the dimension 7
            4.1|@3 7 0 |@3 7 2 |the flag for parametric coordinates is 2
            4.1|@6 6 1 6@|@6 5 1 6@|more elements than the section states
            4.1|@6 6 1 6@|@6 7 1 6@|fewer elements than the section states
            2.2|@125@|@124@|line 134, in $Nodes: by its counts the section ends here
            2.2|@125@|@126@|expected an integer, but found '$EndNodes'
            2.2|@125@|@999999999999@|no room for 999999999999 nodes
            4.1|1 125 |1 124 |more nodes than the section states
            4.1|1 125 |1 126 |fewer nodes than the section states
            4.1|@999998976@|@1000000000@|node 1000000000 is defined twice
            4.1|@999998976@|@5@|element 1 has node 999998976, which has not been defined
            2.2|@1 30 2|@1 29 2|expected the end of the line
            2.2|@1 30 2|@1 141 2|the element type 141 is not known
            4.1|@0.0 0.0 0.0@|@0.0 nan 0.0@|expected a number, but found 'nan'
            4.1|@0.0 0.0 0.0@|@0.0 1-2 0.0@|expected a number, but found '1-2'
            4.1|@0.0 0.0 0.0@|@0.0 1e999 0.0@|a coordinate is Infinity
            4.1|@0.0 0.0 0.0@|@0.0 0.0 0.0 0.5@|by its counts the section ends here
            4.1|.EndPeriodic|0|there is no $EndPeriodic
            4.1|.MeshFormat|solid|line 3: expected a section
            """)
    void anInconsistentFileIsRefusedWithItsPlace(String version, String pattern, String replacement, String cause) {
        blend(edited(version, pattern, replacement)).refused(cause);
    }

    @Test
    void limitsAndEndingsAreChecked() {
        blend(file(new MshText("4.1"), CUBE), "--limit", "entries=300").refused("line 9", "--limit entries=N");
        Shell.run("blend - -o out.vtu").refused(".msh");
        Grid other = new Grid(3, 4, 1, NodeNumbering.VTK, 1);
        blend(file(new MshText("4.1"), other)).refused("elements 1 and 2 share a node");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.2 little", "4.1 little"})
    void affineParametersFollowTheirNodesAndOthersHoldThem(String style) throws IOException {
        MshText writer = new MshText(style);
        writer.parameters = p -> new double[] {2 * p[1] + 1, p[0] - p[1]};
        summary(file(writer, SQUARE));
        byte[] written = Files.readAllBytes(output());
        byte[] expected = writer.write(SQUARE, SQUARE.nodes(Grid::quadratic));
        // Each parameter is compared at the place where the expected file has it.
        int checked = 0;
        double[] xyz = SQUARE.nodes(Grid::quadratic);
        for (int node : SQUARE.freeNodes()) {
            for (double value : writer.parameters.apply(Arrays.copyOfRange(xyz, 3 * node, 3 * node + 3))) {
                for (int at = 0; at + 8 <= expected.length; at++) {
                    if (ByteBuffer.wrap(expected).order(ByteOrder.LITTLE_ENDIAN).getDouble(at) == value) {
                        assertEquals(
                                value,
                                ByteBuffer.wrap(written)
                                        .order(ByteOrder.LITTLE_ENDIAN)
                                        .getDouble(at),
                                1e-14);
                        checked++;
                    }
                }
            }
        }
        assertTrue(checked >= 12);
        writer.parameters = p -> new double[] {p[0] * p[0], p[1]};
        assertTrue(blend(file(writer, SQUARE)).errors().contains("25 nodes stay"));
        assertArrayEquals(file(writer, SQUARE), Files.readAllBytes(output()));
    }

    @Test
    void aListedFaceStaysAndOtherCellsAreCounted() {
        int[] shared = Arrays.stream(CUBE.cells.get(0), 0, 4)
                .filter(node -> Arrays.stream(CUBE.cells.get(1)).anyMatch(other -> other == node))
                .toArray();
        MshText writer = new MshText("2.2");
        writer.extraElements.add(new int[] {2, shared[0], shared[1], shared[2]});
        writer.extraElements.add(new int[] {7, 0, 1, 2, 3, 4});
        String summary = summary(file(writer, CUBE));
        for (String part :
                List.of("moved: " + (CUBE.freeNodes().length - 3), "type pyramid: 1", "lower dimension: 1")) {
            assertTrue(summary.contains(part), summary);
        }
    }

    @Test
    void anInvalidCellIsNamedAndTheFileStillWritten() throws IOException {
        byte[] file = new MshText("4.1").write(SQUARE, SQUARE.nodes(p ->
                new double[] {p[0], p[1] * (Math.pow(p[0] - 0.4, 2) - 0.01), 0}));
        Shell.Result result = blend(file);
        assertEquals(1, result.status());
        assertTrue(result.out().contains("2 before, 2 after (elements 1, 2)"), result::out);
        assertTrue(Files.size(output()) > 0);
    }

    @Test
    void theJsonSummaryKeepsItsStoredKeysAndValues() throws IOException {
        Map<String, String> stored = leaves(Files.readString(STORED.resolve("blend.json")));
        Map<String, String> written =
                leaves(blend(new MshText("4.1").write(SQUARE, SQUARE.nodes(p -> p)), "--format", "json")
                        .ok());
        written.keySet().retainAll(stored.keySet());
        assertEquals(List.copyOf(stored.entrySet()), List.copyOf(written.entrySet()));
    }

    /** The tokens at each path of a JSON text, in order. */
    private static Map<String, String> leaves(String json) throws IOException {
        Map<String, String> leaves = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                String path =
                        parser.getParsingContext().pathAsPointer().toString().replaceFirst("/\\d+$", "");
                leaves.merge(path, parser.currentToken() + " " + parser.getText(), (a, b) -> a + " " + b);
            }
        }
        return leaves;
    }

    @Test
    void aMeshOnStandardOutputStaysWholeAndATerminalSeesProgress() {
        byte[] file = new MshText("4.1").write(SQUARE, SQUARE.nodes(p -> p));
        Shell.Result result = Shell.run(Shell.words("blend - -o -"), file, true);
        assertEquals(new String(file, StandardCharsets.US_ASCII), result.out());
        assertTrue(result.errors().matches("(?s).*blending: 100%.*cells: 2.*"), result::errors);
    }

    /** Gmsh 4.8.4 wrote these, of a disc and a ball that are cut coarsely at order 3. */
    @ParameterizedTest
    @CsvSource({
        "disc-2.2-text, 7 of 43",
        "disc-2.2-binary, 7 of 43",
        "disc-4.1-text, 7 of 43",
        "ball-4.1-binary, 12 of 86"
    })
    void filesOfGmshAreRead(String name, String moved) throws IOException {
        Shell.Result result = blend(stored(name));
        assertTrue(result.out().contains("moved: " + moved), result::toString);
        assertEquals("", result.errors());
    }

    @Test
    void partitionsKeepTheirFacesAndGhostsAreRefused() {
        assertTrue(summary(edited("2.2", "@1 30 2 1 7", "@1 30 4 1 7 1 2"))
                .contains("moved: " + (CUBE.freeNodes().length - 6)));
        String ghost = "$EndMeshFormat@$PartitionedEntities@2@1@7 2@0 0 0 0@$EndPartitionedEntities";
        blend(edited("4.1", ".EndMeshFormat", ghost)).refused("ghost cells");
        summary(edited("4.1", ".EndMeshFormat", ghost.replace('7', '8')));
    }

    @ParameterizedTest
    @CsvSource({"two-groups,2 29 2 2 1,2 29 2 1 1", "two-partitions-21,2.1 0 8,2.2 0 8"})
    void anInterfaceStaysOnItsSurface(String name, String apart, String together) throws IOException {
        blend(stored(name)).ok();
        assertArrayEquals(stored(name), Files.readAllBytes(output()));
        assertTrue(summary(replaced(stored(name), apart, together)).contains("moved: 1 of"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimised-layer-cell", "valid-cell-folded"})
    void aCellThatWouldSufferIsKept(String name) throws IOException {
        Shell.Result result = blend(stored(name), "--format", "json");
        assertEquals(0, result.status());
        assertTrue(result.errors().matches("(?s).*in 1 cell the inner.*--keep-placed.*"), result::errors);
        assertTrue(
                result.out().contains("[]},\"keptCells\":[1],\"betterCellCount\":0,\"worseCellCount\":0"), result::out);
        assertArrayEquals(stored(name), Files.readAllBytes(output()));
    }

    @Test
    void placedNodesStayIfAsked() throws IOException {
        byte[] file = file(new MshText("4.1"), CUBE);
        assertTrue(summary(file).contains("\ncells with placed nodes: 6"));
        assertTrue(blend(file, "--keep-placed").ok().contains("left as they are: cells with placed nodes: 6"));
        assertArrayEquals(file, Files.readAllBytes(output()));
    }

    @Test
    void aTangleAndACellOfNoAreaAreNamed() throws IOException {
        Shell.Result tangled = blend(stored("tangled"));
        assertEquals(0, tangled.status());
        assertTrue(tangled.errors().matches(".*note.* tangle.*\\(elements 1, 2, 3\\)\n"), tangled::errors);
        assertTrue(tangled.out().contains("tangled cells: 3"), tangled::out);
        assertTrue(blend(stored("tangled"), "--format", "json").out().contains("\"tangledCells\":[1,2,3]"));
        Shell.Result flat = blend(stored("degenerate"));
        assertEquals(1, flat.status());
        assertTrue(flat.out().contains("1 before, 1 after (element 2)"), flat::out);
    }

    /** The first element is in group 1 and entity 1. Gmsh reverses the second for a group that has the entity −1. */
    @ParameterizedTest
    @CsvSource({
        "2 2 1 1 2 3,false",
        "2 2 1 1 3 2,false",
        "2 1 1 1 2 3,true",
        "2 1 1 2 3 1,true",
        "2 2 2 1 3 2,true",
        "4 1 1 1 2 1 2 3,true"
    })
    void aRepeatedCellIsATangleUnlessItIsListedForAnotherGroup(String again, boolean tangle) {
        String file = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 0 1 0\n$EndNodes\n"
                + "$Elements\n2\n1 2 2 1 1 1 2 3\n2 2 " + again + "\n$EndElements\n";
        Shell.Result result = blend(file.getBytes(StandardCharsets.US_ASCII));
        assertEquals(0, result.status(), result::errors);
        assertTrue(result.out().startsWith("cells: 1\n"), result::out);
        assertTrue(result.errors().matches(tangle ? ".*note.* tangle.*: 1\n" : ""), result::errors);
    }

    @Test
    void whatGmshReadsIsReadAndCopied() throws IOException {
        assertTrue(blend(stored("long-version")).ok().contains("1 better, 0 worse, 0 kept"));
        assertTrue(blend(stored("one-line-coordinates")).ok().startsWith("cells: 1"));
        UnaryOperator<String> loosen = text -> "a title\n"
                + text.replace("2.200000", "2.20")
                        .replace("\n$Nodes", "\n// the $Nodes follow\n\n$Nodes")
                        .replaceAll(" 0\n(?=\\d+ \\S+ \\S+ 0\n)", " 0 ")
                + "the end";
        blend(stored("long-version")).ok();
        String expected = loosen.apply(Files.readString(output()));
        String loose = loosen.apply(new String(stored("long-version"), StandardCharsets.US_ASCII));
        assertTrue(loose.contains("\n1 0 0 0 2 3 0 0 3 "), loose);
        blend(loose.getBytes(StandardCharsets.US_ASCII)).ok();
        assertEquals(expected, Files.readString(output()));
    }

    @Test
    void aPackedOrWideFileIsNamed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(stored("tangled"));
        }
        blend(packed.toByteArray()).refused("gzip", "gunzip");
        String text = new String(stored("tangled"), StandardCharsets.US_ASCII);
        blend(text.replace('\n', '\r').getBytes(StandardCharsets.US_ASCII)).refused("carriage return alone");
        for (String code : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                blend((mark + text).getBytes(Charset.forName(code))).refused(code.substring(0, 6), "UTF-8");
            }
        }
        assertEquals(
                0, blend(("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)).status());
    }

    @Test
    void whatWasNotDoneIsNoted() throws IOException {
        byte[] dome = new MshText("4.1").write(SQUARE, SQUARE.nodes(p -> new double[] {p[0], p[1], p[0] * p[0]}));
        Shell.Result result = blend(dome);
        assertTrue(result.errors().contains("nothing was blended or checked"), result::errors);
        assertTrue(result.out().matches("(?s).*none before.*not flat: 2.*"), result::out);
        assertTrue(blend(dome, "--format", "json").out().contains("\"leastScaledJacobian\":null"));
        for (String data : List.of("NodeData", "ElementNodeData")) {
            byte[] file = replaced(stored("long-version"), "\\z", "$" + data + "@$End" + data);
            assertTrue(blend(file).errors().contains("its values belong to their old places"));
        }
        MshText writer = new MshText("4.1");
        writer.parameters = p -> p;
        assertTrue(blend(file(writer, CUBE)).errors().contains("125 nodes stay"));
        writer.extraElements.add(new int[] {7, 0, 1, 2, 3, 4});
        assertTrue(blend(file(writer, CUBE), "--format", "json").out().contains("\"pyramid\":1"));
    }

    /** The counts of nodes are those in Gmsh's manual. */
    @ParameterizedTest
    @CsvSource({
        "10,9,lower dimension",
        "12,27,hexahedron",
        "13,18,prism",
        "17,20,incomplete hexahedron",
        "137,16,incomplete tetrahedron"
    })
    void elementsOfOtherKindsAreCounted(int type, int nodes, String name) {
        MshText writer = new MshText("4.1");
        writer.extraElements.add(
                IntStream.concat(IntStream.of(type), IntStream.range(0, nodes)).toArray());
        String summary = blend(writer.write(CUBE, CUBE.nodes(p -> p))).ok();
        assertTrue(summary.contains(name + ": 1"), summary);
    }

    @Test
    void aLaterSectionMayAddNodesButNotChangeTheByteOrder() throws IOException {
        byte[] more = replaced(stored("long-version"), ".Elements", "$Nodes@1@11 5 5 0@$EndNodes@$Elements");
        assertTrue(blend(more).ok().contains("moved: 1 of 11"));
        blend(edited("4.1 big", ".Periodic", "$MeshFormat@4.1 1 8@\1\0\0\0@$EndMeshFormat"))
                .refused("the format changes");
        blend(edited("4.1", "@0.0 0.0", "@0." + "0".repeat(400) + " 0.0")).refused("expected a number");
    }

    @Test
    void onlyTheFirstInvalidCellsAreNamed() {
        Grid grid = new Grid(2, 4, 3, NodeNumbering.GMSH, 1);
        String summary = blend(new MshText("2.2").write(grid, grid.nodes(p -> new double[] {p[0], 0, 0})))
                .out();
        assertTrue(summary.contains("18 after (elements 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, ...)"), summary);
    }
}
