package org.baryform.space;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.baryform.Fixtures;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.baryform.verify.MatrixCheck;
import org.junit.jupiter.api.Test;

/** Interpolation and transfer, against the identities that define them. */
class TransferTest {
    private static final Cell SKEW = Cell.of(new long[][] {{0, 0, 0}, {0, 3, 1}, {2, 0, 1}, {1, 1, 4}});

    private static Basis moments(Space<Form> space) {
        return Basis.of(Element.of(space));
    }

    private static Cell child(Cell parent, int[][] corners) {
        return Cell.of(Arrays.stream(corners)
                .map(pair -> IntStream.range(0, parent.dimension())
                        .mapToObj(i -> parent.vertices()
                                .get(pair[0])
                                .get(i)
                                .add(parent.vertices().get(pair[1]).get(i))
                                .divide(2))
                        .toList())
                .toList());
    }

    /** Each vertex of a child is the midpoint of two vertices of the parent. They come in both orientations. */
    private static List<Cell> children(Cell parent) {
        String all = parent.dimension() == 2
                ? "00 01 02,01 11 12,02 22 12,01 02 12"
                : "00 01 02 03,01 11 12 13,02 12 22 23,03 13 23 33,01 02 03 13,01 02 12 13,02 03 13 23,02 12 13 23";
        return Arrays.stream(all.split(","))
                .map(corners -> child(
                        parent,
                        Arrays.stream(corners.split(" "))
                                .map(pair -> new int[] {pair.charAt(0) - '0', pair.charAt(1) - '0'})
                                .toArray(int[][]::new)))
                .toList();
    }

    private static List<Basis> kinds(Cell cell, Space<Form> space) {
        List<Basis> kinds = new ArrayList<>(List.of(Basis.of(space), Basis.of(Element.of(space, FaceNumbering.UFC))));
        if (space.order() % cell.dimension() == 0) {
            kinds.add(Basis.of(cell, space, Variant.BERNSTEIN, FaceNumbering.LEXICOGRAPHIC));
            kinds.add(Basis.of(cell, space, NodeNumbering.GMSH));
        }
        return kinds;
    }

    @Test
    void interpolationCommutesWithDInEveryComplex() {
        Random random = new Random(1);
        for (int n = 1; n <= 3; n++) {
            for (PolynomialComplex complex : PolynomialComplex.all(n, n)) {
                for (int k = 0; k < n; k++) {
                    Form u = Fixtures.denseForm(random, n, k, n + 2);
                    Space<Form> from = complex.spaces().get(k);
                    Space<Form> to = complex.spaces().get(k + 1);
                    assertEquals(moments(from).interpolate(u).d(), Basis.of(to).interpolate(u.d()), complex + " " + k);
                    assertEquals(Basis.of(from).interpolate(u).d(), moments(to).interpolate(u.d()));
                }
            }
        }
    }

    @Test
    void transferCommutesWithDUpAndDownAndToAChild() {
        for (Cell to : List.of(SKEW, children(SKEW).get(5))) {
            for (int r : new int[] {1, 3}) {
                for (int k = 0; k < 3; k++) {
                    Basis a = moments(Space.trimmed(3, k, 2));
                    Basis da = moments(Space.trimmed(3, k + 1, 2));
                    Basis b = moments(Space.trimmed(3, k, r));
                    Basis db = moments(Space.trimmed(3, k + 1, r));
                    assertEquals(
                            Operators.d(b, db).multiply(Operators.transfer(SKEW, a, to, b)),
                            Operators.transfer(SKEW, da, to, db).multiply(Operators.d(a, da)));
                }
            }
        }
    }

    @Test
    void overTheChildrenTheMassMatricesSumToThatOfTheParent() {
        for (Cell parent : List.of(Cell.of(new long[][] {{0, 0}, {2, 2}, {4, 0}}), SKEW)) {
            int n = parent.dimension();
            for (int k = 0; k <= n; k++) {
                Space<Form> space = Space.trimmed(n, k, 2);
                for (int kind = 0; kind < kinds(parent, space).size(); kind++) {
                    Basis coarse = kinds(parent, space).get(kind);
                    RationalMatrix sum =
                            RationalMatrix.builder(coarse.size(), coarse.size()).build();
                    for (Cell child : children(parent)) {
                        Basis fine = kinds(child, space).get(kind);
                        RationalMatrix P = Operators.transfer(parent, coarse, child, fine);
                        sum = sum.add(P.transpose()
                                .multiply(InnerProducts.mass(child, fine.functions()))
                                .multiply(P));
                    }
                    assertEquals(InnerProducts.mass(parent, coarse.functions()), sum, coarse.toString());
                }
            }
        }
    }

