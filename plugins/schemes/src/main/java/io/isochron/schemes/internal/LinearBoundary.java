package io.isochron.schemes.internal;

import io.isochron.api.scheme.BoundaryTreatment;
import io.isochron.api.scheme.Edge;

/** Liu and Qian's boundary: T0 = max(2 T1 - T2, T2), so that nothing flows in, and linear ghosts. First order. */
public final class LinearBoundary implements BoundaryTreatment {
    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String description() {
        return "the paper's: edge and ghost values extrapolated linearly";
    }

    @Override
    public boolean solvesEdges() {
        return false;
    }

    @Override
    public void setGhosts(Edge edge) {
        for (int layer = 1; layer <= edge.reach(); layer++) {
            for (int i = 0; i < edge.count(); i++) {
                double end = edge.get(i, 0);
                edge.set(i, -layer, end + layer * (end - edge.get(i, 1)));
            }
        }
    }

    @Override
    public void setEdge(Edge edge) {
        int second = Math.min(2, edge.depth() - 1);
        for (int i = 0; i < edge.count(); i++) {
            if (!edge.isFixed(i)) {
                edge.set(i, 0, Math.max(2 * edge.get(i, 1) - edge.get(i, second), edge.get(i, second)));
            }
        }
    }
}
