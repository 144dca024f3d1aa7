import io.isochron.api.scheme.BoundaryTreatment;
import io.isochron.api.scheme.Edge;

/** Ghosts on the parabola through the three outermost layers. The engine solves for the edge itself. */
public class Parabolic implements BoundaryTreatment {
    public String name() {
        return "parabolic";
    }

    public void setGhosts(Edge edge) {
        for (int i = 0; i < edge.count(); i++) {
            double step = edge.get(i, 0) - edge.get(i, 1);
            double bend = edge.depth() > 2 ? step - (edge.get(i, 1) - edge.get(i, 2)) : 0;
            for (int k = 1; k <= edge.reach(); k++) {
                edge.set(i, -k, edge.get(i, 0) + k * step + k * (k + 1) / 2.0 * bend);
            }
        }
    }
}
