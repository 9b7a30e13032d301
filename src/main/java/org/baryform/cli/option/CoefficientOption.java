package org.baryform.cli.option;

import org.baryform.exact.RationalMatrix;
import org.baryform.geometry.Proxy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that puts a constant coefficient into a mass or stiffness matrix. */
public final class CoefficientOption {
    @Option(
            names = "--coefficient",
            paramLabel = "ROWS",
            order = 20,
            description =
                    "For mass or stiffness: a number, or a matrix as in '2,1; 1,3', which acts on vectors where the order is 1 or n-1.")
    @Nullable
    public String text;

    /** As it was written, or the number 1. */
    public RationalMatrix given() {
        return text == null ? RationalMatrix.identity(1) : RationalMatrix.ofRows(CellOptions.rows("coefficient", text));
    }

    /** As the library takes it. In the plane, 1-forms are div vectors only if they are shown as such. */
    public RationalMatrix onComponents(SpaceOptions options, SpaceOptions.Chosen chosen, boolean mass) {
        RationalMatrix K = given();
        int n = chosen.cell().dimension();
        boolean flux = chosen.basis().order() + (mass ? 0 : 1) == n - 1
                && K.rowCount() > 1
                && (n > 2 || (mass && options.proxy(chosen) == Proxy.DIV));
        return flux ? Proxy.DIV.onComponents(K) : K;
    }
}
