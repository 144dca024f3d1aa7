import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Solution;
import io.isochron.engine.Isochron;

/** The engine without JavaScript. */
public class Embedded {
    public static void main(String[] arguments) {
        Grid grid = Grid.of(Axis.even("x", 0, 1, 41), Axis.even("y", 0, 1, 41));
        Problem problem = Problem.on(grid).with("F", Field.sample(grid, x -> 1 + x[1])).withSource(0.5, 0);
        Solution solution = Isochron.load().solve(problem, Method.preset("auto").with("tolerance", 1e-10));
        System.out.println(solution.at(0.5, 1)); // ln 2
    }
}
