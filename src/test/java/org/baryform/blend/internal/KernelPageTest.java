package org.baryform.blend.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baryform.form.Form;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.io.Expressions;
import org.baryform.simplex.internal.Masks;
import org.junit.jupiter.api.Test;

class KernelPageTest {
    @Test
    void eachBlockGivesTheTermsThatThePageWorksOutByHand() throws IOException {
        Terms u = TermAccess.terms(Expressions.parse(2, "l1^2*dl2").boundaryTrace());
        BernsteinData data = BernsteinData.of(u);
        Weights weights = new Weights(u.shape());
        int[] interiorIndices = {1, 1, 0, 1, 0, 1, 0, 1, 1};
        Map<String, Form> computed = new HashMap<>();
        for (long I : data.sets()) {
            Terms terms = new InteriorTerms(u.shape(), List.of(new BlockSums(data, I).toBlock(weights)), 0)
                    .compute(interiorIndices, 0, 3, data.denominator().multiply(weights.denominator()));
            computed.put(Masks.toSet(I).toString(), TermAccess.form(terms));
        }
        assertEquals(
                Pattern.compile("\\| `(\\[.*])` \\| `(.*)` \\|")
                        .matcher(Files.readString(Path.of("docs/kernel.md")))
                        .results()
                        .collect(Collectors.toMap(row -> row.group(1), row -> Expressions.parse(2, row.group(2)))),
                computed);
    }
}
