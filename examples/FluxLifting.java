import java.util.Map;
import java.util.function.UnaryOperator;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.numeric.SmoothBoundaryForm;
import org.baryform.numeric.SmoothExtension;
import org.baryform.simplex.IndexSet;

/**
 * Lifts a flow that enters a tetrahedron through its floor and leaves through one wall to a divergence-free field
 * inside. Run: java -cp target/baryform-cli.jar examples/FluxLifting.java
 */
public final class FluxLifting {
    private FluxLifting() {}

    public static void main(String[] args) {
        // The integral of exp(y) over the floor z = 0 is e - 2, and the wall x = 0 has area 1/2.
        double outflow = 2 * (Math.E - 2);
        UnaryOperator<double[]> closed = x -> new double[3];
        SmoothExtension field = SmoothExtension.of(SmoothBoundaryForm.glue(
                Cell.reference(3),
                Proxy.DIV,
                Map.of(
                        IndexSet.of(0, 1, 2),
                        x -> new double[] {0, 0, Math.exp(x[1])},
                        IndexSet.of(0, 2, 3),
                        x -> new double[] {-outflow, 0, 0},
                        IndexSet.of(0, 1, 3),
                        closed,
                        IndexSet.of(1, 2, 3),
                        closed)));

        double[] x = {0.2, 0.3, 0.1};
        double step = 1e-4;
        double differenced = 0;
        for (int i = 0; i < 3; i++) {
            for (int side = -1; side <= 1; side += 2) {
                double[] moved = x.clone();
                moved[i] += side * step;
                differenced += side * field.evaluate(moved).vector(Proxy.DIV)[i] / (2 * step);
            }
        }
        double divergence = field.d().evaluate(x).components()[0];
        double inflow = field.evaluate(0.2, 0.3, 0).vector(Proxy.DIV)[2];
        System.out.println("divergence: " + divergence + ", and by finite differences " + differenced);
        System.out.println("inflow at (0.2, 0.3, 0): " + inflow + ", which should be exp(0.3)");
        if (Math.abs(divergence) > 1e-12 || Math.abs(differenced) > 1e-7 || Math.abs(inflow - Math.exp(0.3)) > 1e-12) {
            throw new AssertionError("the lifting is wrong");
        }
    }
}
