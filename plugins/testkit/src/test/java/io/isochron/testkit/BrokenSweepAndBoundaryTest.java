package io.isochron.testkit;

import io.isochron.api.Grid;
import io.isochron.api.scheme.BoundaryTreatment;
import io.isochron.api.scheme.Edge;
import io.isochron.api.scheme.Pass;
import io.isochron.api.scheme.SweepStrategy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BrokenSweepAndBoundaryTest {
    private record Sweep(String name, Function<Grid, Pass> pass) implements SweepStrategy {
        @Override
        public List<Pass> passes(Grid grid) {
            return List.of(pass.apply(grid));
        }
    }

    private record Boundary(String name, boolean solvesEdges, Consumer<Edge> ghosts, Consumer<Edge> edges)
            implements BoundaryTreatment {
        @Override
        public void setGhosts(Edge edge) {
            ghosts.accept(edge);
        }

        @Override
        public void setEdge(Edge edge) {
            edges.accept(edge);
        }
    }

    private static Verdict sweep(Function<Grid, Pass> pass) {
        return Verdict.of(new SweepContract() {
            @Override
            protected SweepStrategy plugin() {
                return new Sweep("mine", pass);
            }
        });
    }

    private static Verdict boundary(boolean solvesEdges, Consumer<Edge> ghosts, Consumer<Edge> edges) {
        return Verdict.of(new BoundaryContract() {
            @Override
            protected BoundaryTreatment plugin() {
                return new Boundary("mine", solvesEdges, ghosts, edges);
            }
        });
    }

    /** Continues layers {@code from} to {@code to} along a straight line through two layers so far apart. */
    private static Consumer<Edge> extrapolate(int from, int to, int gap) {
        return edge -> {
            for (int layer = from; layer >= Math.max(to, -edge.reach()); layer--) {
                for (int i = 0; i < edge.count(); i++) {
                    double next = edge.get(i, layer + 1);
                    edge.set(i, layer, next + (next - edge.get(i, layer + 1 + gap)) / gap);
                }
            }
        };
    }

    @Test
    void soundOnesPass() {
        sweep(grid -> Pass.lines(grid, 0)).assertPassed();
        boundary(true, extrapolate(-1, -99, 1), edge -> {}).assertPassed();
    }

    @Test
    void sweepThatMissesTheLastOfAnOddNumberOfLines() {
        sweep(grid -> Pass.lines(grid, 0)
                        .visiting(1, IntStream.range(0, grid.nodes(1) / 2 * 2).toArray()))
                .assertFailed("visitsEveryNode", "SweepStrategy \"mine\"", "the node [0, 6]");
    }

    @Test
    void sweepThatLeavesTheGrid() {
        sweep(grid -> Pass.lines(grid, 2)).assertFailed("visitsEveryNode", "axis 2 of a 2D grid");
        sweep(grid -> Pass.points(grid, 0).visiting(0, 0, 1, 2)).assertFailed("visitsEveryNode", "index 2");
        sweep(grid -> Pass.points(grid, 0).visiting(0, 0, 0)).assertFailed("visitsEveryNode", "twice");
    }

    @Test
    void sweepThatRemembers() {
        AtomicInteger calls = new AtomicInteger();
        sweep(grid -> Pass.lines(grid, calls.incrementAndGet() % 2)).assertFailed("isRepeatable", "different passes");
    }

    @Test
    void boundaryThatOverwritesFixedNodes() {
        boundary(false, extrapolate(-1, -99, 1), extrapolate(0, 0, 1))
                .assertFailed("leavesFixedNodesAlone", "BoundaryTreatment \"mine\"", "the fixed node 1", "isFixed");
    }

    @Test
    void boundaryThatNeitherSolvesNorSetsItsEdge() {
        boundary(false, extrapolate(-1, -99, 1), edge -> {}).assertFailed("letsAPlaneWaveOut", "of layer 0");
    }

    @Test
    void ghostsTooFewTooManyOrFromTooDeep() {
        String test = "writesEveryGhostAndNothingElse";
        boundary(true, extrapolate(-1, -3, 1), edge -> {}).assertFailed(test, "layer -4 unset");
        boundary(true, extrapolate(0, -99, 1), edge -> {}).assertFailed(test, "layer 0, which is no ghost");
        boundary(true, extrapolate(-1, -99, 2), edge -> {}).assertFailed(test, "beyond the grid", "depth 2");
    }
}
