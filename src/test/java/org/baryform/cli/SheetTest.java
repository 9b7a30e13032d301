package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    @TempDir
    Path folder;

    private static List<String> captions(Drawing sheet) {
        return sheet.words().stream()
                .filter(text -> text.matches("\\d+: face .*"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --family RT -n 2 -r 2|8
            --family RT -n 2 -r 2 --boundary|6
            --family N1curl --vertices 0,0;0,1;30,2 -r 1|3
            --family BDM --vertices 0,0;1,9;2,0 -r 1|6
            --family DG -n 2 -r 1|3
            --family Lagrange -n 2 -r 3 --variant bernstein|10
            --family Lagrange -n 1 -r 4|5
            -n 1 -k 1 -r 2|3
            -n 2 -k 0 -r 1 --zero-trace|0
            """)
    void thereIsOnePanelForEachFunctionAndNoClash(String basis, int dimension) {
        Drawing sheet = new Drawing("basis --format svg " + basis);
        assertEquals(dimension, captions(sheet).size());
        assertEquals(List.of(), sheet.clashes());
    }

    @Test
    void aNodalFunctionIsMarkedAtItsNodeAndVanishesAtTheOthers() {
        Drawing sheet = new Drawing("basis --family Lagrange -n 2 -r 3 --variant equispaced --format svg");
        assertEquals("0: face [0]", captions(sheet).get(0));
        assertEquals("9: face [0,1,2]", captions(sheet).get(9));
        assertEquals(0, sheet.dots.get(1).distance(sheet.at(1, 1, 0)), 0.05);
        assertEquals(0, sheet.dots.get(9).distance(sheet.at(9, 1 / 3.0, 1 / 3.0)), 0.05);
        for (int i = 0; i < 10; i++) {
            List<Integer> middle = sheet.colour(sheet.at(i, 1 / 3.0, 1 / 3.0));
            assertEquals(i < 9, middle.stream().distinct().count() == 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, '', true", "1000, '', false", "1000, '--range 0,1000', true"})
    void functionsOfUnlikeSizeAreScaledAndTheSheetSaysSo(int factor, String range, boolean shared) {
        Drawing sheet = new Drawing("basis -n 2 --basis - --format svg " + range, "x\n" + factor + "*y\n");
        assertTrue(sheet.words().containsAll(List.of("max 1", "max " + factor, shared ? "value" : "value / max")));
        assertTrue(String.join(" ", sheet.words()).contains(shared ? "share one colour scale" : "divided by its max"));
        List<Integer> first = sheet.colour(sheet.at(0, 0.5, 0.1));
        assertEquals(!shared, first.equals(sheet.colour(sheet.at(1, 0.1, 0.5))));
        assertNotEquals(sheet.colour(sheet.at(1, 0.1, 0.1)), sheet.colour(sheet.at(1, 0.1, 0.5)));
    }

    @Test
    void theEndingAsksForASheet() throws IOException {
        String command = "basis -n 1 -k 0 -r 1 --title a<b";
        run(command + " -o " + folder.resolve("sheet.svg")).ok();
        assertEquals(run(command + " --format svg").out(), Files.readString(folder.resolve("sheet.svg")));
        assertTrue(new Drawing(command + " --format svg").words().contains("a<b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -n 3 --format svg|between 1 and 2
            -n 2 --title a|--title is for an SVG
            -n 2 --range 0,1 --format json|--range is for an SVG
            -n 2 --range 1,0 --format svg|greater
            -n 2 --coords cartesian --format svg|--coords
            -n 2 --format svg --limit terms=2000|cells in the sheet
            """)
    void aRefusalLeavesTheFileAsItWas(String arguments, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("sheet"), "before");
        run("basis -k 0 -r 1 " + arguments + " -o " + file).refused(cause);
        assertEquals("before", Files.readString(file));
    }
}
