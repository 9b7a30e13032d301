package org.baryform.blend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.BiFunction;
import org.baryform.Vectors;
import org.baryform.form.Form;
import org.junit.jupiter.api.Test;

class VectorsTest {
    private static void check(String operator, int count, BiFunction<Vectors.Row, Form, Form> function) {
        assertEquals(count, Vectors.rows(operator).size());
        Vectors.rows(operator)
                .forEach(row -> assertEquals(row.form("expected"), function.apply(row, row.form("input")), row::line));
    }

    @Test
    void tunedExtension() {
        check("E", 19, (row, u) -> Blending.extend(u.boundaryTrace()));
    }

    @Test
    void papersExtension() {
        check("E", 19, (row, u) -> FalkWinther.E(u.boundaryTrace()));
    }

    @Test
    void fibreIntegrals() {
        check("R", 15, (row, u) -> FalkWinther.R(row.set("I"), row.set("J"), u));
    }

    @Test
    void coefficients() {
        check("A", 15, (row, u) -> FalkWinther.A(row.set("I"), row.set("J"), u.boundaryTrace()));
        check("A", 15, (row, u) -> FalkWinther.A(row.set("I"), row.set("J"), u));
    }

    @Test
    void blocks() {
        check("E(I)", 6, (row, u) -> FalkWinther.E(row.set("I"), u.boundaryTrace()));
        check("E(I)", 6, (row, u) -> FalkWinther.alternative(row.set("I"), u.boundaryTrace()));
    }

    @Test
    void homotopies() {
        check("Q(I)", 5, (row, u) -> FalkWinther.Q(row.set("I"), u.boundaryTrace()));
    }
}
