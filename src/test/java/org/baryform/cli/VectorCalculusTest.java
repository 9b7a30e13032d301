package org.baryform.cli;

import static org.baryform.cli.Shell.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorCalculusTest {
    /** Equal to 1, but not a polynomial. */
    private static final String ONE = "(sin(x)^2 + cos(x)^2)";

    private static double[] values(String command, int n) {
        String csv =
                run(command + " --at -", n == 2 ? "0.3,0.2" : "0.3,0.2,0.1").ok();
        return Arrays.stream(csv.substring(csv.indexOf('\n') + 1).split(","))
                .skip(n)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1|grad(x^2)|[2*x]
            1|div([x^2])|2*x
            2|grad(x^2*y)|(2*x*y, x^2)
            2|curl((-y, x^2))|2*x + 1
            2|curl(x^2*y)|(x^2, -2*x*y)
            2|div(x*(x, y))|3*x
            2|div(grad(x^3*y))|6*x*y
            2|(x, 1)×(y, 2)|2*x - y
            2|(x, y).(1, 2)|x + 2*y
            2|grad(x)/2 - (0, y)|(1/2, -y)
            2|inner((x, y), (x, y))|x^2 + y^2
            3|curl((y*z, 0, x^2))|(0, -2*x + y, -z)
            3|div((x*y, y*z, z*x))|x + y + z
            3|cross((1, 2, 3), (x, y, z))|(-3*y + 2*z, 3*x - z, -2*x + y)
            3|curl(curl((y^2, 0, 0)))|(-2, 0, 0)
            3|dot((1, 0, 0), (0, 1, 0) \\times (0, 0, 1))|1
            4|div((x1, x2, x3, x4^2))|2*x4 + 3
            """)
    void theResultIsThatOfVectorCalculusOnAnyCellAndUnderEitherProxy(int n, String expression, String expected) {
        String skew = List.of(
                        "3;1",
                        "0,0; 2,2; 4,0",
                        "1,0,0; 0,0,2; 0,3,0; 1,1,1",
                        "0,0,0,0; 0,2,0,0; 1,0,0,0; 0,0,1,1; 0,0,0,3")
                .get(n - 1);
        for (String proxy : n == 1 ? List.of("", "--as curl") : List.of("", "--as curl", "--as div")) {
            for (String cell : List.of("-n " + n, "--vertices '" + skew + "'")) {
                assertEquals(
                        expected,
                        run("eval " + cell + " " + proxy + " '" + expression + "'")
                                .ok(),
                        cell + proxy);
            }
        }
    }

    @Test
    void aScalarIsIntegratedAgainstTheVolumeOfAClockwiseCellToo() {
        assertEquals("4", run("eval --vertices '0,0; 2,2; 4,0' integral(1)").ok());
    }

    @Test
    void vectorCalculusCommutesWithTheExtension() {
        assertEquals(
                "(0, 0, 0)",
                run("eval -n 3 --as curl 'grad(E(x^2*y*z + y^3)) - E(grad(x^2*y*z + y^3))'")
                        .ok());
        assertEquals(
                run("extend -n 3 --as div 'curl((y^2*z, x*z, 0))'").ok(),
                run("eval -n 3 --as curl 'curl(E((y^2*z, x*z, 0)))'").ok());
        // The flux of (x^2, 0) through the boundary is 1/3, and the area is 1/2.
        assertEquals("2/3", run("eval -n 2 --as div 'div(E((x^2, 0)))'").ok());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2||div(grad(%s*x^3*y))
            2||curl(%s*x^2*y)
            3||curl(curl(%s*(y^2*x, z*x^2, y)))
            3||grad(dot(%s*(x, y, z), cross((y, 1, x), (z, x, 2))))
            3||d(star(d(%s*x*y^2*dz)))
            3|--as curl|curl(E(%s*(y^2, x*z, 0)))
            3|--as curl|div(curl(E(%s*(y^2, x*z, 0))))
            3|--as div|div(E(%s*(x^2, x*z, 0)))
            2|--as div|div(E(%s*x^2*y)*(x, y))
            """)
    void smoothDataGivesTheValuesOfPolynomials(int n, String proxy, String template) {
        String command = "eval -n " + n + " " + (proxy == null ? "" : proxy) + " '" + template + "'";
        assertArrayEquals(values(command.formatted("1"), n), values(command.formatted(ONE), n), 1e-11);
    }

    /** Each function, with an identity or an inverse that gives x*y back, and so also its derivatives. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "atan(sin(u)/cos(u))",
                "atan(tan(u))",
                "asin(sin(u))",
                "cos(acos(u))",
                "log(sinh(u) + cosh(u))",
                "asinh(sinh(u))",
                "cosh(acosh(u + 2)) - 2",
                "atanh(sinh(u)/cosh(u))",
                "atanh(tanh(u))",
                "log10(10^(u))",
                "atan2(y*sin(u), y*cos(u))",
                "abs(-u)",
                "max(u, -x, u - 1)",
                "min(x, u)"
            })
    void functionsHaveTheirValuesAndDerivatives(String identity) {
        for (String operator : List.of("%s", "grad(%s)", "grad(dot(grad(%s), (x, 1)))")) {
            assertArrayEquals(
                    values("eval -n 2 '" + operator.formatted("x*y") + "'", 2),
                    values("eval -n 2 '" + operator.formatted(identity.replace("u", "(x*y)")) + "'", 2),
                    1e-13);
        }
    }

    @Test
    void aKinkHasNoDerivative() {
        run("eval -n 2 grad(abs(x-y)) --at -", "0.25,0.25").refused("not finite");
        run("eval -n 2 grad(max(x,y)) --at -", "0.25,0.25").refused("not finite");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eval -n 2 '(0,5)*x'|decimal number with a point
            eval -n 2 'E(grad(x))'|say which with --as
            extend -n 2 'grad(x)'|say which with --as
            extend -n 1 --facet '0=grad(x)' --facet 1=0|say which with --as
            eval -n 2 'grad(x) + dx'|say which with --as
            eval -n 2 'grad(x) + 1'|a vector and a scalar
            eval -n 2 'div(x*dy)'|div needs a vector
            eval -n 2 'grad((x, y))'|but this is a matrix
            eval -n 2 'inner(dx, x)'|no inner product
            eval -n 4 'curl((x1, x2, x3, x4))'|dimension 2 or 3
            eval -n 3 '(1,0,0)·(0,1,0)×(0,0,1)'|dot(a, cross(b, c))
            eval -n 2 --as curl '[x, y].*[x, y]'|entry by entry
            eval -n 2 --as curl '2*[y x]'|comma
            eval -n 2 'div([x -y; 1])'|comma
            eval -n 3 --as div '[y -x]'|comma
            eval -n 2 '[y -x]·grad(x)'|comma
            eval -n 4 --as curl '[1, 2; 3, 4]'|one row or one column
            eval -n 2 --as curl 'div(E((sin(x), y)))' --at -|only its d is known
            """)
    void whatHasNoOneMeaningIsRefused(String command, String cause) {
        run(command, "0.25,0.25").refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dx·dy|dx^dy|inner(u, v)
            (1, 0)·dy|dx^dy|inner(u, v)
            (1, 0)*(0, 1)|dx^dy|dot(u, v)
            0*dsin(x)|0*dx|Fortran
            """)
    void aReadingInDoubtIsKeptWithAWarning(String expression, String meaning, String warning) {
        Shell.Result result = run("eval -n 2 --as curl --at - '" + expression + "'", "0.25,0.25");
        assertEquals(
                run("eval -n 2 --as curl --at - " + meaning, "0.25,0.25").ok(),
                result.out().strip());
        assertTrue(result.errors().contains("note: column ") && result.errors().contains(warning), result.errors());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[y; -x]",
                "Vector([y, -x])",
                "\\begin{pmatrix} y & -x \\end{pmatrix}",
                "\\left[\\begin{array}{c} y \\\\ -x \\\\ \\end{array}\\right]"
            })
    void vectorsOfOtherLanguagesAreRead(String vector) {
        assertEquals("(y, -x)", run("eval -n 2 --as curl '" + vector + "'").ok());
    }
}
