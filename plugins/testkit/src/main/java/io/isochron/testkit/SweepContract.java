package io.isochron.testkit;

import io.isochron.api.Axis;
import io.isochron.api.Grid;
import io.isochron.api.scheme.Pass;
import io.isochron.api.scheme.SweepStrategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks a {@link SweepStrategy} on small grids, with odd and even numbers of nodes. */
public abstract class SweepContract extends PluginContract<SweepStrategy> {
    private static final int[][] SHAPES = {{2, 2, 2}, {3, 4, 5}, {8, 7, 6}, {5, 17, 2}, {33, 12, 9}};

    /** For subclasses. */
    protected SweepContract() {
        super(SweepStrategy.class);
    }

    /** The dimensions to test: 2 and 3, unless overridden. */
    protected List<Integer> dimensions() {
        return List.of(2, 3);
    }

    /** Each pass stays on the grid, and together they visit every node. */
    @Test
    public void visitsEveryNode() {
        for (Grid grid : grids()) {
            List<BitSet[]> passes = plugin().passes(grid).stream()
                    .map(pass -> visits(grid, pass))
                    .toList();
            for (int node = 0; node < grid.size(); node++) {
                int[] indices = indices(grid, node);
                require(
                        passes.stream()
                                .anyMatch(pass ->
                                        IntStream.range(0, indices.length).allMatch(a -> pass[a].get(indices[a]))),
                        "no pass visits the node %s of the grid %s",
                        Arrays.toString(indices),
                        grid);
            }
        }
    }

    /** The same grid always gets the same passes, so that a solve repeats to the last bit. */
    @Test
    public void isRepeatable() {
        SweepStrategy strategy = plugin();
        for (Grid grid : grids()) {
            require(
                    describe(strategy, grid).equals(describe(strategy, grid)),
                    "two calls give different passes for the grid %s. Seed any randomness inside passes()",
                    grid);
        }
    }

    private BitSet[] visits(Grid grid, Pass pass) {
        require(
                pass.axis() >= 0 && pass.axis() < grid.dimension(),
                "a pass runs along axis %s of a %sD grid",
                pass.axis(),
                grid.dimension());
        BitSet[] visits = new BitSet[grid.dimension()];
        for (int a = 0; a < visits.length; a++) {
            visits[a] = new BitSet();
            if (a == pass.axis() && !pass.isPointwise()) {
                visits[a].set(0, grid.nodes(a));
                continue;
            }
            for (int index : pass.order(a)) {
                require(index >= 0 && index < grid.nodes(a), "a pass visits index %s of %s", index, grid.axis(a));
                require(!visits[a].get(index), "one pass visits index %s of %s twice", index, grid.axis(a));
                visits[a].set(index);
            }
        }
        return visits;
    }

    private static int[] indices(Grid grid, int node) {
        return IntStream.range(0, grid.dimension())
                .map(a -> grid.index(node, a))
                .toArray();
    }

    private static List<Object> describe(SweepStrategy strategy, Grid grid) {
        List<Object> parts = new ArrayList<>();
        for (Pass pass : strategy.passes(grid)) {
            parts.add(List.of(pass.axis(), pass.isPointwise()));
            IntStream.range(0, grid.dimension()).forEach(a -> parts.add(Arrays.toString(pass.order(a))));
        }
        return parts;
    }

    private List<Grid> grids() {
        List<Grid> grids = new ArrayList<>();
        for (int dimension : dimensions()) {
            for (int[] shape : SHAPES) {
                grids.add(Grid.of(IntStream.range(0, dimension)
                        .mapToObj(a -> Axis.even(String.valueOf(axis(a)), 0, 1, shape[a]))
                        .toArray(Axis[]::new)));
            }
        }
        return grids;
    }
}
