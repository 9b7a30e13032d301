package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixOperatorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d --face 0,1|--face goes only with mass, stiffness, bilinear, linear and reordering",
                "trace --coefficient 2|--coefficient goes only with mass and stiffness",
                "trace --target-basis f|--target-basis goes only with d",
                "mass --face 0,1 --coefficient 2,1|must be a number",
                "reordering|needs --face",
                "curl|must be one of extension, d, trace"
            })
    void anOptionOfAnotherOperatorIsRefused(String words, String cause) {
        Shell.run("matrix " + words + " -n 2 -k 0 -r 1").refused(cause);
    }

    @Test
    void optionsMayStandBeforeTheOperator() {
        assertEquals(
                Shell.run("matrix mass -n 1 -k 0 -r 1 --coefficient 6").ok(),
                Shell.run("matrix --coefficient 6 -n 1 -k 0 mass -r 1").ok());
    }

    @Test
    void anOperatorsHelpHasOnlyItsOwnOptions() {
        String all = Shell.run("matrix --help").ok();
        String d = Shell.run("matrix d --help").ok();
        assertTrue(
                all.contains("--coefficient=") && all.contains("--target-basis=") && all.contains("  reordering  How"),
                all);
        assertTrue(d.contains("--target-basis=") && d.contains("--family="), d);
        assertFalse(d.contains("--coefficient=") || d.contains("--face=") || d.contains("  reordering  How"), d);
    }
}
