package io.isochron.engine;

import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Ray;
import io.isochron.api.Solution;
import io.isochron.api.Source;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RayTest {
    private static final Isochron ISOCHRON = Isochron.load();
    private static final Grid SQUARE = Case.cube(2, 0, 1, 81);

    /** Traces a ray, and checks its ends, that it stays in the domain, and that its time is T to within a share. */
    private static Ray trace(Solution solution, double[] source, double share, double... receiver) {
        Ray ray = solution.ray(receiver);
        List<double[]> points = ray.points();
        assertArrayEquals(source, points.get(0), 1e-12);
        assertArrayEquals(receiver, points.get(points.size() - 1), 1e-12);
        points.forEach(x -> assertTrue(Double.isFinite(solution.at(x))));
        assertEquals(solution.at(receiver), ray.time(), share * solution.at(receiver));
        return ray;
    }

    @Test
    void inAGradientItIsAnArc() {
        Case exact = Case.gradient(2, 81);
        Solution solution = ISOCHRON.solve(exact.problem());
        for (double[] to : new double[][] {{0.95, 0.6}, {0.02, 0.03}, {0.8, 0.97}, {0.51, 0.502}}) {
            Ray ray = trace(solution, new double[] {0.5, 0.5}, 1e-5, to);
            // Its centre lies where the speed would be zero, at y = -2.
            double centre = (to[0] * to[0] + Math.pow(to[1] + 2, 2) - 6.5) / (2 * to[0] - 1);
            ray.points().forEach(x -> assertEquals(hypot(0.5 - centre, 2.5), hypot(x[0] - centre, x[1] + 2), 1e-5));
            assertEquals(exact.exact().applyAsDouble(to), ray.time(), 2e-6);
        }
    }

    @Test
    void inARotationItIsStraightInTheTurningFrame() {
        Case exact = Case.rotation(81, 0.25, 0.5);
        Solution solution = ISOCHRON.solve(exact.problem());
        for (double[] to : new double[][] {{0.9, 0.9}, {0.95, 0.1}, {0.1, 0.9}, {0.3, 0.05}}) {
            Ray ray = trace(solution, new double[] {0.25, 0.5}, 1e-5, to);
            double[] end = turnedBack(to, exact.exact().applyAsDouble(to));
            for (double[] x : ray.points()) {
                double[] y = turnedBack(x, exact.exact().applyAsDouble(x));
                assertEquals(0, (y[0] * end[1] - y[1] * end[0]) / hypot(end[0], end[1]), 1e-5);
            }
        }
    }

    /** From the source, in the frame that turns with the flow. */
    private static double[] turnedBack(double[] x, double time) {
        double c = cos(0.8 * time);
        double s = sin(0.8 * time);
        return new double[] {c * (x[0] - 0.5) + s * (x[1] - 0.5) + 0.25, c * (x[1] - 0.5) - s * (x[0] - 0.5)};
    }

    @Test
    void inATiltedMediumItIsStraightAlthoughTheGradientIsNot() {
        Problem problem = Problem.on(SQUARE)
                .withHamiltonian("tti")
                .with("v0", 1)
                .with("epsilon", 0.3)
                .with("delta", 0.1)
                .with("tilt", 0.5);
        Ray ray = trace(ISOCHRON.solve(problem.withSource(0.2, 0.3)), new double[] {0.2, 0.3}, 1e-6, 0.9, 0.5);
        assertEquals(hypot(0.7, 0.2), ray.length(), 1e-8);
    }

    @Test
    void in3d() {
        double[] source = {0.4, 0.5, 0.5};
        trace(ISOCHRON.solve(Case.rotation(21, source).problem()), source, 1e-5, 0.1, 0.3, 0.15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "draft"})
    void alongAnEdge(String preset) {
        Solution solution = ISOCHRON.solve(Case.gradient(SQUARE, 1, 0.5, 0.1, 1).problem(), Method.preset(preset));
        assertEquals(0.8, trace(solution, new double[] {0.1, 1}, 1e-4, 0.9, 1).length(), 1e-4);
        solution = ISOCHRON.solve(Case.gradient(SQUARE, 1, 0.5, 0.1, 0).problem(), Method.preset(preset));
        assertTrue(trace(solution, new double[] {0.1, 0}, 1e-4, 0.9, 0).length() > 0.804);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "draft"})
    void fromTheRidgeBehindASlowZoneItGoesRound(String preset) {
        Field speed = Field.sample(SQUARE, x -> 1 - 0.8 * Math.exp(-60 * Math.pow(hypot(x[0] - 0.5, x[1] - 0.5), 2)));
        Solution solution =
                ISOCHRON.solve(Problem.on(SQUARE).with("F", speed).withSource(0.1, 0.5), Method.preset(preset));
        Ray ray = trace(solution, new double[] {0.1, 0.5}, 0.01, 0.9, 0.5);
        assertTrue(ray.points().stream().anyMatch(x -> Math.abs(x[1] - 0.5) > 0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "draft"})
    void roundAWall(String preset) {
        Field wall = Field.sample(SQUARE, x -> Math.abs(x[0] - 0.5) < 0.051 && x[1] < 0.701 ? 1 : 0);
        Solution solution =
                ISOCHRON.solve(Problem.on(SQUARE).withObstacles(wall).withSource(0.2, 0.2), Method.preset(preset));
        assertEquals(
                2 * hypot(0.25, 0.5) + 0.1,
                trace(solution, new double[] {0.2, 0.2}, 0.03, 0.8, 0.2).length(),
                0.04);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void throughAFieldOfRocksInAFlow(int seed) {
        Random random = new Random(seed);
        Grid grid = Case.cube(2 + seed % 2, 0, 1, seed % 2 == 0 ? 41 : 15);
        double[] source = grid.point(grid.size() / 2);
        Field rocks = Field.sample(grid, x -> Case.distance(x, source) > 0.1 && random.nextDouble() < 0.2 ? 1 : 0);
        Solution solution = ISOCHRON.solve(
                Problem.on(grid).with("v_x", 0.1 * seed).withObstacles(rocks).withSource(source),
                Method.preset(seed < 3 ? "auto" : "draft"));
        for (int k = 0; k < 40; k++) {
            double[] receiver = random.doubles(source.length).toArray();
            if (Double.isFinite(solution.at(receiver))) {
                trace(solution, source, 0.25, receiver);
            }
        }
    }

    @Test
    void itLeadsToTheSourceThatArrivesFirstAndCountsItsStart() {
        Solution solution = ISOCHRON.solve(Problem.on(SQUARE)
                .withSources(List.of(
                        Source.at(0.1, 0.5).startingAt(0.5), Source.at(0.9, 0.5).startingAt(0.1))));
        assertEquals(
                0.6, trace(solution, new double[] {0.9, 0.5}, 1e-9, 0.4, 0.5).time(), 1e-9);
        assertEquals(0, trace(solution, new double[] {0.9, 0.5}, 1e-9, 0.9, 0.5).length());
    }

    @Test
    void itEndsWhereTimesAreGiven() {
        Field fixed = Field.sample(SQUARE, x -> x[0] == 0.25 ? 2 : Double.NaN);
        Ray ray = ISOCHRON.solve(Problem.on(SQUARE).with("v_y", 0.5).withFixed(fixed))
                .ray(0.75, 0.9);
        assertArrayEquals(new double[] {0.25, 0.65}, ray.points().get(0), 1e-3);
        assertEquals(2.5, ray.time(), 1e-4);
        assertArrayEquals(
                new double[2],
                ISOCHRON.solve(Case.bowl(41).problem()).ray(0.7, 0.4).points().get(0),
                1e-12);
    }

    @Test
    void thePresetPaperHasRaysToo() {
        Solution solution = ISOCHRON.solve(Case.rotation(41, 0.25, 0.5).problem(), Method.preset("paper"));
        trace(solution, new double[] {0.25, 0.5}, 0.01, 0.8, 0.7);
    }
}
