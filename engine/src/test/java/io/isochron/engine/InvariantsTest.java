package io.isochron.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.isochron.api.Axis;
import io.isochron.api.Errors;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Solution;
import io.isochron.api.Source;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties that hold in any medium. */
class InvariantsTest {
    private static final Isochron ISOCHRON = Isochron.load();
    private static final double[] A = {0.31, 0.62};
    private static final double[] B = {0.83, 1.07};

    private static double speed(double x, double y) {
        return 1 + 0.1 * Math.sin(2 * x + y) + 0.1 * y;
    }

    private static double flowX(double x, double y) {
        return 0.2 * Math.cos(1.5 * y - x);
    }

    private static double flowY(double x, double y) {
        return 0.15 * x - 0.05 * y;
    }

    private static Grid grid(double unit) {
        return Grid.of(Axis.even("x", 0, unit, 47), Axis.even("y", 0, 1.4 * unit, 81));
    }

    private static Problem medium(double unit, double sense) {
        Grid grid = grid(unit);
        return Problem.on(grid)
                .with("F", Field.sample(grid, x -> unit * speed(x[0] / unit, x[1] / unit)))
                .with("v_x", Field.sample(grid, x -> sense * unit * flowX(x[0] / unit, x[1] / unit)))
                .with("v_y", Field.sample(grid, x -> sense * unit * flowY(x[0] / unit, x[1] / unit)));
    }

    private static double distance(Solution solution, ToDoubleFunction<double[]> other) {
        return Errors.of(solution.times(), other, 0).linf();
    }

    @Test
    void reciprocity() {
        assertEquals(
                ISOCHRON.solve(medium(1, 1).withSource(A)).at(B),
                ISOCHRON.solve(medium(1, -1).withSource(B)).at(A),
                1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e-6})
    void unitsChangeNeitherTimesNorIterations(double unit) {
        Solution plain = ISOCHRON.solve(medium(1, 1).withSource(A));
        Solution scaled = ISOCHRON.solve(medium(unit, 1).withSource(unit * A[0], unit * A[1]));
        assertArrayEquals(plain.times().values(), scaled.times().values(), 1e-10);
        assertEquals(plain.iterations(), scaled.iterations());
    }

    @Test
    void swappingAxesSwapsTheAnswer() {
        Grid grid = Grid.of(Axis.even("x", 0, 1.4, 81), Axis.even("y", 0, 1, 47));
        Solution swapped = ISOCHRON.solve(Problem.on(grid)
                .with("F", Field.sample(grid, x -> speed(x[1], x[0])))
                .with("v_x", Field.sample(grid, x -> flowY(x[1], x[0])))
                .with("v_y", Field.sample(grid, x -> flowX(x[1], x[0])))
                .withSource(A[1], A[0]));
        assertEquals(0, distance(ISOCHRON.solve(medium(1, 1).withSource(A)), x -> swapped.at(x[1], x[0])), 1e-9);
    }

    @Test
    void mirroringAnAxisMirrorsTheAnswer() {
        Grid grid = grid(1);
        Solution mirrored = ISOCHRON.solve(Problem.on(grid)
                .with("F", Field.sample(grid, x -> speed(1 - x[0], x[1])))
                .with("v_x", Field.sample(grid, x -> -flowX(1 - x[0], x[1])))
                .with("v_y", Field.sample(grid, x -> flowY(1 - x[0], x[1])))
                .withSource(1 - A[0], A[1]));
        assertEquals(0, distance(ISOCHRON.solve(medium(1, 1).withSource(A)), x -> mirrored.at(1 - x[0], x[1])), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "draft"})
    void severalSourcesGiveTheMinimum(String preset) {
        Method method = Method.preset(preset);
        Solution first = ISOCHRON.solve(medium(1, 1).withSource(A), method);
        Solution second = ISOCHRON.solve(medium(1, 1).withSource(B), method);
        Solution both = ISOCHRON.solve(
                medium(1, 1).withSources(List.of(Source.at(A), Source.at(B).startingAt(0.2))), method);
        ToDoubleFunction<double[]> minimum = x -> Math.min(first.at(x), 0.2 + second.at(x));
        assertEquals(0, distance(both, minimum));
        for (double t = 0; t <= 1; t += 0.01) {
            double[] x = {A[0] + t * (B[0] - A[0]), A[1] + t * (B[1] - A[1])};
            assertEquals(minimum.applyAsDouble(x), both.at(x));
        }
        assertEquals(both.at(0.9, 1.3), both.ray(0.9, 1.3).time(), 1e-3);
        assertArrayEquals(B, both.ray(0.9, 1.3).points().get(0), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"auto,column-row", "auto,point", "paper,column"})
    void threadsDoNotChangeABit(String preset, String sweep) {
        Problem problem = Case.rotation(33, 0.4, 0.5, 0.5).problem();
        Method method = Method.preset(preset)
                .with("sweep", sweep)
                .with("tolerance", 1e-4)
                .with("maxIterations", 3)
                .with("allowUnconverged", true);
        double[] serial = ISOCHRON.withThreads(1).solve(problem, method).times().values();
        for (int threads : new int[] {2, 5}) {
            assertArrayEquals(
                    serial,
                    ISOCHRON.withThreads(threads).solve(problem, method).times().values());
        }
    }

    @ParameterizedTest
    @CsvSource({"2,weno5", "2,weno9", "2,weno7-z", "3,weno3", "3,weno7"})
    void vectorAndScalarSolvesAgree(int dimension, String reconstruction) {
        Problem problem = (dimension == 2 ? Case.rotation(27, 0.25, 0.5) : Case.rotation(13, 0.4, 0.5, 0.5)).problem();
        Method method = Method.preset("auto").with("reconstruction", reconstruction);
        Solution vector = ISOCHRON.solve(problem, method);
        Solution scalar = ISOCHRON.solve(problem, method.with("kernel", "scalar"));
        assertEquals("scalar", scalar.method().get("kernel"));
        assertEquals(
                vector.method().containsKey("kernelReason") ? "scalar" : "vector",
                vector.method().get("kernel"));
        assertArrayEquals(scalar.times().values(), vector.times().values(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"point", "column", "row"})
    void everySweepFindsTheSameSolution(String sweep) {
        Case exact = Case.rotation(31, 0.25, 0.5);
        assertEquals(
                0,
                exact.error(
                        ISOCHRON.solve(exact.problem(), Method.preset("auto").with("sweep", sweep))),
                1e-9);
    }
}
