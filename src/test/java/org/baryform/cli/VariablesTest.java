package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
|1 - xi - eta^2*zeta|1 - x - y^2*z
|ξ η dζ + \\xi\\,\\mathrm{d}\\eta + xi*dxi|x*y*dz + x*dy + x*dx
|pow(x + 1, 3) - std::pow(y, 2.0)|(x + 1)^3 - y^2
|xinner(dx, dx)|x
r,s,t|4rs*dt + s^2*\\mathrm{dr}|4*x*y*dz + y^2*dx
z, y, x|z + 2*x|x + 2*z
x0,x1,x2|x0*x2|x*z
L1,L2,L3,L4|4*L1*L4*dL2 + x*dx|4*l0*l3*dl1 + x*dx
l1,l2,l3,l4|l1l2 + l4|l0*l1 + l3
a,b,e|abs(-2)*a*e|2*x*z
""")
    void namesStandForOurCoordinates(String names, String text, String plain) {
        String run = "eval --vertices '1,0,0; 2,1,0; 0,3,1; 1,1,4' --coords cartesian ";
        assertEquals(
                Shell.run(run + "'" + plain + "'").ok(),
                Shell.run(run + (names == null ? "" : "--variables '" + names + "' ") + "'" + text + "'")
                        .out()
                        .strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
r|r|2 Cartesian or 3 barycentric coordinates, but there are 1
r,r|r|a name of its own
r,2s|r|starts with a letter, but one is '2s'
y,z|x|Coordinates are declared as y, z
l1,l2,l3|l0|'l0'
t,r|tr(1 - t)|'tr' is ambiguous
a,aa|aa|'aa' is ambiguous
""")
    void aNameNeverHasTwoMeanings(String names, String text, String cause) {
        Shell.run("eval -n 2 --variables " + names + " '" + text + "'").refused(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extend --face '0,1=X^2'",
                "extend --input -",
                "plot X --title t",
                "basis --basis -",
                "matrix mass --basis -"
            })
    void theyGoWhereverExpressionsDo(String command) {
        assertEquals(
                Shell.run(command.replace("X", "x") + " -n 2", "x*y").ok(),
                Shell.run(command.replace("X", "r") + " -n 2 --variables r,s", "r*s")
                        .ok());
    }

    @Test
    void javaTakesThemToo() {
        assertEquals(Simplex.of(1).lambda(0), Expressions.parse(Cell.reference(1), List.of("a", "b"), "a"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "--variables r,s r~s,r@0.5,0.25",
                "--variables r,s r~x,y,s,r@7,8,0.5,0.25",
                "--variables y,x y~x,y@0.5,0.25",
                "--variables a,b,c b~c,b,a@0.5,0.25,0.25",
                "xi~eta,xi@0.5,0.25",
                "xi~η ξ@0.5 0.25",
                "xi~xi,eta,y,x@7,8,0.5,0.25"
            })
    void aHeaderMayHaveTheDeclaredNames(String arguments, String table) {
        Shell.Result result = Shell.run("eval -n 2 --no-notes --at - " + arguments, table.replace('@', '\n'));
        assertEquals(new Shell.Result(0, "x,y,u\n0.25,0.5,0.25\n", ""), result);
    }

    @Test
    void aDeclaredNameLeavesNoOtherSpellingWithAnotherMeaning() {
        assertEquals(2, Shell.run("eval -n 2 --variables xi,eta,zeta ξ").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xi", "2*η", "x*\\mathrm{d}\\eta"})
    void greekNamesOnAnotherCellKeepTheirReadingAndGetANote(String text) {
        Shell.Result result = Shell.run("eval --vertices '0,0; 2,0; 0,1' '" + text + "'");
        assertEquals(Shell.run("eval -n 2 '" + text + "'").ok(), result.out().strip());
        assertTrue(result.errors().contains("reference cell are l1, l2"), result.errors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x,y,z|true", "X_1,X_2,X_3|true", "x0,x1,x2|false", "a,b,c|false", "x,y|false"})
    void barycentricNamesThatLookCartesianGetANote(String names, boolean noted) {
        Shell.Result result = Shell.run("eval -n 2 --variables " + names + " 1");
        assertEquals(0, result.status());
        assertEquals(noted, result.errors().contains("declare only 2"), result.errors());
    }
}
