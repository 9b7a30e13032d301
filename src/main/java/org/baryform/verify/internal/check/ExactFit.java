package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.internal.TermAccess;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/** Decides exactly whether some independent forms are a basis of a space, with a face for each. */
public final class ExactFit {
    /** A denominator above a million suggests rounded decimals. */
    private static final int ROUNDED_BITS = 20;

    private ExactFit() {}

    /** The verdict, where the space has this name and the faces are what the user has said, if anything. */
    public static Verdict check(Basis basis, Space<Form> space, String name, @Nullable List<IndexSet> said) {
        for (int i = 0; i < basis.size(); i++) {
            Form u = basis.functions().get(i);
            if (!space.contains(u)) {
                return Verdict.failure("function " + i + " is not in " + name
                        + (u.degree() > space.degree() ? ": it has degree " + u.degree() : "")
                        + (TermAccess.terms(u).denominator().bitLength() > ROUNDED_BITS
                                ? "; decimals are taken exactly, so write any rounded ones as fractions"
                                : ""));
            }
        }
        if (basis.size() != space.dimension()) {
            return Verdict.failure(
                    "there are " + basis.size() + " functions, but " + name + " has " + space.dimension());
        }
        List<IndexSet> faces = new ArrayList<>();
        for (int i = 0; i < basis.size(); i++) {
            Optional<IndexSet> face = basis.face(i);
            if (face.isEmpty()
                    || (said != null && !face.get().equals(said.get(i).sorted()))) {
                return Verdict.failure("the functions span " + name + ", but their traces are wrong: function " + i
                        + face.map(found -> " belongs to the face " + found + ", not to the one given")
                                .orElse(" has traces on "
                                        + smallestFaces(basis.functions().get(i)) + ", and so belongs to no face"));
            }
            faces.add(face.get());
        }
        return miscount(space, name, faces)
                .orElse(new Verdict(
                        Verdict.Kind.PASS,
                        0,
                        "the functions are exactly a basis of " + name
                                + ", and their traces are right. Their faces are " + Checks.brief(faces)));
    }

    /** Those faces of the least dimension with a trace, or if there is one, that and the next which do not hold it. */
    private static List<IndexSet> smallestFaces(Form u) {
        List<IndexSet> found = new ArrayList<>();
        for (int m = u.order(); found.size() < 2; m++) {
            u.simplex().faces(m).stream()
                    .filter(face -> !u.trace(face).isZero()
                            && found.stream()
                                    .noneMatch(smaller ->
                                            Arrays.stream(smaller.toArray()).allMatch(face::contains)))
                    .forEach(found::add);
        }
        return found;
    }

    /** The failure, if a face does not have as many functions as in the space. */
    static Optional<Verdict> miscount(Space<Form> space, String name, List<IndexSet> faces) {
        List<IndexSet> sorted = faces.stream().map(IndexSet::sorted).toList();
        return sorted.stream()
                .distinct()
                .filter(face -> Collections.frequency(sorted, face) != space.indices(face).length)
                .findFirst()
                .map(face -> Verdict.failure("face " + face + " has " + Collections.frequency(sorted, face)
                        + " functions, but " + name + " has " + space.indices(face).length + " there"));
    }
}
