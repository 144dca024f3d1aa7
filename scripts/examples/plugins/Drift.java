import io.isochron.api.Parameter;
import io.isochron.api.scheme.PointHamiltonian;
import java.util.List;

public class Drift extends PointHamiltonian {
    public String name() { return "drift"; }

    public List<Parameter> coefficients(int dimension) {
        return List.of(Parameter.number("F", "the wave speed").positive().orElse(1),
                Parameter.number("v_x", "the flow along x").orElse(0),
                Parameter.number("v_y", "the flow along y").orElse(0));
    }

    public double value(double[] p, double[] x, double[] c) { return c[0] * norm(p) + c[1] * p[0] + c[2] * p[1] - 1; }

    public void gradient(double[] p, double[] x, double[] c, double[] gradient) {
        double scale = c[0] / norm(p);
        gradient[0] = scale * p[0] + c[1];
        gradient[1] = scale * p[1] + c[2];
        if (p.length == 3) gradient[2] = scale * p[2];
    }

    static double norm(double[] p) { return Math.sqrt(p[0] * p[0] + p[1] * p[1] + (p.length == 3 ? p[2] * p[2] : 0)); }
}
