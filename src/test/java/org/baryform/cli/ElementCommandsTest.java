package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.FiniteElement;
import org.baryform.element.Integrand;
import org.baryform.element.Mapping;
import org.baryform.element.ValueShape;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.Context;
import org.baryform.geometry.Cell;
import org.baryform.io.ExportFormat;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Family;
import org.baryform.space.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on an element: they give what Java gives, and read a basis that comes from another cell as it was meant. */
class ElementCommandsTest {
    private static final String WIDE = " --vertices '0,0; 2,0; 0,1'";

    @TempDir
    Path folder;

    /** An element, and the flags that name it on any cell. */
    record Case(FiniteElement element, String flags) {
        String onItsCell() {
            return flags + vertices();
        }

        String vertices() {
            return " --vertices '" + element.cell().toString().replace('(', '[').replace(')', ']') + "'";
        }
    }

    static Stream<Case> cases() {
        Random random = new Random(7);
        List<Case> all = new ArrayList<>();
        for (int n = 1; n <= 3; n++) {
            for (Family family : Family.values()) {
                for (Variant variant :
                        family.proxy().isEmpty() ? List.of(Variant.values()) : List.of(Variant.MOMENTS)) {
                    for (int orientation : new int[] {1, -1}) {
                        int r = 1 + random.nextInt(2);
                        FiniteElement element = FiniteElement.of(family, r, Fixtures.randomCell(random, n, orientation))
                                .withVariant(variant);
                        String flags = " -n " + n + " --family " + family + " -r " + r + " --variant " + variant;
                        all.add(new Case(element, flags));
                        if (family.proxy().isEmpty() && n == 2) {
                            ValueShape shape = ValueShape.values()[1 + random.nextInt(3)];
                            ComponentOrdering ordering = ComponentOrdering.values()[random.nextInt(2)];
                            all.add(new Case(
                                    element.withShape(shape, ordering),
                                    flags + " --shape " + shape + " --ordering " + ordering));
                        }
                    }
                }
            }
        }
        return all.stream();
    }

    private interface Export {
        void write(OutputStream out) throws IOException;
    }

    private static String json(Export export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(out);
        return out.toString(StandardCharsets.UTF_8).strip();
    }

    private static String exact(String command, String input) {
        return Shell.run(command + " --no-notes --format json", input).out().strip();
    }

