package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.Fixtures;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.ExportFormat;
import org.baryform.io.Expressions;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.InnerProducts;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A target, an integrand, a cell in a larger space, and interpolation, on the command line. */
class TwoSpacesTest {
    private static final String TRIANGLE = " --vertices '0,0; 2,2; 4,0'";
    private static final String TETRAHEDRON = " --vertices '0,0,0; 0,3,1; 2,0,1; 1,1,4'";

    /** The triangle above, turned into space by a rotation with the entries ±1/3 and ±2/3. */
    private static final String IN_SPACE = " --vertices '0,0,0; 2,2,0; 4/3,8/3,8/3'";

    private static String exact(String operator) {
        return Shell.run("matrix " + operator + " --no-notes").ok();
    }

    private static String csv(String operator, String input) {
        return Shell.run("matrix " + operator + " --no-notes --format csv", input)
                .ok()
                .replace('\n', ';');
    }

    private static String csv(String operator) {
        return csv(operator, "");
    }

    private static String exact(RationalMatrix matrix) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportFormat.JSON.write(matrix, out);
        return out.toString(StandardCharsets.UTF_8).strip();
    }

    @Test
    void transferBetweenNodalBasesHoldsValues() {
        String hats = "transfer --family Lagrange --variant equispaced -n 1 -r 1";
        assertEquals("1.0,0.0;0.0,1.0;0.5,0.5", csv(hats + " --target-r 2"));
        assertEquals("0.5,0.5;0.75,0.25", csv(hats + " --target-vertices '1/2; 1/4'"));
        assertEquals("0.5,0.5", csv(hats + " --target-family DG --target-r 0"));
        assertEquals("1.0,0.0;-1.0,1.0", csv(hats + " --target-basis -", "1\nx"));
        assertEquals("1.0,0.0;1.0,1.0", csv("transfer -n 1 --basis - --target-family P --target-r 1", "1\nx"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "N1curl|BDM|2|(1 - y, x)",
                "RT|N2curl|2|(x, y - 1)",
                "RT|N2curl|3|(x, y, z + 2)",
                "N1curl|BDM|3|(-y, x, 1)",
                "Lagrange|DG|2|x - y",
                "DG|Lagrange|3|z + 1"
            })
    void aFieldKeepsItsValuesFromOneFamilyToAnother(String from, String to, int n, String field) {
        String cell = n == 2 ? TRIANGLE : TETRAHEDRON;
        double[] c = numbers(Shell.run(
                        "interpolate -r 1 --dofs --format csv --no-notes --family " + from + cell + " '" + field + "'")
                .ok());
        double[] d = numbers(
                Shell.run("interpolate -r 1 --dofs --format csv --no-notes --family " + to + cell + " '" + field + "'")
                        .ok());
        double[] P = numbers(csv("transfer -r 1 --family " + from + " --target-family " + to + cell));
        for (int i = 0; i < d.length; i++) {
            int row = i * c.length;
            assertEquals(
                    d[i],
                    IntStream.range(0, c.length)
                            .mapToDouble(j -> P[row + j] * c[j])
                            .sum(),
                    1e-12);
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("[,;\\n]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void dTakesATarget() throws IOException {
        Basis scalars = Basis.of(Element.of(Space.full(3, 0, 2)));
        assertEquals(
                exact(Operators.d(scalars, Basis.of(Element.of(Space.trimmed(3, 1, 2))))),
                exact("d --family Lagrange -n 3 -r 2 --target-family N1curl"));
        assertEquals(
                exact(Operators.d(Space.trimmed(2, 0, 1), Space.trimmed(2, 1, 3))),
                exact("d -n 2 -k 0 -r 1 --space trimmed --target-r 3"));
        assertEquals(
                exact("d --family P -n 2 -r 2 --target-family N2curl --target-r 3"),
                exact("d --family P -n 2 -r 2 --target-r 3"));
        // The variant and the order of the nodes cannot carry over to vectors.
        assertEquals(
                "-1.0,1.0,0.0;-1.0,0.0,1.0;0.0,-1.0,1.0",
                csv("d --family P -n 2 -r 1 --variant equispaced --numbering gmsh --target-family N1curl"));
        assertEquals("-0.5,0.5", csv("d --family P -n 1 -r 1 --target-vertices '0; 1/2'"));
        assertEquals("1.0;1.0", csv("d --family P -n 2 -r 1 --zero-trace-on 0,1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"RT|N1curl|div", "N1curl|RT|curl", "BDM|RT|div"})
    void aFamilyInThePlaneIsTheSameByNameAsFromAFile(String own, String other, String kind) {
        for (String operator : List.of("transfer", "mass", "bilinear --integrand div(u)*curl(v)")) {
            for (String format : List.of("text", "json")) {
                String file = Shell.run("basis -r 1 --family " + own + TRIANGLE + " --format " + format)
                        .ok();
                String start = operator + TRIANGLE + " --as " + kind;
                assertEquals(
                        csv(operator + TRIANGLE + " -r 1 --family " + own + " --target-family " + other),
                        csv(start + " --basis - --target-r 1 --target-family " + other, file));
                if (!operator.equals("transfer")) {
                    assertEquals(
                            csv(operator + TRIANGLE + " -r 1 --family " + other + " --target-family " + own),
                            csv(start + " --target-basis - -r 1 --family " + other, file));
                }
            }
        }
        Shell.run("matrix mass -r 1 --target-basis - --family " + other + TRIANGLE, "dx")
                .refused("two kinds of vector");
    }

    @Test
    void aTargetThatDidNotMoveWithItsCellGetsANote() {
        String command = "matrix transfer --family P -r 1 -n 1 --target-vertices '0; 1/2' --target-basis -";
        assertTrue(Shell.run(command, "1 - xi\nxi").errors().contains("same functions in space"));
        assertEquals("", Shell.run(command, "l0\nl1").errors());
        assertEquals(exact("d --family RT -n 2 -r 1"), exact("d --family RT -n 2 -r 1 --target-r 0"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mass|P|P|u*v",
                "stiffness|P|P|dot(grad(u), grad(v))",
                "stiffness|P|P|du ^ star(dv)",
                "mass|P|DG|v*u",
                "mass|DG|P|u v",
                "mass|N1curl|N2curl|dot(u, v)",
                "mass|N1curl|RT|inner(u, v)",
                "mass|RT|N2curl|u · v",
                "stiffness|RT|BDM|div(u)*div(v)",
                "stiffness|N1curl|N2curl|inner(curl(u), curl(v))",
                "mass|DG|DG|(u + v)*0 + u*(v + x*v)/2 - (x - 1)*u*v/2"
            })
    void anIntegrandGivesMassAndStiffnessAgain(String operator, String first, String second, String integrand) {
        for (String cell : List.of(TRIANGLE, TETRAHEDRON)) {
            String spaces = " -r 2 --target-r 1 --family " + first + " --target-family " + second + cell;
            assertEquals(exact(operator + spaces), exact("bilinear --integrand '" + integrand + "'" + spaces));
        }
    }

    /** The integrand is read once with u and v unknown. Here it is evaluated for each pair, with their formulas in their place. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0|dot((y, 2), grad(u))*v",
                "0|0|div(grad(x*u))*div(grad(v))",
                "0|0|div(grad(u*v*y))",
                "1|0|star(d(u*v)) + l0*inner(u, dv)",
                "1|1|star(x^2*u ^ v)",
                "0|1|inner(d(star(d(u)*y)), d(v))",
                "0|0|cross(curl(u), grad(v))*((x^2 - 1)/(x + 1))"
            })
    void anIntegrandIsWhatItIsForEachPair(int k, int l, String integrand, @TempDir Path folder) throws IOException {
        Cell cell = Cell.of(new long[][] {{0, 0}, {2, 2}, {4, 0}});
        Random random = new Random(integrand.hashCode());
        List<Form> us = List.of(Fixtures.denseForm(random, 2, k, 3), Fixtures.denseForm(random, 2, k, 2));
        List<Form> vs = List.of(Fixtures.denseForm(random, 2, l, 3));
        Path target = Files.writeString(folder.resolve("v.txt"), vs.get(0).toString());
        RationalMatrix expected = InnerProducts.bilinear(
                cell,
                vs,
                us,
                (u, v) -> Expressions.parse(
                        cell,
                        integrand
                                .replaceAll("(?<![a-ce-z])u(?![a-z])", "(" + u + ")")
                                .replaceAll("(?<![a-ce-z])v(?![a-z])", "(" + v + ")")));
        assertEquals(
                exact(expected),
                Shell.run(
                                "matrix bilinear --no-notes --basis - --target-basis " + target + " --integrand '"
                                        + integrand + "'" + TRIANGLE,
                                us.get(0) + "\n" + us.get(1))
                        .ok());
    }

    @Test
    void integralsBetweenACellAndItsChildAreOverTheChild() {
        String hats = " --family P -r 1 ";
        // On [0, 1] the parent's hats are 1 − x/2 and x/2.
        assertEquals(
                csv("bilinear --integrand u*v" + hats + "--vertices '0;2' --target-vertices '0;1'"),
                csv("mass" + hats + "--vertices '0;2' --target-vertices '0;1'"));
        assertArrayEquals(
                new double[] {5.0 / 12, 1.0 / 12, 1.0 / 3, 1.0 / 6},
                numbers(csv("mass" + hats + "--vertices '0;2' --target-vertices '0;1'")));
        assertArrayEquals(
                new double[] {5.0 / 12, 1.0 / 3, 1.0 / 12, 1.0 / 6},
                numbers(csv("mass" + hats + "--vertices '0;1' --target-vertices '0;2'")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stiffness --family P",
                "mass --family N1curl",
                "stiffness --family RT --coefficient 3",
                "mass --family BDM --face 2,1",
                "mass --family DG",
                "mass --family DG --variant equispaced",
                "mass --family DG --variant bernstein --target-variant moments",
                "mass --family P --variant equispaced --target-family DG",
                "mass --family P --target-family DG",
                "mass --family DG --target-family P",
                "mass --family DG --variant equispaced --target-family P",
                "stiffness -k 1 --target-r 1"
            })
    void aTriangleInSpaceHasTheMatricesOfItsCopyInThePlane(String operator) {
        assertEquals(csv(operator + " -r 2 --vertices '0,0; 2,-2; 4,0'"), csv(operator + " -r 2" + IN_SPACE));
    }

    @Test
    void inALargerSpaceTheScaleIsTheMeasure() {
        assertEquals(
                "{\"format\":\"baryform/1\",\"kind\":\"scaled-matrix\",\"notes\":[\"operator: mass\",\"rows and columns: the 1 given 0-forms on the 1-simplex, from standard input\","
                        + "\"cell: [(0, 0, 0), (1, 1, 1)]\",\"measure: the root of 3\"],\"shape\":[1,1],\"squaredScale\":\"3\",\"entries\":[[0,0,\"1/3\"]]}",
                Shell.run("matrix mass --vertices '0,0,0; 1,1,1' --basis -", "l1")
                        .ok());
        for (String function : List.of("x", "star(dl1)", "integral(l0)")) {
            Shell.run("matrix mass --basis -" + IN_SPACE, function).refused("barycentric");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extension --family N1curl -r 2",
                "trace -k 0 -r 3",
                "d --family P -r 2 --target-family N1curl",
                "transfer --family RT -r 1 --target-r 2",
                "mass --family RT -r 2 --face 1,2",
                "stiffness --family P -r 2 --target-r 3",
                "reordering --family P -r 4 --face 2,0",
                "bilinear --family P -r 2 --integrand 'dot((y, 2), grad(u))*v'"
            })
    void checkMatrixTakesEveryOperator(String operator) {
        String written =
                Shell.run("matrix " + operator + TRIANGLE + " --format csv").ok();
        assertTrue(Shell.run("check matrix " + operator + TRIANGLE + " --values -", written)
                .ok()
                .startsWith("PASS"));
        String doubled = written.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line ->
                        Arrays.stream(numbers(line)).mapToObj(x -> "" + 2 * x).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        Shell.Result result = Shell.run("check matrix " + operator + TRIANGLE + " --values -", doubled);
        assertEquals(1, result.status(), result.errors());
        assertTrue(result.out().contains("times the exact one"), result.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--family N1curl -n 2 -r 1 '(0, x^2)'|(-1/3*y, 1/3*x)",
                "--family N1curl -n 2 -r 1 x^2*dy --format sympy|(-y/3, x/3)",
                "--family DG -n 2 -r 0 -x|-1/3",
                "--family DG -n 2 -r 0 x*dx^dy|1/3*dx^dy",
                "--family RT -n 2 -r 1 0 --coords cartesian|(0, 0)",
                "-k 0 -n 1 -r 1 l1^3|l1",
                "--family P --variant equispaced --vertices '1;3' -r 1 --variables t t^2|4*x - 3"
            })
    void interpolatePrintsTheInterpolant(String arguments, String expected) {
        assertEquals(expected, Shell.run("interpolate " + arguments).ok());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "interpolate --family P -n 2 -r 1 sin(x)|only a polynomial",
                "interpolate --family P -n 2 -r 1 grad(x)|has scalars, but this is a vector",
                "interpolate --family RT -n 2 -r 1 x|has vectors, but this is a scalar",
                "interpolate -k 1 -n 2 -r 1 grad(x)|say which",
                "interpolate -k 1 -n 3 -r 1 dx^dy|has 1-forms, but this is a 2-form",
                "interpolate --family P -n 2 -r 1 x --dofs --coords cartesian|--coords",
                "interpolate --family P -r 1 --vertices '0,0; 1,1' l0|only its mass and stiffness",
                "matrix transfer --family P -n 2 -r 1|needs a target",
                "matrix transfer -k 1 -n 2 -r 1 --target-family RT|two kinds of vector",
                "matrix transfer --family P -n 2 -r 1 --target-numbering gmsh|needs --target-variant equispaced",
                "tabulate --family P -n 2 -r 2 --zero-trace --at -|has no functions",
                "check matrix mass --family P -n 2 -r 2 --zero-trace --values -|has no functions",
                "matrix mass --family P -r 1 --vertices '0,0,0;1,0,0;0,1'|3 coordinates for each vertex",
                "matrix mass --family P -r 1 -n 1 --target-vertices '0,0;1,0'|1 coordinates for each vertex",
                "matrix transfer --family P -n 2 -r 1 --target-family RT|scalars and the other has vectors",
                "matrix transfer --family P -n 2 -r 1 --target-family RT --target-variant equispaced|the target: the equispaced variant",
                "matrix transfer -k 0 -n 2 -r 1 --target-r -1|the target: the degree",
                "matrix transfer --family P -n 2 -r 1 --target-vertices '0;1'|--target-vertices",
                "matrix transfer --family P -n 2 -r 2 --target-basis -|has no interpolant",
                "matrix transfer --family P -n 2 -r 2 --target-basis - --target-r 1|takes the place",
                "matrix transfer --basis - -n 2 --target-r 1|--target-family",
                "matrix trace --family P -n 2 -r 1 --target-r 2|goes only with d, transfer, mass, stiffness and bilinear",
                "matrix d --family P -n 3 -r 1 --target-family RT|the derivatives are 1-forms",
                "matrix d --family P -n 2 -r 2 --target-family N1curl --target-r 1|is not in",
                "matrix stiffness --family N1curl -n 2 -r 1 --target-family RT|of one kind",
                "matrix mass --family RT -n 2 -r 1 --target-family N1curl --face 0,1|of one kind",
                "matrix mass --family P -n 1 -r 1 --target-vertices '1/2;2'|neither lies in the other",
                "matrix mass --family P -n 1 -r 1 --target-vertices '1/2;1' --face 1|--face does not go",
                "matrix mass --family RT -r 1 --vertices '0,0,0;1,0,0;0,1,1' --target-family N1curl|of one kind",
                "matrix mass --family RT -r 1 --vertices '0,0,0;1,0,0;0,1,1' --coefficient '1,0;0,2'|must be a number",
                "matrix mass --family P -r 1 --vertices '0,0;1,1' --target-vertices '0;1'|larger space",
                "matrix mass --family P -r 1 -n 2 --vertices '0,0;1,1'|dimension 1",
                "matrix d --family P -r 1 --vertices '0,0;1,1'|only its mass and stiffness",
                "matrix bilinear --family P -n 2 -r 1|needs --integrand"
            })
    void refusals(String command, String says) {
        Shell.run(command, "x").refused(says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P|u*u*v|u is multiplied by itself",
                "P|u*v*dot(grad(v), (1, 0))|v is multiplied by itself",
                "P|u*v + u|has no v",
                "P|v|has no u",
                "P|u*v + 1|has no u",
                "P|u^2*v|bilinear",
                "P|v/u|bilinear",
                "P|sin(u)*v|bilinear",
                "P|E(u)*v|bilinear",
                "P|integral(u)*v|cannot be taken of u or v",
                "P|abs(u*v)|bilinear",
                "P|sin(x)*u*v|must be polynomials",
                "P|u*v/x|must be polynomials",
                "P|u*v*dx|this is a 1-form",
                "P|grad(u)*v|this is a vector",
                "P|ux*vx|ambiguous",
                "P|dx(u)*dy(v)|partial derivative",
                "P|v*dx*x*dy u|partial derivative",
                "P --target-vertices 0,0;1/2,0;0,1|l1*u*v|two cells",
                "P|u(x)*v|ambiguous",
                "P|u_x*v|ambiguous",
                "RT|u[i]*v[i]|whole numbers from 0",
                "RT|u*v|write dot(u, v)",
                "RT|d(u)*div(v)|--as",
                "P|u*w|no function or coordinate 'w'",
                "P --variables u,t|u*v|no coordinate can have"
            })
    void refusedIntegrands(String family, String integrand, String says) {
        Shell.run("matrix bilinear -n 2 -r 1 --family " + family + " --integrand '" + integrand + "'")
                .refused("--integrand", says);
    }
}
