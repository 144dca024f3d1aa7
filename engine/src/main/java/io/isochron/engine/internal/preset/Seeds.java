package io.isochron.engine.internal.preset;

import io.isochron.engine.internal.model.Cell;
import io.isochron.engine.internal.model.Medium;
import io.isochron.engine.internal.model.Origin;
import io.isochron.engine.internal.prepare.Origins;

/** The nodes on which an unfactored solve holds T. */
final class Seeds {
    private Seeds() {}

    /** Writes the known times into u, and returns their nodes. */
    static int[] plant(Medium medium, Origin origin, double[] u) {
        if (origin instanceof Origin.Given given) {
            int[] nodes = Origins.given(given.times());
            for (int node : nodes) {
                u[node] = given.times().values()[node];
            }
            return nodes;
        }
        double[] source = ((Origin.Point) origin).source().point();
        int[] corners = Cell.corners(medium.grid(), source);
        for (int node : corners) {
            u[node] = 0; // UNIFORM
        }
        return corners;
    }
}
