package io.isochron.engine;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.isochron.api.Axis;
import io.isochron.api.Errors;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Problem;
import io.isochron.api.Solution;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A problem with its exact answer. */
record Case(Problem problem, ToDoubleFunction<double[]> exact) {
    double error(Solution solution) {
        return Errors.of(solution.times(), exact, 0).linf();
    }

    static Grid cube(int dimension, double from, double to, int nodes) {
        return Grid.of(IntStream.range(0, dimension)
                .mapToObj(a -> Axis.even("xyz".substring(a, a + 1), from, to, nodes))
                .toArray(Axis[]::new));
    }

    static double distance(double[] a, double[] b) {
        return sqrt(IntStream.range(0, a.length)
                .mapToDouble(k -> (a[k] - b[k]) * (a[k] - b[k]))
                .sum());
    }

    /** F = f0 + g times the last coordinate; the rays are arcs. */
    static Case gradient(Grid grid, double f0, double g, double... source) {
        ToDoubleFunction<double[]> speed = x -> f0 + g * x[x.length - 1];
        return new Case(Problem.on(grid).with("F", Field.sample(grid, speed)).withSource(source), x -> {
            double z = g * distance(x, source) / (2 * sqrt(speed.applyAsDouble(source) * speed.applyAsDouble(x)));
            return 2 / g * Math.log1p(z + z * z / (1 + sqrt(1 + z * z)));
        });
    }

    static Case gradient(int dimension, int nodes) {
        double[] centre = IntStream.range(0, dimension).mapToDouble(a -> 0.5).toArray();
        return gradient(cube(dimension, 0, 1, nodes), 1, 0.5, centre);
    }

    /** A rigid rotation about the centre line: the front is a sphere that the flow carries round. */
    static Case rotation(int nodes, double... source) {
        Grid grid = cube(source.length, 0, 1, nodes);
        Problem problem = Problem.on(grid)
                .with("v_x", Field.sample(grid, x -> -0.8 * (x[1] - 0.5)))
                .with("v_y", Field.sample(grid, x -> 0.8 * (x[0] - 0.5)))
                .withSource(source);
        return new Case(problem, x -> {
            double[] centre = source.clone();
            double t = 0;
            for (int k = 0; k < 60; k++) {
                centre[0] = 0.5 + cos(0.8 * t) * (source[0] - 0.5) - sin(0.8 * t) * (source[1] - 0.5);
                centre[1] = 0.5 + sin(0.8 * t) * (source[0] - 0.5) + cos(0.8 * t) * (source[1] - 0.5);
                t = distance(x, centre);
            }
            return t;
        });
    }

    static Case wind(int nodes) {
        Problem problem = Problem.on(cube(2, 0, 1, nodes))
                .with("v_x", 0.4)
                .with("v_y", 0.2)
                .withSource(0.5, 0.5);
        return new Case(problem, x -> {
            double along = 0.4 * (x[0] - 0.5) + 0.2 * (x[1] - 0.5);
            return (sqrt(along * along + 0.8 * Math.pow(hypot(x[0] - 0.5, x[1] - 0.5), 2)) - along) / 0.8;
        });
    }

    /** T = r exp(g), with a wavy g, and the slowness that goes with it. */
    static Case wavy(int nodes) {
        Grid grid = cube(2, 0, 1, nodes);
        ToDoubleFunction<double[]> g = x -> 0.08 * sin(7 * x[0] + 1) * cos(5 * x[1]);
        Field slowness = Field.sample(grid, x -> {
            double gx = 0.56 * cos(7 * x[0] + 1) * cos(5 * x[1]);
            double gy = -0.4 * sin(7 * x[0] + 1) * sin(5 * x[1]);
            double dx = x[0] - 0.4;
            double dy = x[1] - 0.55;
            return exp(g.applyAsDouble(x))
                    * sqrt(1 + 2 * (dx * gx + dy * gy) + (dx * dx + dy * dy) * (gx * gx + gy * gy));
        });
        return new Case(
                Problem.on(grid).with("slowness", slowness).withSource(0.4, 0.55),
                x -> hypot(x[0] - 0.4, x[1] - 0.55) * exp(g.applyAsDouble(x)));
    }

    /** Liu and Qian's example 4.1, with only the origin fixed. */
    static Case bowl(int nodes) {
        Grid grid = cube(2, -1, 1, nodes);
        Problem problem = Problem.on(grid)
                .with("slowness", Field.sample(grid, x -> PI / 2 * hypot(sin(PI * x[0] / 2), sin(PI * x[1] / 2))))
                .withFixed(Field.sample(grid, x -> x[0] == 0 && x[1] == 0 ? -2 : Double.NaN));
        return new Case(problem, x -> -cos(PI * x[0] / 2) - cos(PI * x[1] / 2));
    }

    /** Their example 4.4, with only its two inflow sides fixed. */
    static Case inflow(int nodes) {
        Grid grid = cube(2, 0, 1, nodes);
        Field slowness = Field.sample(grid, x -> {
            double px = cos(x[0]) * sin(x[1]);
            double py = sin(x[0]) * cos(x[1]);
            return hypot(px, py) / (1 - 0.1 * px - 0.2 * py);
        });
        Problem problem = Problem.on(grid)
                .with("slowness", slowness)
                .with("v_x", 0.1)
                .with("v_y", 0.2)
                .withFixed(Field.sample(grid, x -> x[0] == 0 || x[1] == 0 ? 0 : Double.NaN));
        return new Case(problem, x -> sin(x[0]) * sin(x[1]));
    }

    /** Their example 4.7: two plane fronts meet in a slow channel, across a flow. */
    static Problem channel(int cells) {
        Grid grid = Grid.of(Axis.even("x", 0, 1, cells + 1), Axis.even("y", -0.1, 1.1, cells * 6 / 5 + 1));
        return Problem.on(grid)
                .with(
                        "F",
                        Field.sample(
                                grid, x -> x[1] < 0 || x[1] > 1 ? 2 : 2 - 0.5 * Math.pow(cos(PI * (x[1] - 0.5)), 2)))
                .with("v_y", 0.8)
                .withFixed(Field.sample(grid, x -> x[0] == 0 || x[0] == 1 ? 0 : Double.NaN));
    }

    /** Their example 4.8: a slow lens in a strong flow. */
    static Problem lens(int nodes) {
        Grid grid = cube(3, 0, 1, nodes);
        Field speed = Field.sample(
                grid,
                x -> 2.7
                        - 0.5 * x[1]
                        - 0.6
                                * exp(-10 * Math.pow(x[0] - 0.3, 2)
                                        - 15 * Math.pow(x[1] - 0.4, 2)
                                        - 20 * Math.pow(x[2] - 0.3, 2)));
        return Problem.on(grid)
                .with("F", speed)
                .with("v_x", 0.4)
                .with("v_y", 0.8)
                .with("v_z", 1.2)
                .withSource(0.5, 0.5, 0.5);
    }
}
