package org.baryform.bench;

import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.InnerProducts;
import org.baryform.space.Space;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The harmonic extension and a bilinear form, in a trimmed space on the reference tetrahedron. */
@State(Scope.Benchmark)
public class MapBenchmark {
    static final Cell CELL = Cell.reference(3);

    @Param("3,1,4")
    public String size = "";

    Space<Form> space = Space.trimmed(3, 1, 1);
    BoundaryForm data = space.boundary().basis().get(0);
    private HarmonicExtension kept = HarmonicExtension.of(space, Metric.of(CELL));
    private Element element = Element.of(space);

    @Setup
    public void setUp() {
        Size parsed = Size.parse(size);
        space = Space.trimmed(3, parsed.k(), parsed.r());
        data = space.boundary()
                .form(new Random(1)
                        .ints(space.boundary().dimension(), -9, 10)
                        .mapToObj(BigFraction::new)
                        .toList());
        kept = HarmonicExtension.of(space, Metric.of(CELL));
        element = Element.of(space);
    }

    @Benchmark
    public Form first() {
        return HarmonicExtension.of(space, Metric.of(CELL)).extend(data);
    }

    @Benchmark
    public Form later() {
        return kept.extend(data);
    }

    @Benchmark
    public RationalMatrix matrix() {
        return HarmonicExtension.of(space, Metric.of(CELL)).matrix(Basis.of(space));
    }

    @Benchmark
    public RationalMatrix matrixOfElement() {
        return HarmonicExtension.of(space, Metric.of(CELL)).matrix(Basis.of(Element.of(space)));
    }

    @Benchmark
    public RationalMatrix bilinear() {
        return InnerProducts.bilinear(
                CELL,
                element.basis(),
                element.basis(),
                (u, v) -> u.d().wedge(CELL.hodgeStar(v.d()))
                        .add(CELL.x(1).wedge(u).wedge(CELL.hodgeStar(v))));
    }
}
