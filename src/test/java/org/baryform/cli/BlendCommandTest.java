package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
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

    private static byte[] file(MshText style, Grid grid) {
        return style.write(grid, grid.shaken(Grid::quadratic));
    }

    private static byte[] edited(String version, String pattern, String replacement) {
        String text = new String(file(new MshText(version), CUBE), StandardCharsets.US_ASCII);
        return text.replaceFirst(pattern.replace('@', '\n'), Matcher.quoteReplacement(replacement.replace('@', '\n')))
                .getBytes(StandardCharsets.US_ASCII);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2.2",
                "2.2 crlf",
                "2.2 little",
                "2.2 big",
                "4.1",
                "4.1 crlf",
                "4.1 little",
                "4.1 big crlf",
                "4.1 big narrow"
            })
    void onlyTheMovedNodesChange(String style) throws IOException {
        MshText writer = new MshText(style);
        for (Grid grid : List.of(SQUARE, CUBE)) {
            assertTrue(blend(file(writer, grid)).ok().contains("moved: " + grid.freeNodes().length + " of"));
            byte[] written = Files.readAllBytes(output());
            byte[] expected = writer.write(
                    grid, grid.mesh(grid.shaken(Grid::quadratic)).blend().nodes());
            assertArrayEquals(expected, written);
            assertTrue(blend(written).ok().contains("moved: 0 of"));
            assertArrayEquals(written, Files.readAllBytes(output()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.2", "2.2 big", "4.1", "4.1 little"})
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
            4.1|4.1 0 8|4 0 8|line 2, in $MeshFormat: this is version '4'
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
            4.1|@0.0 0.0 0.0@|@0.0 0.0 0.0 0.5@|expected the end of the line
            4.1|.EndPeriodic|0|there is no $EndPeriodic
            4.1|.MeshFormat|solid|line 1: expected a section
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
        blend(file(writer, SQUARE)).ok();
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
        String summary = blend(file(writer, CUBE)).ok();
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
    void theJsonSummaryKeepsItsLayout() throws IOException {
        assertEquals(
                Files.readString(STORED.resolve("blend.json")).strip(),
                blend(new MshText("4.1").write(SQUARE, SQUARE.nodes(p -> p)), "--format", "json")
                        .ok());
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
        Shell.Result result = blend(Files.readAllBytes(Path.of("src/test/resources/meshes", name + ".msh")));
        assertTrue(result.out().contains("moved: " + moved), result::toString);
    }

    @Test
    void partitionsKeepTheirFacesAndGhostsAreRefused() {
        assertTrue(blend(edited("2.2", "@1 30 2 1 7", "@1 30 4 1 7 1 2"))
                .ok()
                .contains("moved: " + (CUBE.freeNodes().length - 6)));
        String ghost = "$EndMeshFormat@$PartitionedEntities@2@1@7 2@0 0 0 0@$EndPartitionedEntities";
        blend(edited("4.1", ".EndMeshFormat", ghost)).refused("ghost cells");
        blend(edited("4.1", ".EndMeshFormat", ghost.replace('7', '8'))).ok();
    }
}
