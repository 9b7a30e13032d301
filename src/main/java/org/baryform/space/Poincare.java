package org.baryform.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.AffineMap;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.internal.Facets;
import org.baryform.form.internal.Linear;
import org.baryform.form.internal.OneDegreeSum;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;

/**
 * The Poincaré operators of the paper's section on polynomial complexes, and the equations that they solve.
 *
 * <p>Every method throws {@link IllegalArgumentException} if the dimensions of its arguments differ.
 */
public final class Poincare {
    private Poincare() {}

    /**
     * {@return (Q^k u)_x = ∫_0^1 τ^(k−1) u_((1−τ)a+τx) ⌟ (x − a) dτ}
     * It satisfies dQu + Q du = u for k ≥ 1, and Q du = u − u(a) for k = 0.
     *
     * @param a the base point, inside the simplex or not
     * @param u a form of order k ≥ 1
     * @throws IllegalArgumentException if u is a 0-form
     */
    public static Form Q(Point a, Form u) {
        Checks.atLeast("the order of the form given to the Poincare operator", u.order(), 1);
        Checks.count("as the dimension of the base point", a.dimension(), u.dimension());
        // Q is affine invariant, so move a vertex b to a and work about that vertex. The simplex stays whole if λ_b ≠ 0
        // at a.
        int b = 0;
        while (Numbers.isZero(a.lambda().get(b))) {
            b++;
        }
        Simplex s = u.simplex();
        List<Point> toBase = new ArrayList<>();
        List<Point> back = new ArrayList<>();
        for (int i = 0; i <= u.dimension(); i++) {
            toBase.add(i == b ? a : s.vertex(i));
            back.add(i == b ? preimage(a, b) : s.vertex(i));
        }
        Form centred = u.pullback(AffineMap.of(toBase));
        return radialAverage(centred, b).koszul(s.vertex(b)).pullback(AffineMap.of(back));
    }

    /** The point that goes to vertex b when that vertex is moved to a. */
    private static Point preimage(Point a, int b) {
        List<BigFraction> lambda = new ArrayList<>();
        for (BigFraction coordinate : a.lambda()) {
            lambda.add((lambda.size() == b ? BigFraction.ONE : coordinate.negate())
                    .divide(a.lambda().get(b)));
        }
        return Point.barycentric(lambda);
    }

    /** Divides the part of u that is homogeneous of degree j about vertex b by j + k. */
    private static Form radialAverage(Form u, int b) {
        int variables = u.dimension() + 1;
        long others = Masks.all(variables) ^ (1L << b);
        // With λ_b = 1 − Σ of the others, variable b stands for 1 and its power tells the degree in the others.
        Terms centred = Substitution.inPowers(TermAccess.terms(u), b, Linear.of(variables, 1L << b, others));
        BigInteger denominator = BigInteger.ONE;
        for (long j = 0; j <= centred.degree(); j++) {
            denominator = Numbers.lcm(denominator, BigInteger.valueOf(j + u.order()));
        }
        IntegerVector weights = new IntegerVector(centred.degree() + 1);
        for (int j = 0; j <= centred.degree(); j++) {
            weights.set(j, denominator.divide(BigInteger.valueOf((long) j + u.order())));
        }
        OneDegreeSum sum = new OneDegreeSum(variables, centred.size());
        int[] alpha = new int[variables];
        for (int t = 0; t < centred.size(); t++) {
            centred.read(t, alpha);
            sum.addProduct(alpha, centred.mask(t), centred.numerators(), t, weights, centred.degree() - alpha[b], 1);
        }
        Terms averaged = sum.toTerms(centred.shape(), centred.denominator().multiply(denominator));
        return TermAccess.form(Substitution.inPowers(averaged, b, Linear.of(variables, Masks.all(variables), 0)));
    }

    /**
     * {@return Q̊^k u = (I − E tr) Q^k u, which has zero trace}
     * For u with zero trace, dQ̊u + Q̊ du = u if k &lt; n, and dQ̊u = u − (∫u) ω if k = n.
     *
     * @param a the base point
     * @param u a form of order k, from 1 to n
     * @throws IllegalArgumentException if the order is out of range
     */
    public static Form zeroTraceQ(Point a, Form u) {
        Checks.range("the order of the form given to the Poincare operator", u.order(), 1, u.dimension());
        Form potential = Q(a, u);
        return potential.subtract(Blending.extend(potential.boundaryTrace()));
    }

