package io.isochron.schemes.internal;

import io.isochron.api.Options;
import io.isochron.api.Parameter;
import io.isochron.api.Plugin;
import io.isochron.api.scheme.BoundaryTreatment;
import io.isochron.api.scheme.Edge;
import java.util.List;

/** Edge nodes are solved for, and ghosts continue the polynomial through the outermost layers. */
public final class OutflowBoundary implements BoundaryTreatment {
    private static final int MAX_DEGREE = 5;

    /** Behind given values the front flows in, and a higher degree from values alone is unstable. */
    private static final int INFLOW_DEGREE = 2;

    private final int limit;

    public OutflowBoundary() {
        this(MAX_DEGREE);
    }

    private OutflowBoundary(int limit) {
        this.limit = limit;
    }

    @Override
    public String name() {
        return "outflow";
    }

    @Override
    public String description() {
        return "edge nodes solved at high order, with nothing flowing in";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("degree", Parameter.Type.INTEGER, "the highest degree of extrapolation")
                .within(1, MAX_DEGREE)
                .orElse(MAX_DEGREE));
    }

    @Override
    public Plugin with(Options options) {
        return new OutflowBoundary((int) options.number("degree"));
    }

    @Override
    public void setGhosts(Edge edge) {
        int reach = edge.reach();
        int outflow = Math.min(Math.min(limit, edge.depth() - 1), reach == 1 ? 1 : reach + 1);
        for (int i = 0; i < edge.count(); i++) {
            double slope = edge.isFixed(i) && outflow > INFLOW_DEGREE ? edge.inwardStep(i) : Double.NaN;
            boolean hermite = !Double.isNaN(slope);
            int degree = !edge.isFixed(i) ? outflow : Math.min(outflow, hermite ? 3 : INFLOW_DEGREE);
            // Differences towards the edge; the highest one stays constant beyond it.
            double u = edge.get(i, 0);
            double u1 = edge.get(i, 1);
            double u2 = degree > 1 ? edge.get(i, 2) : 0;
            double u3 = degree > 2 ? edge.get(i, 3) : 0;
            double u4 = degree > 3 ? edge.get(i, 4) : 0;
            double d1 = u - u1;
            double d2 = degree > 1 ? d1 - (u1 - u2) : 0;
            double d3 = degree > 2 ? (u - u3) - 3 * (u1 - u2) : 0;
            double d4 = degree > 3 ? d3 - ((u1 - u4) - 3 * (u2 - u3)) : 0;
            double d5 = degree > 4 ? (u - edge.get(i, 5)) - 5 * (u1 - u4) + 10 * (u2 - u3) : 0;
            // The outward derivative is d1 + d2 / 2 + d3 / 3 + d4 / 4: if it is known, it sets the highest difference.
            if (hermite && outflow > 3) {
                d4 = -4 * (slope + d1 + d2 / 2 + d3 / 3);
            } else if (hermite) {
                d3 = -3 * (slope + d1 + d2 / 2);
            }
            for (int layer = 1; layer <= reach; layer++) {
                d4 += d5;
                d3 += d4;
                d2 += d3;
                d1 += d2;
                u += d1;
                edge.set(i, -layer, u);
            }
        }
    }
}
