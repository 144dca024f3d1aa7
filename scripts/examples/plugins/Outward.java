import io.isochron.api.Grid;
import io.isochron.api.scheme.Pass;
import io.isochron.api.scheme.SweepStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lines along each axis, taken from the middle of the grid outward, and then inward. */
public class Outward implements SweepStrategy {
    public String name() {
        return "outward";
    }

    public List<Pass> passes(Grid grid) {
        List<Pass> passes = new ArrayList<>();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            Pass out = Pass.lines(grid, axis);
            Pass in = out;
            for (int a = 0; a < grid.dimension(); a++) {
                int n = grid.nodes(a);
                int[] order = IntStream.range(0, n).map(k -> k < n / 2 ? n / 2 - 1 - k : k).toArray();
                out = out.visiting(a, order);
                in = in.visiting(a, order).reversed(a);
            }
            passes.addAll(List.of(out, in));
        }
        return passes;
    }
}
