package org.baryform.cli.table;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.baryform.geometry.Cell;
import org.junit.jupiter.api.Test;

class LegacyTextTest {
    private static double[][] read(byte[] bytes) {
        return Table.read(bytes, Columns.of(Cell.reference(2)), ReadOptions.of(note -> {}))
                .matrix();
    }

    @Test
    void aRemarkInCp1251LeavesTheSeparatorAlone() throws IOException {
        assertArrayEquals(
                new double[][] {{0.25, 0.5}, {0.125, 0}, {0.5, 0.375}},
                read(Files.readAllBytes(Path.of("src/test/resources/legacy-remark.csv"))));
    }

    @Test
    void aSpreadsheetsErrorInCp1251IsNoComment() {
        assertRefused(() -> read("0.25,0.5\n#ЗНАЧ!,0.5\n".getBytes(Charset.forName("windows-1251"))), "line 2");
    }

    @Test
    void aLegacyDashBeforeADigitDoesNotMakeARowATitle() {
        assertRefused(
                () -> read("–1,–2\n0.25,0.5\n".getBytes(Charset.forName("windows-1252"))),
                "line 1",
                "could not be decoded");
    }

    @Property(seed = "20", tries = 400)
    void wordsInAnyCodePageLeaveTheNumbersAlone(@ForAll long seed) {
        Random random = new Random(seed);
        int page = random.nextInt(5);
        Charset charset = Charset.forName(List.of("windows-1251", "KOI8-R", "ISO-8859-7", "ISO-8859-1", "UTF-8")
                .get(page));
        String letters = List.of("МимоузёлВЯ", "МимоузёлВЯ", "αβγδΩΞ", "éàüßÅñ", "✓→°?!点")
                .get(page);
        Supplier<String> word = () -> random.ints(2 + random.nextInt(4), 0, letters.length() - (page == 4 ? 1 : 0))
                        .mapToObj(i -> letters.substring(i, i + 1))
                        .collect(Collectors.joining())
                        .replaceFirst("^[?!]", "✓")
                + (page == 4 ? "点" : "");
        String mark = List.of(",", ";", "\t", "|", " ").get(random.nextInt(5));
        StringBuilder text = new StringBuilder(random.nextBoolean() ? word.get() + " " + word.get() + "\n" : "");
        text.append(String.join(mark, "y", "x", word.get())).append('\n');
        double[][] points = new double[1 + random.nextInt(4)][];
        for (int p = 0; p < points.length; p++) {
            points[p] = new double[] {random.nextInt(8) / 8.0, random.nextInt(8) / 8.0};
            String remark =
                    random.nextInt(3) == 0 ? "edge" : mark.equals(" ") ? word.get() : word.get() + " " + word.get();
            text.append(String.join(
                            mark, "" + points[p][1], "" + points[p][0], page == 4 ? remark.replace("点", "") : remark))
                    .append('\n');
        }
        assertArrayEquals(points, read(text.toString().getBytes(charset)), text::toString);
    }
}
