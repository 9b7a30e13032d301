package org.baryform.io;

import static org.baryform.Fixtures.denseForm;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
    /** Reads the explanation back, and does its arithmetic. */
    @ParameterizedTest
    @CsvSource({"TEXT, 2, 0", "TEXT, 3, 2", "LATEX, 2, 1", "LATEX, 3, 1", "SYMPY, 2, 1"})
    void theTermsOfEachBlockAddUpToItAndTheBlocksToAnExtension(Notation notation, int n, int k) {
        BoundaryForm u = denseForm(new Random(n + k), n, k, 2).boundaryTrace();
        String[] paragraphs = notation.explain(u).split("\n\n", -1);
        // There is a block for each set of two or more vertices.
        assertEquals((2 << n) - n - 2, paragraphs.length - 2);
        Form sum = Simplex.of(n).zero(k);
        for (int b = 1; b < paragraphs.length - 1; b++) {
            String[] parts = paragraphs[b].split("\n", 2);
            String[] sides = parts[1].split(" = ", 2);
            Form block = Expressions.parse(n, sides[1]);
            assertEquals(block, Expressions.parse(n, sides[0].replace('\n', ' ')));
            sum = parts[0].endsWith("sign +") ? sum.add(block) : sum.subtract(block);
        }
        Form extension = Expressions.parse(n, paragraphs[paragraphs.length - 1].substring("E u = ".length()));
        assertEquals(extension, sum.divide(n));
        assertEquals(u, extension.boundaryTrace());
    }
}
