package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.baryform.io.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormCommandsTest {
    private static final String FORMATS = "src/test/resources/formats/";

    @TempDir
    Path folder;

    @Test
    void extendTakesAFormOrAVector() {
        assertEquals(
                "(1/3*x*y - 1/6*y^2 + 1/6*y)*dx + (1/6*x^2 - 1/3*x*y + 5/6*x)*dy",
                run("extend -n 2 x^2*dy").ok());
        assertEquals(
                "(1/3*x*y - 1/6*y^2 + 1/6*y, 1/6*x^2 - 1/3*x*y + 5/6*x)",
                run("extend -n 2 --as curl '(0, x^2)'").ok());
    }

    @Test
    void extendTakesDataOnFacets() {
        assertEquals(
                "x^2 + x*y + y",
                run("extend -n 2 --facet 0,1=x^2 --facet 2,0=y --facet 1,2=1").ok());
        assertEquals(
                "-l1*dl0 + l0*dl1",
                run("extend -n 2 --facet 0,1=dl1 --facet 0,2=0 --facet 1,2=0").ok());
    }

    @Test
    void coordinatesReferToTheVertices() {
        assertEquals(
                "-2*l1 - 4*l2",
                run("eval --vertices '0,0; 2,2; 4,0' -x --coords barycentric").ok());
        assertEquals(
                "-4", run("eval --vertices '0,0; 2,2; 4,0' integral(dx^dy)").ok());
    }

    @Test
    void anExpressionMayStartWithAMinusSign() {
        assertEquals("-\\mathrm{d}x", run("eval -n 1 --format latex -dx").ok());
    }

    @Test
    void inputMayBeJsonOrAnExpression() {
        assertEquals(
                "x^2 + x*y + y",
                run("extend --input " + FORMATS + "boundary.json").ok());
        assertEquals(
                "x + y",
                run("eval -n 2 --input -", "\uFEFF# a sum\r\nx\r\n+ y\r\n").ok());
        assertEquals(
                "x^2*dy",
                run("eval --input -", run("eval -n 2 x^2*dy --format json").ok())
                        .ok());
    }

    @Test
    void theExplainedTermsSumToTheirBlocks() {
        String text = run("extend -n 3 'x^2*y*dz' --explain").ok();
        List<java.util.regex.MatchResult> blocks = Pattern.compile("sign [+-]\n((?: .*phi.*\n)+)  = (.*)")
                .matcher(text)
                .results()
                .toList();
        assertTrue(blocks.size() >= 4, text);
        blocks.forEach(
                block -> assertEquals(Expressions.parse(3, block.group(2)), Expressions.parse(3, block.group(1))));
        assertEquals(
                text,
                Notation.TEXT.explain(
                        Cell.reference(3), Expressions.parse(3, "x^2*y*dz").boundaryTrace()));
        assertTrue(text.endsWith("E u = " + run("extend -n 3 'x^2*y*dz'").ok()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            extend -n 2 dx^dy|order k below the dimension
            extend -n 2 x+|column 3: expected
            extend x|dimension is missing
            extend -n 2|exactly one of
            extend -n 2 x + y|in quotes
            extend -n 2 x --formt json|no option '--formt'
            extend -n two x|not an int
            extend -n 2 x --format xml|text, latex, sympy, json
            extend -n 3 --vertices '0,0;1,0;0,1' x|-n is 3
            extend --vertices '0,0;1,1;2,2' x|degenerate
            extend -n 2 --facet 0,1=x --facet 0,2=y|facet [1,2]
            extend -n 2 --facet 0,1=x --facet 0,2=y --facet 1,2=2|disagree on their shared face
            extend -n 2 --facet 0,1=x --facet 0,2=dy --facet 1,2=2|orders differ
            extend -n 2 --facet 0,1=x+ --facet 0,2=y|--facet '0,1=x+': column 7
            extend -n 2 --facet x|as in '0,1=x^2'
            extend -n 2 sin(x)|--at FILE
            eval -n 1 --facet 0=1 --facet 1=2|use extend
            extend --input /no/such/file|no such file
            extend -n 2 --input -|standard input is empty
            eval -n 2 x -o /no/such/folder/out|cannot write
            eval -n 500 x|dimension limit
            eval -n 3 (1+x+y+z)^100000|degree limit
            eval -n 3 (1+x+y+z)^900|terms limit
            eval -n 1 x^9 --limit degree=8|limit of 8
            plot -n 4 x|between 1 and 3
            plot -n 3 x -o picture.svg|.vtu
            """)
    void badInputExitsWithTwo(String command, String cause) {
        run(command).refused(cause);
    }

    @Test
    void aLimitCanBeRaised() {
        assertEquals("x^1200", run("eval -n 1 x^1200 --limit degree=2000").ok());
        assertEquals("x40", run("eval -n 40 x40 --limit dimension=40").ok());
    }

    @Test
    void aBatchKeepsItsGoodLines() throws IOException {
        String good = Files.readAllLines(Path.of(FORMATS, "batch.jsonl")).get(0);
        assertEquals(
                "x\n-y*dx + x*dy",
                run("extend --input " + FORMATS + "batch.jsonl").ok());
        Path out = folder.resolve("out");
        Shell.Result result = run(
                "extend --input - -o " + out,
                "junk\n" + good + "\n\n" + good.replace("\"order\":0", "\"order\":1") + "\n" + good);
        assertEquals(2, result.status());
        List<String> lines = Files.readAllLines(out);
        assertEquals(List.of("x", "x"), List.of(lines.get(1), lines.get(3)));
        assertEquals("{\"error\":\"line 4: term 1: expected 1 differentials, but got 0\",\"line\":4}", lines.get(2));
        assertTrue(result.errors().contains("line 1, column") && result.errors().contains("line 4"));
    }

    private static double[] lastRow(String csv) {
        return Arrays.stream(csv.substring(csv.lastIndexOf('\n') + 1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void polynomialsAreEvaluatedAtPoints() {
        assertEquals(
                "x,y,dx,dy\n0.1,0.2,0.0,0.01",
                run("eval -n 2 x^2*dy --at -", "0.1,0.2").ok());
        assertEquals(
                "x,y,v_x,v_y\n0.1,0.2,0.01,0.0",
                run("eval -n 2 x^2*dy --as div --at -", "0.1,0.2").ok());
        assertTrue(
                run("eval -n 2 x^2*dy --at - --format json", "1/3,0").ok().endsWith("[\"1/3\",\"0\",\"0\",\"1/9\"]}"));
    }

    @Test
    void smoothDataIsDifferentiatedAtPoints() {
        double expected = Math.cos(0.5) / 0.25
                + Math.exp(0.5) * Math.log(0.25)
                + 0.5 / Math.sqrt(0.5)
                - 3 * Math.PI * Math.sin(0.5) * Math.pow(Math.cos(0.5), 2);
        assertEquals(
                expected,
                lastRow(run(
                                "eval -n 2 'd(sin(x)/y + e^x*log(y) + sqrt(x) + pi*\\cos^{3}{\\left(x \\right)})' --at -",
                                "0.5,0.25")
                        .ok())[2],
                1e-14);
    }

    @Test
    void aPointWithoutAValueIsRefused() {
        run("eval -n 2 log(x) --at -", "0,0.5").refused("(0.0, 0.5)", "not finite");
        run("extend -n 2 sin(x) --at -", "0.7,0.7").refused("outside the simplex");
        run("extend -n 2 sqrt(x)*dx --at -", "0.2,0.2").refused("did not meet the tolerance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"E(%s*x^2*y)", "d(E(%s*x^2*y))", "E(%s*(x^2*y, y))", "d(E(%s*(x^2*y, y)))", "d(x*dy*%s)"})
    void theSmoothPathAgreesWithTheExactOne(String template) {
        String command = "eval --vertices '0,0; 2,2; 4,0' --as div --at - '" + template + "'";
        assertArrayEquals(
                lastRow(run(command.formatted("1"), "2,0.5").ok()),
                lastRow(run(command.formatted("(sin(x)^2 + cos(x)^2)"), "2,0.5").ok()),
                1e-12);
    }

    @Test
    void smoothDataOnFacets() {
        String command = "extend -n 2 --facet 0,1=sin(pi*x) --facet 0,2=0 --at - --facet 1,2=";
        assertEquals(1, lastRow(run(command + "0", "0.5,0").ok())[2], 1e-15);
        run(command + "x", "0.5,0").refused("disagree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n 1 'E(exp(x))", "-n 1 'x*dx", "-n 2 'E(x^2*dy)", "-n 2 '3", "-n 2 'x*dx^dy"})
    void picturesAreWellFormedAndTextStaysText(String arguments) throws Exception {
        String svg = run("plot " + arguments + " # <b>&\u0001'").ok();
        org.w3c.dom.Document document = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertTrue(
                document.getElementsByTagName("title").item(0).getTextContent().endsWith("# <b>& "));
        assertTrue(svg.contains("x₁ = (1") && !svg.contains("NaN"));
    }

    @Test
    void nothingDependsOnTheLocale() {
        List<String> commands = List.of(
                "plot -n 2 x --resolution 2",
                "verify -n 1 -r 1 --claim INDUCTION",
                "eval -n 1 x --limit digits=50",
                "matrix mass -n 1 -k 0 -r 1 --format csv");
        List<String> expected =
                commands.stream().map(command -> run(command).ok()).toList();
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(
                        expected,
                        commands.stream().map(command -> run(command).ok()).toList());
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
