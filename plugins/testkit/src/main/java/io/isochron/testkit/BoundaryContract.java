package io.isochron.testkit;

import io.isochron.api.scheme.BoundaryTreatment;
import io.isochron.api.scheme.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** Checks a {@link BoundaryTreatment} at both ends of an axis, for several reaches, on grids as thin as two nodes. */
public abstract class BoundaryContract extends PluginContract<BoundaryTreatment> {
    /** For subclasses. */
    protected BoundaryContract() {
        super(BoundaryTreatment.class);
    }

    /** {@code setEdge} leaves fixed nodes alone, and all else but the free edge nodes. */
    @Test
    public void leavesFixedNodesAlone() {
        for (Strip strip : roughStrips()) {
            strip.changes(() -> plugin().setEdge(strip.edge), (i, layer, before, after) -> {
                require(layer == 0 && isInRun(i), "setEdge() writes to node %s of layer %s, %s", i, layer, strip);
                require(
                        !strip.edge.isFixed(i),
                        "setEdge() changes the fixed node %s from %s to %s. Ask edge.isFixed(i) first",
                        i,
                        before,
                        after);
                require(Double.isFinite(after), "setEdge() gives %s, or reads beyond the grid, %s", after, strip);
            });
        }
    }

    /** {@code setGhosts} gives every ghost a finite value from the layers that exist, and writes nothing else. */
    @Test
    public void writesEveryGhostAndNothingElse() {
        for (Strip strip : roughStrips()) {
            strip.changes(
                    () -> plugin().setGhosts(strip.edge),
                    (i, layer, before, after) -> require(
                            layer < 0 && layer >= -strip.reach && isInRun(i),
                            "setGhosts() writes to node %s of layer %s, which is no ghost, %s",
                            i,
                            layer,
                            strip));
            for (int i = 0; i < Strip.COUNT; i++) {
                for (int layer = -1; layer >= -strip.reach; layer--) {
                    require(
                            Double.isFinite(strip.edge.get(i, layer)),
                            "setGhosts() leaves node %s of layer %s unset, or reads beyond the grid, %s",
                            i,
                            layer,
                            strip);
                }
            }
        }
    }

    /** A plane wave that leaves the grid is continued exactly. Waive this for a wall or a plane of symmetry. */
    @Test
    public void letsAPlaneWaveOut() {
        DoubleBinaryOperator plane = (i, layer) -> 20 + 0.25 * i - 0.5 * layer;
        for (Strip strip : strips(plane)) {
            Edge edge = strip.edge;
            // Two layers cannot tell the edge its slope: one of them is the edge itself.
            if (!plugin().solvesEdges() && strip.depth > 2) {
                for (int i = 0; i < Strip.COUNT; i++) {
                    edge.set(i, 0, edge.get(i, 0) + (edge.isFixed(i) ? 0 : 100));
                }
                plugin().setEdge(edge);
            }
            plugin().setGhosts(edge);
            for (int layer = 0; layer >= -strip.reach; layer--) {
                for (int i = 0; i < Strip.COUNT; i++) {
                    require(
                            near(edge.get(i, layer), plane.applyAsDouble(i, layer), 1e-7),
                            "a plane wave that leaves the grid has T = %s at node %s of layer %s, but gets %s, %s",
                            plane.applyAsDouble(i, layer),
                            i,
                            layer,
                            edge.get(i, layer),
                            strip);
                }
            }
        }
    }

    private static boolean isInRun(int i) {
        return i >= 0 && i < Strip.COUNT;
    }

    private static List<Strip> roughStrips() {
        Random random = seeded();
        return strips((i, layer) -> random.nextDouble());
    }

    private static List<Strip> strips(DoubleBinaryOperator data) {
        List<Strip> strips = new ArrayList<>();
        for (int depth : new int[] {20, 6, 5, 4, 3, 2}) {
            for (int reach = 1; reach <= 7; reach++) {
                strips.add(new Strip(reach, depth, 1, data));
                strips.add(new Strip(reach, depth, -1, data));
            }
        }
        return strips;
    }
}
