package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RareSmoothDataTest {
    /** E reproduces polynomials, also where they are written as smooth data. Each value is at (1/4, 1/2). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            div((E(exp(log(1 + 2*x + 3*y))), 0))          | 2
            x^0.5                                         | 0.5
            sin(x)^0.5 * sin(x)^1.5 + cos(x)^2            | 1
            \\sqrt{x} * \\frac\\pi4 / atan(1)             | 0.5
            div(grad(exp(x + 2*y))) / exp(1.25)           | 5
            star(d(star(d(star(exp(x)*dx^dy))))) / exp(x) | 1
            d(E(exp(log(1 + x + 3*y))))                   | 3
            """)
    void aValueIsThatOfCalculus(String expression, double value) {
        String row =
                Shell.run("eval -n 2 --at - '" + expression + "'", "0.25,0.5").ok();
        assertEquals(value, Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            div(grad(E(sin(x))))  | this needs the partial derivatives of E of smooth data
            star(d(d(sin(x)*dy))) | the order k must be between 0 and 2
            """)
    void whatCannotBeComputedIsRefused(String expression, String cause) {
        Shell.run("eval -n 2 --at - '" + expression + "'", "0.25,0.5").refused(cause);
    }

    @Test
    void aLongChainOfOperationsIsRefusedBeforeItFillsTheStack() {
        Shell.run("eval -n 1 --limit nesting=5 --at - " + "sin(x)*".repeat(60) + "x", "0.5")
                .refused("the depth of nesting");
    }

    @Test
    void theSizeOfASmoothFormIsBounded() {
        Shell.run("eval -n 2 --at - sin(x)" + "*dx".repeat(65), "0,0")
                .refused("the order k must be between 0 and 64, but is 65");
        Shell.run("eval -n 2 --at - d(star(sin(x)*dx)) --limit terms=10", "0,0").refused("the size of the derivative");
        Shell.run("eval -n 6 --at - (sin(x1)*dx1^dx2)^(dx3^dx4) --limit terms=80", "0,0,0,0,0,0")
                .refused("the number of products in a wedge is 90");
    }

    /** In single precision 0.6 + 0.4 is above 1. On the boundary, E u is u. */
    @Test
    void aPointThatRoundingToSinglePrecisionPutOutsideIsTakenBackToTheBoundary() {
        byte[] header = "\u0093NUMPY\1\0\74\0{'descr': '>f4', 'fortran_order': False, 'shape': (1, 2), }\n"
                .getBytes(StandardCharsets.ISO_8859_1);
        byte[] npy = ByteBuffer.allocate(header.length + 8)
                .put(header)
                .putFloat(0.6f)
                .putFloat(0.4f)
                .array();
        String row =
                Shell.run(Shell.words("extend -n 2 exp(x) --at -"), npy, false).ok();
        assertEquals(Math.exp(0.6), Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)), 1e-7);
    }
}