    /**
     * {@return a form v with zero trace and dv = w} It is Q̊ w about the barycenter, so it does not depend on how the
     * vertices are numbered, and its degree is at most one more than that of w.
     *
     * @param w a form of order 1 to n
     * @throws IllegalArgumentException if there is no such v: because w is not closed, has a trace, or is an n-form
     *     whose integral is not zero. The message says which.
     */
    public static Form solveWithZeroTrace(Form w) {
        return solveWithZeroTrace(w, w.simplex().faces(w.dimension() - 1));
    }

    /**
     * {@return a form v with dv = w and zero trace on some faces} It is Qw less the lifting of Qw's trace there. If the
     * faces are acyclic, as any nonempty set of facets but all of them is, then an n-form needs no zero integral.
     *
     * @param w a form of order 1 to n
     * @param faces faces of the boundary, of any dimensions
     * @throws IllegalArgumentException if there is no such v: because w is not closed, has a trace on one of the faces,
     *     or has a nonzero integral over a surface whose boundary lies in them. The message says which.
     */
    public static Form solveWithZeroTrace(Form w, Collection<IndexSet> faces) {
        int n = w.dimension();
        Checks.range("the order of the right side", w.order(), 1, n);
        String refusal = "there is no solution with zero trace, because the right side ";
        if (!w.d().isZero()) {
            throw new BadInput(refusal + "is not closed: its d is " + Checks.brief(w.d()));
        }
        FaceSet set = FaceSet.of(n, faces);
        for (IndexSet face : set.faces()) {
            if (!w.trace(face).isZero()) {
                throw new BadInput(refusal + "has a nonzero trace on " + Facets.name(face, n));
            }
        }
        if (w.order() == n && set.isBoundary() && !Numbers.isZero(w.integral())) {
            throw new BadInput(
                    refusal + "has a nonzero mean: its oriented integral is " + Rationals.format(w.integral()));
        }
        Form potential = Q(w.simplex().barycenter(), w);
        Form lifting = Blending.extend(potential.traceOn(faces));
        // The lifting is closed whenever any form with its trace is.
        if (!lifting.d().isZero()) {
            throw new BadInput(
                    refusal + "has a nonzero integral over a surface whose boundary lies in the faces " + set);
        }
        return potential.subtract(lifting);
    }

    /**
     * {@return a vector field v with zero tangential trace and curl v = w}
     *
     * @param cell a triangle or tetrahedron
     * @param w three Cartesian components on a tetrahedron, or the one scalar on a triangle
     * @throws IllegalArgumentException for another cell or count, or as {@link #solveWithZeroTrace(Form)} does
     */
    public static List<Form> solveCurlWithZeroTrace(Cell cell, List<Form> w) {
        return solveCurlWithZeroTrace(cell, w, cell.simplex().faces(cell.dimension() - 1));
    }

    /**
     * {@return a vector field v with curl v = w, and zero tangential trace on some faces}
     *
     * @param cell a triangle or tetrahedron
     * @param w three Cartesian components on a tetrahedron, or the one scalar on a triangle
     * @param faces faces of the boundary
     * @throws IllegalArgumentException for another cell or count, or as {@link #solveWithZeroTrace(Form, Collection)} does
     */
    public static List<Form> solveCurlWithZeroTrace(Cell cell, List<Form> w, Collection<IndexSet> faces) {
        Checks.range("the dimension of a cell with a curl", cell.dimension(), 2, 3);
        return cell.vector(
                Proxy.CURL,
                solveWithZeroTrace(cell.dimension() == 2 ? cell.form(2, w) : cell.form(Proxy.DIV, w), faces));
    }

    /**
     * {@return a vector field v with zero normal trace and div v = f}
     *
     * @param cell a cell of any dimension
     * @param f a 0-form
     * @throws IllegalArgumentException if f is not a 0-form, or its mean is not zero
     */
    public static List<Form> solveDivWithZeroTrace(Cell cell, Form f) {
        return solveDivWithZeroTrace(cell, f, cell.simplex().faces(cell.dimension() - 1));
    }

    /**
     * {@return a vector field v with div v = f, and zero normal trace on some facets}
     *
     * @param cell a cell of any dimension
     * @param f a 0-form
     * @param facets facets; smaller faces set no condition
     * @throws IllegalArgumentException if f is not a 0-form, or all the facets are given and its mean is not zero
     */
    public static List<Form> solveDivWithZeroTrace(Cell cell, Form f, Collection<IndexSet> facets) {
        return cell.vector(Proxy.DIV, solveWithZeroTrace(cell.form(cell.dimension(), List.of(f)), facets));
    }
}
