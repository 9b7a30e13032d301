package org.baryform.io;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.randomCell;
import static org.baryform.Fixtures.randomForm;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormDocumentTest {
    private static final String START =
            "{\"format\":\"baryform/1\",\"dimension\":2,\"order\":1,\"coordinates\":\"barycentric\",";

    private static FormDocument fixture(String name) throws IOException {
        return FormDocument.parse(Files.readString(Path.of("src/test/resources/formats", name)));
    }

    /** These files stand for what released versions stored. They are never changed, and must always open. */
    @Test
    void storedFilesOpen() throws IOException {
        assertEquals(
                Expressions.parse(2, "3/2*l0^2*l1*dl2"),
                fixture("barycentric-form.json").form());
        Cell cell = Cell.of(new long[][] {{0, 0}, {2, 2}, {4, 0}});
        assertEquals(
                FormDocument.of(Expressions.parse(cell, "x^2*dy - dx/10"))
                        .withCell(cell)
                        .withCartesian(true),
                fixture("cartesian-form.json"));
        assertEquals(
                Expressions.parse(2, "x^2 + x*y + y").boundaryTrace(),
                fixture("boundary.json").boundaryForm());
    }

    @Property(seed = "1", tries = 40)
    void documentsReadBackToTheSameBytes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int n,
            @ForAll boolean cartesian,
            @ForAll boolean boundary) {
        Random random = new Random(seed);
        Form u = randomForm(random, n, random.nextInt(n + 1), 3);
        FormDocument document = (boundary ? FormDocument.of(u.boundaryTrace()) : FormDocument.of(u))
                .withCell(random.nextBoolean() ? Cell.reference(n) : randomCell(random, n))
                .withCartesian(cartesian);
        assertEquals(document, FormDocument.parse(document.toJson()));
        assertEquals(document.toJson(), FormDocument.parse(document.toJson()).toJson());
    }

    @Test
    void inputIsFreeAndOutputIsNormal() {
        String terms = """
                {"terms": [{"d": [2, 1], "powers": [0, 0, 0], "coefficient": 0.1}, {"coefficient": "7", "powers": [1, 0, 0], "d": [1, 1]},
                           {"coefficient": "1e-1", "powers": [1, 0, 0], "d": [1, 2]}, {"coefficient": "1/10", "powers": [0, 1, 0], "d": [1, 2]}],
                 "order": 2.0, "coordinates": "barycentric", "dimension": 2, "format": "baryform/1"}""";
        assertEquals(
                START.replace("\"order\":1", "\"order\":2")
                        + "\"terms\":[{\"coefficient\":\"-1/10\",\"powers\":[0,0,1],\"d\":[0,1]}]}",
                FormDocument.parse(terms).toJson());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "terms":[],"vertexes":[]}|has no key 'vertexes'
            "terms":[],"terms":[]}|given twice
            "terms":[],"facets":[]}|either
            "terms":[]} {}|expected the end
            "terms":[|malformed JSON
            "terms":[{"powers":[0,0,0]}]}|needs the key 'coefficient'
            "terms":[{"coefficient":"1/x","powers":[0,0,0],"d":[1]}]}|line 1, column 100: '1/x' is not a number
            "terms":[{"coefficient":1,"powers":[0,0.5,0],"d":[1]}]}|whole number
            "terms":[{"coefficient":1,"powers":[0,-1,0],"d":[1]}]}|whole number
            "terms":[{"coefficient":1,"powers":[0,0],"d":[1]}]}|term 1: expected 3 powers
            "terms":[{"coefficient":1,"powers":[0,0,0],"d":[3]}]}|between 0 and 2
            "terms":[{"coefficient":1,"powers":[2147483647,2147483647,2],"d":[1]}]}|degree limit
            "facets":[{"vertices":[0,1],"terms":[]}]}|no data is given on facet [1,2]
            "vertices":[[0],[1]],"terms":[]}|the vertices give 1
            """)
    void faultsNameTheirPlace(String rest, String cause) {
        assertRefused(() -> FormDocument.parse(START + rest), cause);
    }

    @Test
    void anUnknownVersionIsRefused() {
        assertRefused(
                () -> FormDocument.parse(START.replace("/1", "/2") + "\"terms\":[]}"),
                "expected the format 'baryform/1'");
    }
}
