import io.isochron.api.Parameter;
import io.isochron.api.scheme.PointHamiltonian;
import java.util.List;

/** Travel time in a 2D flow: H = F |p| + v.p - 1. */
public class Drift extends PointHamiltonian {
    public String name() {
        return "drift";
    }

    public List<Parameter> coefficients(int dimension) {
        return List.of(
                Parameter.number("F", "the wave speed").positive().orElse(1),
                Parameter.number("v_x", "the flow along x").orElse(0),
                Parameter.number("v_y", "the flow along y").orElse(0));
    }

    public double value(double[] p, double[] x, double[] c) {
        return c[0] * Math.sqrt(p[0] * p[0] + p[1] * p[1]) + c[1] * p[0] + c[2] * p[1] - 1;
    }
}
