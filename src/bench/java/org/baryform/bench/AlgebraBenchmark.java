package org.baryform.bench;

import java.math.BigInteger;
import java.util.List;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Term;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The algebra of dense forms, beside Rings. Rings gets its forms in Cartesian coordinates, which suit it best. */
@State(Scope.Benchmark)
public class AlgebraBenchmark {
    @Param("3,1,10")
    public String size;

    private Form u;
    private Form v;
    private RingsForm cartesianU;
    private RingsForm cartesianV;
    private RingsForm barycentricU;

    /** Also checks that the two libraries agree. */
    @Setup
    public void prepare() {
        Size at = Size.parse(size);
        u = Size.dense(at.space(), 1);
        v = Size.dense(at.space(), 2);
        cartesianU = RingsForm.of(u.terms(Monomials.CARTESIAN), at.n());
        cartesianV = RingsForm.of(v.terms(Monomials.CARTESIAN), at.n());
        barycentricU = RingsForm.of(u.terms(Monomials.BARYCENTRIC), at.n() + 1);
        check(wedge(), wedgeRings());
        check(d(), dRings());
        check(u, cartesianRings());
    }

    private static void check(Form ours, RingsForm theirs) {
        Benchmarks.requireEqual(
                ours, theirs.toForm(ours.simplex(), ours.order(), Monomials.CARTESIAN, BigInteger.ONE), "Rings");
    }

    @Benchmark
    public Form wedge() {
        return u.wedge(v);
    }

    @Benchmark
    public RingsForm wedgeRings() {
        return cartesianU.wedge(cartesianV);
    }

    @Benchmark
    public Form d() {
        return u.d();
    }

    @Benchmark
    public RingsForm dRings() {
        return cartesianU.d();
    }

    @Benchmark
    public List<Term> cartesian() {
        return u.terms(Monomials.CARTESIAN);
    }

    @Benchmark
    public RingsForm cartesianRings() {
        return barycentricU.toCartesian();
    }
}
