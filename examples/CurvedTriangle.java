import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.baryform.geometry.Cell;
import org.baryform.numeric.SmoothBoundaryForm;
import org.baryform.numeric.SmoothExtension;
import org.baryform.simplex.IndexSet;

/**
 * Maps the reference triangle onto a quarter of the unit disc by blending its three edges, and finds the area from the
 * Jacobian. Run: java -cp target/baryform-cli.jar examples/CurvedTriangle.java
 */
public final class CurvedTriangle {
    private static final Cell TRIANGLE = Cell.reference(2);
    private static final double QUARTER = Math.PI / 2;

    private CurvedTriangle() {}

    /** The gradient of one coordinate of the map: x or y on the straight edges, and a function of y on the arc. */
    private static SmoothExtension gradient(int axis, DoubleUnaryOperator arc, DoubleUnaryOperator slope) {
        IndexSet bottom = IndexSet.of(0, 1);
        IndexSet left = IndexSet.of(0, 2);
        IndexSet curved = IndexSet.of(1, 2);
        SmoothBoundaryForm u = SmoothBoundaryForm.glue(
                TRIANGLE,
                0,
                Map.of(
                        bottom, x -> new double[] {x[axis]},
                        left, x -> new double[] {x[axis]},
                        curved, x -> new double[] {arc.applyAsDouble(x[1])}));
        SmoothBoundaryForm du = SmoothBoundaryForm.glue(
                TRIANGLE,
                1,
                Map.of(
                        bottom, x -> new double[] {1 - axis, axis},
                        left, x -> new double[] {1 - axis, axis},
                        curved, x -> new double[] {0, slope.applyAsDouble(x[1])}));
        return SmoothExtension.of(u).d(du);
    }

    private static double jacobian(SmoothExtension first, SmoothExtension second, double... x) {
        double[] a = first.evaluate(x).components();
        double[] b = second.evaluate(x).components();
        return a[0] * b[1] - a[1] * b[0];
    }

    public static void main(String[] args) {
        SmoothExtension first = gradient(0, t -> Math.cos(QUARTER * t), t -> -QUARTER * Math.sin(QUARTER * t));
        SmoothExtension second = gradient(1, t -> Math.sin(QUARTER * t), t -> QUARTER * Math.cos(QUARTER * t));
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(12, 0, 1);
        double area = rule.integrate(x -> (1 - x) * rule.integrate(t -> jacobian(first, second, x, (1 - x) * t)));
        double corner = jacobian(first, second, 1, 0);
        System.out.println("Jacobian at the vertex (1, 0): " + corner + ", which should be pi/2");
        System.out.println("area: " + area + ", which should be pi/4");
        if (Math.abs(corner - QUARTER) > 1e-12 || Math.abs(area - Math.PI / 4) > 1e-12) {
            throw new AssertionError("the blended map is wrong");
        }
    }
}