    @Test
    void aMemberIsItsOwnInterpolantInEveryBasis() {
        Random random = new Random(2);
        for (int k = 0; k <= 3; k++) {
            Form u = Fixtures.denseForm(random, 3, k, 2);
            List<Basis> kinds = kinds(SKEW, Space.full(3, k, 2));
            kinds.add(Basis.of(kinds.get(1).functions()));
            for (Basis a : kinds) {
                assertEquals(u, a.interpolate(u));
                Basis b = kinds.get(1);
                assertEquals(
                        RationalMatrix.identity(a.size()),
                        Operators.transfer(b, a).multiply(Operators.transfer(a, b)));
            }
        }
    }

    @Test
    void onlyTheEquispacedBasisInterpolatesAtNodes() {
        Cell line = Cell.reference(1);
        Form u = Expressions.parse(1, "x^4");
        Space<Form> space = Space.full(1, 0, 2);
        // Both keep the ends. One keeps the value 1/16 in the middle, and the other the integral 1/5.
        assertEquals(
                Expressions.parse(1, "x - 7/4*x*(1-x)"),
                Basis.of(line, space, NodeNumbering.VTK).interpolate(u));
        assertEquals(
                Expressions.parse(1, "x - 9/5*x*(1-x)"),
                Basis.of(line, space, Variant.BERNSTEIN, FaceNumbering.UFC).interpolate(u));
    }

    @Test
    void whatHasNoInterpolantIsRefused() {
        Form x = Expressions.parse(2, "x");
        assertRefused(() -> Basis.of(List.of(x)).interpolate(x.pow(2)), "a basis of your own has no interpolant");
        assertRefused(() -> Basis.of(Space.full(2, 0, 0)).interpolate(x), "no canonical degrees of freedom");
        assertRefused(() -> Basis.of(Space.full(2, 0, 1)).interpolate(x.d()), "order");
        Space<Form> bubbles = Space.full(2, 0, 3).withZeroTrace();
        assertRefused(() -> Basis.of(bubbles).interpolate(x), "is not in");
        assertRefused(
                () -> Basis.of(Cell.reference(2), bubbles, NodeNumbering.GMSH).interpolate(x), "the interpolant of");
        Basis linear = Basis.of(Space.full(2, 0, 1));
        assertRefused(() -> Operators.transfer(SKEW, linear, Cell.reference(2), linear), "coordinates");
    }

    @Test
    void aNamedBasisWithZeroTraceKeepsThoseOfItsFunctionsThatHaveNone() {
        List<IndexSet> faces = List.of(IndexSet.of(0, 1, 3), IndexSet.of(2));
        for (Family family : Family.values()) {
            Space<Form> whole = family.space(3, 3);
            for (Space<Form> space : List.of(whole.withZeroTrace(), whole.withZeroTraceOn(faces))) {
                for (Variant variant : family.proxy().isEmpty() ? Variant.values() : new Variant[] {Variant.MOMENTS}) {
                    Basis part = Basis.of(SKEW, space, variant, FaceNumbering.UFC);
                    List<Form> expected = Basis.of(SKEW, whole, variant, FaceNumbering.UFC).functions().stream()
                            .filter(space::contains)
                            .toList();
                    assertEquals(expected, part.functions());
                    assertEquals(space.dimension(), part.size());
                    assertEquals(RationalMatrix.identity(part.size()), part.coordinates(expected));
                    assertTrue(part.toString().contains(space.toString()));
                }
            }
        }
    }

    @Test
    void aNodalBasisOfDgThatWasMadeForOneCellIsNotMisreadOnAnother() {
        Cell cell = Cell.of(new long[][] {{0, 0}, {2, 0}, {0, 3}});
        Space<Form> space = Family.DG.space(2, 1);
        Basis elsewhere = Basis.of(Cell.reference(2), space, Variant.EQUISPACED, FaceNumbering.LEXICOGRAPHIC);
        Basis here = Basis.of(cell, space, Variant.EQUISPACED, FaceNumbering.LEXICOGRAPHIC);
        assertEquals(
                cell.simplex().lambda(1),
                cell.hodgeStar(elsewhere.on(cell).functions().get(1)));
        assertEquals(RationalMatrix.identity(3), Operators.transfer(cell, elsewhere, cell, here));
        assertEquals(RationalMatrix.identity(3), Operators.transfer(cell, here, cell, elsewhere));
        double[][] textbook = {{0.5, 0.25, 0.25}, {0.25, 0.5, 0.25}, {0.25, 0.25, 0.5}};
        assertTrue(MatrixCheck.mass(cell, elsewhere).check(textbook).passed());
    }

    /** The functions of that basis are never made: there are 5,151, of degree 100. */
    @Test
    void aTransferToNodesNeedsNoNodalFunctions() {
        Basis fine = Basis.of(Cell.reference(2), Space.full(2, 0, 100), Variant.EQUISPACED, FaceNumbering.UFC);
        RationalMatrix values =
                Operators.interpolation(List.of(Simplex.of(2).lambda(1).pow(2).divide(3)), fine);
        for (int i = 0; i < fine.size(); i++) {
            assertEquals(fine.node(i).orElseThrow().lambda().get(1).pow(2).divide(3), values.get(i, 0));
        }
    }
}
