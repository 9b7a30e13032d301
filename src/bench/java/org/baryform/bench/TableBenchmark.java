package org.baryform.bench;

import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.space.Element;
import org.baryform.space.Space;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The correctly rounded table of N1curl with its first derivatives, at a thousand points. */
@State(Scope.Benchmark)
public class TableBenchmark {
    static final int POINTS = 1000;

    @Param("3,1,8")
    public String size;

    private Tabulator tabulator;
    private double[][] points;

    @Setup
    public void prepare() {
        Size at = Size.parse(size);
        tabulator = Tabulator.of(
                        Cell.reference(at.n()),
                        Element.of(Space.trimmed(at.n(), at.k(), at.r())).basis())
                .withDerivatives(1);
        points = NumericBenchmark.points(at.n(), POINTS);
    }

    @Benchmark
    public double[][][][] nested() {
        return tabulator.rounded(points);
    }

    @Benchmark
    public double[] flat() {
        return tabulator.roundedFlat(points);
    }
}
