package org.baryform.bench;

import org.baryform.blend.Blending;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** E of dense data, and its whole matrix. Every call starts from nothing. */
@State(Scope.Benchmark)
public class ExtensionBenchmark {
    @Param("3,1,10")
    public String size;

    private BoundaryForm data;

    @Setup
    public void prepare() {
        data = Size.parse(size).denseData();
    }

    @Benchmark
    public Form oneThread() {
        return Blending.extend(data, Runnable::run);
    }

    @Benchmark
    public Form allThreads() {
        return Blending.extend(data);
    }

    @Benchmark
    public RationalMatrix matrixOneThread() {
        Space<Form> space = Size.parse(size).space();
        return Operators.extension(space.boundary(), space, Runnable::run);
    }

    @Benchmark
    public RationalMatrix matrixAllThreads() {
        Space<Form> space = Size.parse(size).space();
        return Operators.extension(space.boundary(), space);
    }
}
