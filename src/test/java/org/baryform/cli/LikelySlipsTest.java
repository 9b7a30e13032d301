package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
}
