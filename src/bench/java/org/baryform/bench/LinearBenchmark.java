package org.baryform.bench;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.space.InnerProducts;
import org.baryform.space.Space;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Exact linear algebra on the stiffness matrix K and mass matrix M of a trimmed space with zero trace. */
@State(Scope.Benchmark)
public class LinearBenchmark {
    @Param("3,1,8")
    public String size = "";

    RationalMatrix stiffness = RationalMatrix.identity(0);
    RationalMatrix sum = stiffness;
    RationalMatrix right = stiffness;

    @Setup
    public void setUp() {
        Size parsed = Size.parse(size);
        Cell cell = Cell.reference(parsed.n());
        List<Form> basis = Space.trimmed(parsed.n(), parsed.k(), parsed.r())
                .withZeroTrace()
                .basis();
        stiffness = InnerProducts.stiffness(cell, basis);
        sum = stiffness.add(InnerProducts.mass(cell, basis));
        right = RationalMatrix.ofColumns(List.of(new Random(1)
                .ints(basis.size(), -9, 10)
                .mapToObj(BigFraction::new)
                .toList()));
    }

    @Benchmark
    public Optional<RationalMatrix> solve() {
        return sum.solve(right);
    }

    @Benchmark
    public int rank() {
        return stiffness.rank();
    }

    @Benchmark
    public BigFraction determinant() {
        return sum.determinant();
    }

    @Benchmark
    public RationalMatrix inverse() {
        return sum.inverse();
    }
}
