package org.baryform.io.internal.expression;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.field.internal.Tensor;

/** The signs of a product. With a scalar on either side they all mean the same, and between forms the wedge. */
enum ProductSign {
    /** Also what stands between two factors without a sign. */
    STAR("*"),
    WEDGE("∧ ⋀ &^ wedge land"),
    DOT("· ⋅ cdot"),
    CROSS("× &x times"),
    /** MATLAB's and Julia's product of entries. */
    ELEMENTWISE(".*"),
    /** Mathematica's and Maple's dot product, which is nothing else. */
    PERIOD(".");

    private final String spellings;

    ProductSign(String spellings) {
        this.spellings = spellings;
    }

    List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    /** The product of two resolved operands. A reading that is in doubt gets a warning. */
    Operand apply(VectorCalculus vectors, Operand left, Operand right, Consumer<String> warnings) {
        if (left instanceof Operand.Matrix || right instanceof Operand.Matrix) {
            return withMatrix(vectors, left, right);
        }
        boolean leftVector = left instanceof Operand.Vector;
        boolean rightVector = right instanceof Operand.Vector;
        if (leftVector && rightVector) {
            return ofVectors(vectors, left, right, warnings);
        }
        if (this == PERIOD) {
            throw new BadInput("a point is a product only between two vectors: write * here");
        }
        if (VectorCalculus.isScalar(left)) {
            return VectorCalculus.scale(right, vectors.held(left)::times);
        }
        if (VectorCalculus.isScalar(right)) {
            return VectorCalculus.scale(left, value -> value.times(vectors.held(right)));
        }
        if (this == DOT) {
            warnings.accept(
                    "a dot between forms is read as the wedge. Write ^ for that, or inner(u, v) for the inner product");
        } else if (this == CROSS && (leftVector || rightVector)) {
            warnings.accept(
                    "a cross between a vector and a form is read as the wedge. Write ^ for that, or cross(u, v)");
        }
        return wedge(vectors, left, right);
    }

    private Operand withMatrix(VectorCalculus vectors, Operand left, Operand right) {
        if (this == STAR || VectorCalculus.isScalar(left) || VectorCalculus.isScalar(right)) {
            return vectors.apply("a product with a matrix", left, right, Tensor::multiply);
        }
        Checks.refuseIf(
                this != DOT && this != PERIOD, "this product with a matrix is ambiguous: write dot, inner or outer");
        return vectors.dot(left, right);
    }

    private Operand ofVectors(VectorCalculus vectors, Operand left, Operand right, Consumer<String> warnings) {
        return switch (this) {
            case DOT, PERIOD -> vectors.dot(left, right);
            case CROSS -> vectors.cross(left, right);
            case WEDGE -> wedge(vectors, left, right);
            case STAR -> {
                Checks.refuseIf(
                        Stream.of(left, right).map(vectors::held).anyMatch(FormValue.Unknown.class::isInstance),
                        "this product of vectors is ambiguous: write dot(u, v) or cross(u, v)");
                warnings.accept(
                        "this product of vectors is read as the wedge of their forms. Write ^ for that, or dot(u, v) or cross(u, v)");
                yield wedge(vectors, left, right);
            }
            case ELEMENTWISE ->
                throw new BadInput("vectors have no product entry by entry here: write it out, or use dot(u, v)");
        };
    }

    private static Operand wedge(VectorCalculus vectors, Operand left, Operand right) {
        return new Operand.Plain(vectors.form(left).times(vectors.form(right)));
    }
}
