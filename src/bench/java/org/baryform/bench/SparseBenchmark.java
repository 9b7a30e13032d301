package org.baryform.bench;

import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.baryform.form.Term;
import org.baryform.simplex.IndexSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** E of one monomial, whose powers are spread over the vertices that carry no differential. */
@State(Scope.Benchmark)
public class SparseBenchmark {
    @Param("8,4,6")
    public String size;

    private BoundaryForm data;

    static BoundaryForm monomial(Size size) {
        int[] powers = new int[size.n() + 1];
        for (int i = 0; i < size.r(); i++) {
            powers[i % (size.n() - size.k())]++;
        }
        IndexSet sigma =
                IndexSet.of(IntStream.range(size.n() - size.k(), size.n()).toArray());
        return Simplex.of(size.n())
                .builder(size.k())
                .add(Monomials.BARYCENTRIC, Term.of(BigFraction.ONE, powers, sigma))
                .build()
                .boundaryTrace();
    }

    @Setup
    public void prepare() {
        data = monomial(Size.parse(size));
    }

    @Benchmark
    public Form extend() {
        return Blending.extend(data, Runnable::run);
    }
}
