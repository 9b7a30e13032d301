package org.baryform.io;

import static org.baryform.Draws.cells;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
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

    @Provide
    Arbitrary<Tuple2<Form, Cell>> placedForms() {
        return with(inDimensions(1, 4, n -> forms(n, 0, n, 3)), u -> cells(u.dimension()));
    }

    @Property(seed = "1", tries = 40)
    void documentsReadBackToTheSameBytes(
            @ForAll("placedForms") Tuple2<Form, Cell> given, @ForAll boolean cartesian, @ForAll boolean boundary) {
        Form u = given.get1();
        FormDocument document = (boundary ? FormDocument.of(u.boundaryTrace()) : FormDocument.of(u))
                .withCell(given.get2())
                .withCartesian(cartesian);
        assertEquals(document, FormDocument.parse(document.toJson()));
        assertEquals(document.toJson(), FormDocument.parse(document.toJson()).toJson());
    }

    @Test
    void dataOnSomeFacesOpensAndReadsBack() throws IOException {
        FormDocument stored = fixture("faces.json");
        assertEquals(
                Expressions.parse(2, "x^2 + 3*y").traceOn(List.of(IndexSet.of(0, 1), IndexSet.of(2))),
                stored.partialBoundaryForm());
        assertEquals(stored, FormDocument.parse(stored.toJson()));
        assertThrows(IllegalStateException.class, stored::boundaryForm);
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
