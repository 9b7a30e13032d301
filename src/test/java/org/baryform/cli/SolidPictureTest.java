package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.baryform.geometry.Cell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Reads a .vtu file with an XML parser. */
class SolidPictureTest {
    private static double[] array(Document file, String name) throws XPathExpressionException {
        return Arrays.stream(
                        text(file, "//DataArray[@Name='" + name + "']").strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String text(Document file, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, file);
    }

    private static Document plot(String arguments) throws Exception {
        String text = Shell.run("plot --resolution 3 " + arguments).ok();
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,1,1; 4,1,1; 1,7,1; 1,1,10", "4,1,1; 1,1,1; 1,7,1; 1,1,10"})
    void equalTetrahedraOfPositiveVolumeFillACellOfEitherOrientation(String vertices) throws Exception {
        Document file = plot("x --vertices '" + vertices + "'");
        double[] points = array(file, "Points");
        double[] corners = array(file, "connectivity");
        assertEquals("20 27", text(file, "concat(//Piece/@NumberOfPoints, ' ', //Piece/@NumberOfCells)"));
        assertArrayEquals(IntStream.rangeClosed(1, 27).mapToDouble(i -> 4 * i).toArray(), array(file, "offsets"));
        assertArrayEquals(DoubleStream.generate(() -> 10).limit(27).toArray(), array(file, "types"));
        Map<Set<Double>, Integer> facets = new HashMap<>();
        for (int first = 0; first < corners.length; first += 4) {
            double[] cell = Arrays.copyOfRange(corners, first, first + 4);
            Cell small = Cell.of(Arrays.stream(cell)
                    .mapToObj(p -> Arrays.copyOfRange(points, 3 * (int) p, 3 * (int) p + 3))
                    .toArray(double[][]::new));
            assertEquals(1, small.orientation() * small.volume().doubleValue(), 1e-12);
            for (double opposite : cell) {
                facets.merge(
                        Arrays.stream(cell).filter(p -> p != opposite).boxed().collect(Collectors.toSet()),
                        1,
                        Integer::sum);
            }
        }
        // Only the nine triangles on each of the four sides lack a neighbour.
        assertEquals(36, facets.values().stream().filter(count -> count != 2).count());
    }

    /** Each component is one coordinate, which is given by its number. */
    @ParameterizedTest
    @CsvSource({
        "y, Scalars, 1",
        "z*dx+x*dy+y*dz, Vectors, 201",
        "z*dy^dz+x*dz^dx+y*dx^dy, Vectors, 201",
        "z*dx^dy^dz, Scalars, 2"
    })
    void theValuesAreCartesianComponentsAtThePoints(String form, String kind, String coordinates) throws Exception {
        Document file = plot(form + " --vertices '1,0,0; 0,2,1; 3,3,0; 1,1,5'");
        double[] points = array(file, "Points");
        assertEquals("u", text(file, "//PointData/@" + kind));
        assertArrayEquals(
                IntStream.range(0, 20)
                        .flatMap(p -> coordinates.chars().map(c -> 3 * p + c - '0'))
                        .mapToDouble(i -> points[i])
                        .toArray(),
                array(file, "u"),
                1e-12);
    }
}