    private static String csv(String command, String input) {
        return Shell.run(command + " --no-notes --format csv", input).ok().replace('\n', ';');
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCommandsGiveTheTablesAndMatricesOfJava(Case given) throws IOException {
        FiniteElement element = given.element;
        int n = element.cell().dimension();
        List<BigFraction> point = Fixtures.randomNumbers(new Random(n), n);
        assertEquals(
                json(out -> ExportFormat.JSON.write(element.tabulator().withDerivatives(1), List.of(point), out)),
                exact(
                        "tabulate --derivatives 1 --at -" + given.onItsCell(),
                        point.stream().map(Rationals::format).collect(Collectors.joining(" "))));
        assertEquals(
                json(out -> ExportFormat.JSON.write(element.matrix(Integrand.mass()), out)),
                exact("matrix mass" + given.onItsCell(), ""));
        String text = "inner(u, v) + x*inner(dot(grad(u), n), v)";
        for (IndexSet facet : element.cell().simplex().faces(n - 1)) {
            String options = " --face " + facet + given.onItsCell();
            ScaledMatrix mass = Context.current()
                    .withNotes(note -> {})
                    .run(() -> element.matrixOnFace(Integrand.mass(), facet).termWithRoot());
            assertEquals(json(out -> ExportFormat.JSON.write(mass, out)), exact("matrix mass" + options, ""));
            SurdMatrix nitsche = element.matrixOnFace(Integrand.bilinear(text), facet);
            assertEquals(
                    json(out -> ExportFormat.JSON.write(nitsche, out)),
                    exact("matrix bilinear --integrand '" + text + "'" + options, ""));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aBasisOfTheReferenceCellIsCarriedToAnother(Case given) {
        String expected = exact("matrix mass" + given.onItsCell(), "");
        Mapping mapping = given.element.mapping();
        String as = mapping.proxy().map(proxy -> " --as " + proxy).orElse("");
        for (String coordinates : List.of("cartesian", "barycentric")) {
            String basis = "basis --coords " + coordinates + given.flags;
            assertEquals(
                    expected,
                    exact(
                            "matrix mass --basis -" + as + given.vertices(),
                            Shell.run(basis + " --format json").ok()));
            assertEquals(
                    expected,
                    exact(
                            "matrix mass --basis - --mapping " + mapping + given.vertices(),
                            Shell.run(basis).ok()));
        }
        // From any other cell it needs the mapping.
        String there = Shell.run("basis --format json" + given.onItsCell()).ok();
        assertEquals(
                exact("matrix mass" + given.flags, ""),
                exact(
                        "matrix mass --basis - --mapping " + mapping + " --vertices '"
                                + Cell.reference(given.element.cell().dimension())
                                        .toString()
                                        .replace('(', '[')
                                        .replace(')', ']')
                                + "'",
                        there));
    }

    @Test
    void dgOnAFacetHasThePenaltyMatrixOfTheTextbooks() {
        String options = " mass --family DG --variant equispaced -n 2 -r 1 --face 0,1";
        Shell.run("check matrix" + options + " --values -", "1/3 1/6 0\n1/6 1/3 0\n0 0 0")
                .ok();
        assertEquals(
                1,
                Shell.run("check matrix" + options + " --values -", "0 0 0\n0 0 0\n0 0 0")
                        .status());
        Shell.Result forms = Shell.run("matrix mass -k 2 -n 2 -r 0 --face 0,1 --format csv --no-notes");
        assertEquals("0.0\n", forms.out());
        assertTrue(forms.errors().contains("no trace on a face of dimension 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
|1 - x - y;x;y|--mapping
|1 - xi - eta;xi;eta|reference cell are l1
--variables r,s|1 - r - s;r;s|--mapping
--as div|(x, y - 1);(1 - x, -y);(x, y)|--mapping
|1;x;y|
|1 - x/2 - y;x/2;y|
|x + y;x*y|
--mapping identity|1 - xi - eta;xi;eta|
""")
    void shapeFunctionsThatAreReadInSpaceGetANote(String flags, String functions, String says) {
        Shell.Result result = Shell.run(
                "matrix mass --basis -" + WIDE + " " + Objects.toString(flags, ""), functions.replace(';', '\n'));
        assertEquals(0, result.status());
        assertTrue(says == null ? result.errors().isEmpty() : result.errors().contains(says), result.errors());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
matrix mass|--family DG -r 1 --variant equispaced|--mapping identity
matrix mass --mapping identity|--family DG -r 1 --variant equispaced|
matrix mass|--family DG -r 1|
matrix stiffness|--family DG -r 1 --variant equispaced --format json|its stiffness are zero
matrix mass --coefficient 1,0;0,10|--family RT -r 1 --format json|--as div
matrix mass --coefficient 1,0;0,10 --as div|--family RT -r 1 --format json|
matrix mass --coefficient 3|--family RT -r 1 --format json|
matrix mass|--family RT -r 1 --format json|
""")
    void ourOwnFilesGetANoteWhereTheirFormsCouldBeMisread(String command, String element, String says) {
        Shell.Result result = Shell.run(
                command + " --basis -" + WIDE,
                Shell.run("basis -n 2 " + element).ok());
        assertEquals(0, result.status());
        assertTrue(says == null ? result.errors().isEmpty() : result.errors().contains(says), result.errors());
    }

    @Test
    void aNegativeIndexAfterAVectorIsAFactorAndGetsANote() {
        Shell.Result result = Shell.run("eval -n 2 grad(x*y)[-1]");
        assertEquals("(-y, -x)\n", result.out());
        assertTrue(result.errors().contains("read as a factor"));
        assertTrue(Shell.run("matrix bilinear --family P -n 2 -r 1 --integrand inner(grad(u)[-1],grad(v)[-1])")
                .errors()
                .contains("read as a factor"));
        assertEquals("(-y, -x)", Shell.run("eval -n 2 grad(x*y)*[-1]").ok());
    }

    @Test
    void aFamilyThatIsShownAsOtherVectorsGetsANote() {
        Shell.Result result = Shell.run("interpolate -n 2 --family RT -r 1 --as curl '(x, y)'");
        assertEquals("(1/2, 1/2)\n", result.out());
        assertTrue(result.errors().contains("For RT itself, leave --as out"));
        assertEquals(
                "(x, y)",
                Shell.run("interpolate -n 2 --family RT -r 1 --as div '(x, y)'").ok());
    }

    @Test
    void targetsWithAShape() {
        String hats = " --family P --variant equispaced -n 1 -r 1";
        assertEquals("-1.0,1.0", csv("matrix d --target-shape vector" + hats, ""));
        assertEquals(
                "-1.0,1.0,0.0;-1.0,0.0,1.0",
                csv(
                        "matrix d --family P --variant equispaced -n 2 -r 1 --target-family DG --target-r 0 --target-shape vector",
                        ""));
        assertTrue(csv("matrix d --family P --variant equispaced --shape vector -n 2 -r 1", "")
                .startsWith("-1.0,0.0,1.0,0.0,0.0,0.0;-1.0,0.0,0.0,0.0,1.0,0.0;"));
        assertTrue(csv("matrix transfer --family P --shape vector -n 2 -r 1 --target-family N1curl", "")
                .startsWith("0.5,0.0,0.5,0.0,0.0,0.0;"));
        assertTrue(csv("matrix transfer --family P --shape vector -n 2 -r 1 --target-ordering by-component", "")
                .startsWith("1.0,0.0,0.0,0.0,0.0,0.0;0.0,0.0,1.0,"));
        assertEquals(
                "1.0,0.0;0.0,1.0",
                csv(
                        "matrix transfer" + hats
                                + " --target-vertices '0;1' --target-basis - --target-mapping identity",
                        "1 - xi\nxi"));
        assertEquals("1.0,0.0;0.0,1.0", csv("matrix trace -k 0 -n 2 -r 0 --shape vector", ""));
        Shell.run("matrix bilinear --family P --shape vector -n 2 -r 1 --target-family DG --integrand div(u)*v")
                .refused("--target-shape scalar", "is a vector");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
--shape vector '(x^2, y)'|(x, y)
--shape symmetric 'sym(grad((x*y, 0)))'|((y, 1/2*x), (1/2*x, 0))
--shape vector '(0, sin(x))' --dofs --no-notes|0.0;0.0;0.0;0.8414709848078965;0.0;0.0
--shape symmetric '[[0, exp(y)], [exp(y), 0]]' --dofs --no-notes --ordering by-component|0.0;0.0;0.0;1.0;1.0;2.718281828459045;0.0;0.0;0.0
'grad((0, sin(x)))[1, 0]' --dofs --no-notes|1.0;0.5403023058681398;1.0
""")
    void interpolationWithAShapeOrOfSmoothData(String arguments, String expected) {
        assertEquals(
                expected,
                Shell.run("interpolate --family P -n 2 -r 1 " + arguments).ok().replace('\n', ';'));
    }

    @Test
    void ownFunctionsWithAShape() {
        assertEquals(
                csv("matrix mass --family P --shape vector -n 2 -r 1", ""),
                csv("matrix mass -n 2 --shape vector --basis -", "l0\nl1\nl2"));
        assertEquals("1.0,0.0;0.0,1.0", csv("matrix mass --shape vector --basis -" + WIDE, "(1, 0)\n(0, 1)"));
        assertEquals("2.0", csv("matrix mass --shape symmetric --basis -" + WIDE, "Identity(2)"));
        assertEquals(
                12,
                Shell.run("basis --family P --shape vector --ordering by-component -n 2 -r 2 --boundary")
                        .ok()
                        .lines()
                        .count());
        assertEquals(
                "0.5", csv("matrix mass --vertices '0,0,0; 0,0,1; 0,1,0' --basis - --mapping identity", "1 + 0*x"));
    }

    @Test
    void theNewFilesKeepTheirLayoutAndOpen() throws IOException {
        String surd = Files.readString(Path.of("src/test/resources/formats/surd-matrix.json"));
        String options = " linear --family P -n 2 -r 1 --face 1,2 --integrand '(1 + n[0])*v'";
        assertEquals(surd, Shell.run("matrix" + options).out());
        Shell.run("check matrix" + options + " --values -", surd).ok();
        Shell.run("check matrix" + options + " --values -", "0 1.2071067811865475 1.2071067811865475")
                .ok();
        assertTrue(Shell.run("matrix" + options + " --format mtx").ok().endsWith("3 1 1.2071067811865475"));
        assertEquals("0.0;0.7071067811865476;0.7071067811865476", csv("matrix" + options.replace("n[0]", "0"), ""));
        Shell.run("check matrix" + options + " --values -", surd.replace("\"2\"", "\"0\""))
                .refused("positive 'radicand'");
        String mass = " mass --family P -n 2 -r 1 --face 1,2";
        Shell.run(
                        "check matrix" + mass + " --values -",
                        Shell.run("matrix" + mass).ok())
                .ok();
        String vectors = Files.readString(Path.of("src/test/resources/formats/vector-basis.json"));
        assertEquals(
                vectors,
                Shell.run("basis --family DG --variant equispaced --shape vector -n 2 -r 0 --format json")
                        .out());
        assertEquals("1.0,0.0;0.0,1.0", csv("matrix mass --basis -" + WIDE, vectors));
        Shell.run("basis --basis -", vectors.replace("\"shape\":[2]", "\"shape\":[3]"))
                .refused("the shape [3]");
        Shell.run("basis --basis -", vectors.replace("components", "face").replace("\"face\":[0,1,2],", ""))
                .refused("the key 'form'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
basis --family RT -n 2 -r 1 --shape vector||only a scalar element
basis --family P -n 2 -r 1 --ordering interleaved||needs --shape
basis --family P -n 2 -r 1 --mapping identity||A family has its own
basis --family P -n 2 -r 1 --shape vector --format svg||draw its scalar functions
basis -n 2 --basis - --mapping covariant --as div|(x, y)|leave --as out
basis -n 2 --basis - --mapping covariant|x|not for scalars
basis -n 2 --basis - --shape symmetric|[[0, 1], [0, 0]]|not symmetric
basis -n 2 --basis - --shape vector|(x, y);x|line 2 has a 0-form, but line 1 has a vector
interpolate --family P -n 2 -r 1 --shape vector (x,y) --format json||JSON holds a form
interpolate --family P -n 2 -r 1 sin(x) --dofs --format json||needs a polynomial
interpolate --family P -n 2 -r 1 --shape vector sin(x) --dofs||the shape of the space
interpolate --family P -n 2 -r 2 sin(x) --dofs||values at points
matrix linear --family P -n 2 -r 1||linear needs --integrand
matrix linear --family P -n 2 -r 1 --integrand v --target-r 2||goes only with
matrix bilinear --family P -n 3 -r 1 --face 0,1 --integrand u*v*n[0]||column 5: n is the outward unit normal
matrix bilinear --family P -n 2 -r 1 --shape vector --integrand inner(grad(u),v)||column 1: inner needs equal shapes, but has a matrix of shape (2, 2) and a vector
eval -n 2 [[1,2],[3,4]][0,-1]||after a matrix are ambiguous
matrix bilinear --family P -n 2 -r 1 --shape vector --integrand inner(grad(u)(0,1),v)||after a matrix are ambiguous
matrix linear --family RT -n 2 -r 1 --integrand div(v)[0]||A scalar or a form has no components
check element --family RT -n 2 -r 1 --basis - --mapping identity|(x, y)|give --shape
check element -n 2 --shape vector --basis -|(x, y)|name the element
check element --family RT -r 1 -n 2 --shape vector --basis -|(x, y)|only a space of scalars
check element --family P -r 1 -n 2 --shape vector --basis -|x|a function is a scalar
check element --family P -r 1 -n 2 --shape vector --ordering interleaved --points - --values -||needs --variant
check matrix mass --family P -r 1 -n 1 --values - --basis-values v||needs --basis-points
check matrix mass --family P -r 1 -n 1 --values - --basis-points p||needs --basis-values
check matrix mass --family P -r 1 -n 1 --values - --reference-tables||needs --basis-values
check matrix mass --family P -r 1 -n 1 --values - --target-basis-points p||needs --target-basis-values
check matrix mass --family P -r 1 -n 1 --values - --target-basis-values v||needs --target-basis-points
check matrix trace --family P -r 1 -n 1 --values - --basis-points p --basis-values v||goes only with d
""")
    void refusals(String command, String input, String says) {
        Shell.run(command, Objects.toString(input, "").replace(';', '\n')).refused(says);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P --shape vector",
                "DG --shape symmetric",
                "P --variant equispaced --shape matrix",
                "DG --variant bernstein --shape vector --ordering by-component"
            })
    void checkElementTakesAShape(String element) throws IOException {
        String options = " -r 1 --family " + element + WIDE;
        Path points = Files.writeString(folder.resolve("points"), "0 0\n2 0\n0 1\n1 0\n0.5 0.25\n0 0.5");
        String table = Shell.run("tabulate --derivatives 1 --no-notes --at " + points + options)
                .ok();
        String check = "check element --values - --points " + points;
        Shell.run(check + options, table).ok();
        assertEquals(
                1,
                Shell.run(check + options, table.replaceFirst("0\\.0", "0.001")).status());
        assertTrue(
                Shell.run(check + options.replace("-r 1", "-r 2"), table).out().contains("degree is off by one"));
        String formulas = Shell.run("basis" + options).ok();
        Shell.run("check element --basis -" + options, formulas).ok();
        assertEquals(
                1,
                Shell.run("check element --basis -" + options, formulas.replaceFirst("0(\\)+\n)", "x^2$1"))
                        .status());
        Path file = Files.writeString(folder.resolve("basis"), formulas);
        Shell.run(check + WIDE + " --basis " + file + element.replaceAll(".*( --shape \\w+).*", "$1"), table)
                .ok();
    }

    @Test
    void theOrderingOfAShapeIsNamed() {
        String options = " --family P --variant equispaced -n 2 -r 1 --shape ";
        String formulas =
                Shell.run("basis" + options + "vector --ordering by-component").ok();
        assertTrue(Shell.run("check element --basis -" + options + "vector", formulas)
                .ok()
                .contains("by-component order"));
        Shell.Result ordered =
                Shell.run("check element --basis -" + options + "vector --ordering interleaved", formulas);
        assertTrue(ordered.status() == 1 && ordered.out().contains("by-component order"), ordered.out());
        assertTrue(Shell.run(
                        "check element --basis - --family DG -n 2 -r 0 --shape symmetric",
                        "[[1,0],[0,0]]\n[[0,1],[0,0]]\n[[0,0],[0,1]]")
                .out()
                .contains("not symmetric"));
    }

    /** Their functions are 1 and x, which are l0 + l1 and 2 l1 on the interval from 0 to 2. */
    @Test
    void aMatrixInTheUsersOwnBasis() throws IOException {
        String tables = " --basis-points " + Files.writeString(folder.resolve("p"), "0\n0.5\n1\n2") + " --basis-values "
                + Files.writeString(folder.resolve("v"), "1 0\n1 0.5\n1 1\n1 2");
        String target = " --target-basis-values " + Files.writeString(folder.resolve("t"), "3\n3\n3\n3");
        String options = " --family P -r 1 --vertices '0; 2' --values -";
        Shell.run("check matrix mass" + options + tables, "2 2\n2 8/3").ok();
        Shell.run("check matrix mass --shape vector" + options + tables, "2 2\n2 8/3")
                .ok();
        Shell.run("check matrix linear --integrand v" + options + tables, "2\n2")
                .ok();
        Shell.run("check matrix d" + options + tables + target, "0 1/3").ok();
        Shell.Result ours = Shell.run("check matrix d --target-variant equispaced" + options + tables, "0 1");
        assertTrue(ours.status() == 0 && ours.errors().contains("give --target-basis-values"), ours.errors());
        Shell.run("check matrix mass --target-family DG --target-r 0" + options + tables + target, "6 6")
                .ok();
        Shell.run("check matrix mass --reference-tables" + options + tables, "2 1\n1 2/3")
                .ok();
        assertTrue(Shell.run("check matrix mass" + options, "2 2\n2 8/3")
                .out()
                .contains("hint: if your basis is another, give a table of it with --basis-points"));
        assertTrue(Shell.run("check matrix mass" + options + tables, "2 1.1\n1 0.3")
                .out()
                .contains("--reference-tables"));
        assertTrue(Shell.run("check matrix transfer --reference-tables --target-r 1" + options + tables, "2 1.1\n1 0.3")
                .out()
                .contains("your degrees of freedom"));
        assertTrue(Shell.run("check matrix mass" + options + tables, "4 4\n4 16/3")
                .out()
                .contains("2.00 times"));
        Files.writeString(folder.resolve("v"), "1 0\n1 0.25\n1 1\n1 4");
        Shell.Result wrong = Shell.run("check matrix mass" + options + tables, "2 2\n2 8/3");
        assertTrue(
                wrong.status() == 1 && wrong.out().contains("the table of the basis of its columns fails"),
                wrong.out());
    }
}
