package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Input that has a meaning, but probably not the one that was meant. */
class LikelySlipsTest {
    @Test
    void aScalarIsNoFlux() {
        Shell.Result result = Shell.run("extend -n 2 --as div --face '0,1=x^2'");
        assertEquals("x^2 + x*y + 1/2*y\n", result.out());
        assertTrue(result.errors().contains("normal part"), result.errors());
        assertEquals("", Shell.run("extend -n 2 --as div --face '0,1=(0, x^2)'").errors());
        assertEquals("", Shell.run("extend -n 1 --as div x").errors());
    }

    @Test
    void theStiffnessOfDgIsZero() {
        assertTrue(Shell.run("matrix stiffness --family DG -n 2 -r 1").errors().contains("Lagrange"));
        assertEquals("", Shell.run("matrix mass --family DG -n 2 -r 1").errors());
    }

    @Test
    void aPictureSaysWhichDataIsFilledIn() {
        assertTrue(Shell.run("plot -n 2 --face 0,1=x --face 0,2=y").out().contains("thin edges are filled in"));
        assertFalse(Shell.run("plot -n 2 --face 0,1=x --face 0,2=y --face 1,2=1")
                .out()
                .contains("filled in"));
        assertTrue(Shell.run("plot -n 1 --face 0=3").out().matches("(?s).*data 3.*filled in .*"));
    }
}
