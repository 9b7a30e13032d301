package org.baryform.space;

import java.util.Arrays;
import java.util.Optional;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Proxy;

/** The classical names of the finite element spaces. The degree r is counted as in FEEC, Basix and FIAT. */
public enum Family {
    /** P_rΛ^0. */
    LAGRANGE("Lagrange P CG Galerkin ContinuousLagrange"),
    /** P_r^-Λ^1, read as a {@link Proxy#CURL} field. */
    N1CURL("N1curl N1E Nedelec Nedelec1 NED N1 Nedelec1stkindH(curl) Nedelec(firstkind) NedelecFirstKind NC Whitney"),
    /** P_rΛ^1, read as a {@link Proxy#CURL} field. */
    N2CURL("N2curl N2E NedelecSecondKind Nedelec2 N2 Nedelec2ndkindH(curl) Nedelec(secondkind)"),
    /** P_r^-Λ^(n−1), read as a {@link Proxy#DIV} field. */
    RT("RT RaviartThomas N1div N1F RWG RaoWiltonGlisson Nedelec(firstkind)H(div) Nedelec1stkindH(div)"),
    /** P_rΛ^(n−1), read as a {@link Proxy#DIV} field. */
    BDM("BDM BrezziDouglasMarini N2div N2F Nedelec(secondkind)H(div) Nedelec2ndkindH(div)"),
    /** P_rΛ^n, read as a density. */
    DG("DG DiscontinuousLagrange DP DiscontinuousP DiscontinuousGalerkin");

    private final String names;

    Family(String names) {
        this.names = names;
    }

    /**
     * {@return the family with a name of ours, or of Basix, FIAT, Symfem or DefElement, on simplices}
     *
     * @param name such as N1curl, N1E or Nedelec; case, accents, spaces, hyphens and underscores do not matter
     * @throws IllegalArgumentException if no family has that name
     */
    public static Family parse(String name) {
        String plain = java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFD)
                .replaceAll("[\\p{M}\\p{Pd}\\s_]", "");
        for (Family family : values()) {
            if (Arrays.stream(family.names.split(" ", -1)).anyMatch(plain::equalsIgnoreCase)) {
                return family;
            }
        }
        throw new BadInput(
                "there is no family " + Checks.quote(name) + ": the families are " + Arrays.toString(values()));
    }

    /**
     * {@return the space of this family}
     *
     * @param n the dimension, from 1
     * @param r the highest polynomial degree: from 1, or from 0 for DG
     * @throws IllegalArgumentException if one is out of range
     */
    public Space<Form> space(int n, int r) {
        Checks.atLeast("the dimension n", n, 1);
        boolean trimmed = this == N1CURL || this == RT;
        if (trimmed && r == 0) {
            throw new BadInput(this + " has no degree 0 here. There are two ways to count: Basix, FIAT"
                    + " and this library give the highest degree in the space, so the lowest element has r = 1;"
                    + " Symfem and DefElement give the highest complete degree, which is r - 1");
        }
        Checks.atLeast("the degree r of " + this, r, this == DG ? 0 : 1);
        int k = proxy().map(proxy -> proxy.order(n)).orElse(this == DG ? n : 0);
        return trimmed ? Space.trimmed(n, k, r) : Space.full(n, k, r);
    }

    /** {@return how this family's forms are read as vectors, or nothing for a scalar family} */
    public Optional<Proxy> proxy() {
        return switch (this) {
            case N1CURL, N2CURL -> Optional.of(Proxy.CURL);
            case RT, BDM -> Optional.of(Proxy.DIV);
            case LAGRANGE, DG -> Optional.empty();
        };
    }

    /** {@return the usual spelling, such as N1curl} */
    @Override
    public String toString() {
        return names.substring(0, names.indexOf(' '));
    }
}
