package org.baryform.io.internal.expression;

import java.util.Map;
import java.util.regex.Pattern;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Place;

/** Goes along one product, and refuses what joins two factors if that can be read in two ways. */
final class Joints {
    /** As in x(2) and x[[2]], which Fortran, MATLAB and Mathematica read as an index. */
    private static final Pattern INDEX = Pattern.compile("(?:\\(|\\[\\[?+)\\s*+[0-9]++\\s*+(?:\\)|](?!\\s*+,))");

    /** What other languages take for indices, and we do not: A[-1] and A(0, 1). */
    private static final Pattern OTHER_INDICES =
            Pattern.compile("[(\\[]\\s*+-?+[0-9]++(?:\\s*+,\\s*+-?+[0-9]++)*+\\s*+[)\\]]");

    private final String text;
    private final VectorCalculus vectors;
    private final boolean inIntegrand;
    private final Map<String, Integer> warnings;

    /** Whether the product so far is one factor that starts with a number. */
    private boolean wholeNumber;
    /** Whether the last joint was a division. */
    private boolean divided;
    /** Whether there has been a dot product. */
    private boolean dotted;

    /** Each warning goes into the map, with its offset in the text. */
    Joints(
            String text,
            VectorCalculus vectors,
            boolean inIntegrand,
            Map<String, Integer> warnings,
            boolean startsWithNumber) {
        this.text = text;
        this.vectors = vectors;
        this.inIntegrand = inIntegrand;
        this.warnings = warnings;
        wholeNumber = startsWithNumber;
    }

    /** Checks a joint before the factor on its right is read. */
    void checkBefore(Operand left, Token joint) {
        boolean newLine = joint.gap() == Token.Gap.NEW_LINE;
        if (joint.kind() == Token.Kind.NUMBER || (joint.startsFactor() && newLine)) {
            throw error(
                    joint,
                    "expected an operator before " + (newLine ? "this line" : "this number")
                            + ": write * for a product, ^ for a power, or a comma between the entries of a vector");
        }
        if (joint.kind() == Token.Kind.OPEN
                && INDEX.matcher(text).region(joint.start(), text.length()).lookingAt()) {
            throw error(
                    joint,
                    "a whole number in brackets is ambiguous here: write x2 or x[1] for the second coordinate, and * for a product"
                            + (text.startsWith(")[", joint.start() - 1)
                                    ? ". A scalar or a form has no components"
                                    : ""));
        }
        if (divided && joint.word().equals("//")) {
            throw error(joint, "// after a division is ambiguous: put the fraction in brackets");
        }
        checkIndices(left, joint);
    }

    /** Whole numbers in brackets straight after a vector or a matrix may be meant as indices, and not as a factor. */
    private void checkIndices(Operand left, Token joint) {
        if (joint.kind() != Token.Kind.OPEN
                || joint.gap() != Token.Gap.NONE
                || !OTHER_INDICES
                        .matcher(text)
                        .region(joint.start(), text.length())
                        .lookingAt()) {
            return;
        }
        String advice = "indices count from 0 in square brackets, as in u[0] or A[0, 1], and * makes a product";
        if (left instanceof Operand.Matrix) {
            throw error(joint, "these numbers after a matrix are ambiguous: " + advice);
        }
        if (left instanceof Operand.Vector) {
            warnings.putIfAbsent("these numbers after a vector are read as a factor: " + advice, joint.start());
        }
    }

    /** Checks a joint with both its factors, and moves past it. */
    void checkAfter(Operand left, Token joint, Operand right) {
        if (inIntegrand
                && joint.startsFactor()
                && left instanceof Operand.Plain plain
                && plain.value().order() > 0
                && vectors.held(right) instanceof FormValue.Unknown) {
            throw error(
                    joint,
                    "u or v straight after a form is ambiguous, as in dx(u): write grad(u)[0] for a partial derivative, and * for a product");
        }
        if (divided && joint.startsFactor() && VectorCalculus.isScalar(right)) {
            throw error(
                    joint,
                    "a product without a sign after a division is ambiguous: for 1/2x write x/2, (1/2)*x or 1/(2*x)");
        }
        if (wholeNumber
                && joint.is(Builtin.FRAC)
                && vectors.held(left).constant() != null
                && vectors.held(right).constant() != null) {
            throw error(joint, "a number before a fraction is ambiguous: write + or * between them");
        }
        if (dotted && joint.sign() == ProductSign.CROSS && right instanceof Operand.Vector) {
            throw error(joint, "a cross product after a dot product is ambiguous: write dot(a, cross(b, c))");
        }
        divided = joint.kind() == Token.Kind.SLASH;
        wholeNumber = false;
        dotted |=
                left instanceof Operand.Vector && right instanceof Operand.Vector && joint.sign() != ProductSign.CROSS;
    }

    private BadInput error(Token where, String problem) {
        return new BadInput(problem).at(Place.Position.of(text, where.start()));
    }
}
