package io.isochron.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.isochron.api.Errors;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Solution;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The preset auto against exact answers, in the max norm over all nodes. */
class AccuracyTest {
    private static final Isochron ISOCHRON = Isochron.load();
    private static final Method AUTO = Method.preset("auto");

    static Stream<Arguments> exactCases() {
        Grid square = Case.cube(2, 0, 1, 101);
        return Stream.of(
                arguments("gradient 21", Case.gradient(2, 21), 1e-8),
                arguments("gradient 41", Case.gradient(2, 41), 1e-8),
                arguments("gradient 100", Case.gradient(2, 100), 1e-10),
                arguments("gradient 401", Case.gradient(2, 401), 1e-10),
                arguments("gradient 3D", Case.gradient(3, 31), 1e-8),
                arguments("rotation 21", Case.rotation(21, 0.25, 0.5), 1e-8),
                arguments("rotation 41", Case.rotation(41, 0.25, 0.5), 1e-8),
                arguments("rotation 3D", Case.rotation(33, 0.4, 0.5, 0.5), 1e-6),
                arguments("wind", Case.wind(41), 1e-10),
                arguments("wavy", Case.wavy(81), 1e-7),
                arguments("one ladder rung", Case.gradient(2, 15), 1e-7),
                arguments("off the grid", Case.gradient(square, 1, 0.5, 0.503, 0.497), 1e-10),
                arguments("off the grid in a flow", Case.rotation(101, 0.253, 0.497), 1e-10),
                arguments("on an edge", Case.gradient(square, 1, 0.5, 0.5, 0), 1e-9),
                arguments("in a corner", Case.gradient(square, 1, 0.5, 0, 0), 1e-9),
                arguments("example 4.1", Case.bowl(81), 1e-7),
                arguments("example 4.4", Case.inflow(41), 1e-8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("exactCases")
    void meetsItsBoundAndKnowsItsError(String name, Case exact, double bound) {
        Solution solution = ISOCHRON.solve(exact.problem());
        double error = exact.error(solution);
        double estimate = solution.errorEstimate().orElseThrow();
        double largest =
                Arrays.stream(solution.times().values()).map(Math::abs).max().orElseThrow();
        String figures = name + ": error " + error + ", estimate " + estimate;
        assertTrue(error <= bound, figures);
        assertTrue(error <= 3 * estimate && estimate <= Math.max(100 * error, 1e-10 * largest), figures);
    }

    @Test
    void aTightToleranceReachesTenDigits() {
        for (Case exact : new Case[] {Case.gradient(2, 101), Case.rotation(101, 0.25, 0.5)}) {
            assertEquals(0, exact.error(ISOCHRON.solve(exact.problem(), AUTO.with("tolerance", 1e-12))), 1e-10);
        }
    }

    static Stream<Arguments> refinable() {
        return Stream.of(
                arguments("wavy", (IntFunction<Case>) Case::wavy),
                arguments("example 4.1", (IntFunction<Case>) Case::bowl),
                arguments("example 4.4", (IntFunction<Case>) nodes -> Case.inflow(nodes / 2 + 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refinable")
    void weno5IsFifthOrderAndHigherOrdersBeatIt(String name, IntFunction<Case> family) {
        double fine = error(family.apply(81), "weno5");
        double order = Math.log(error(family.apply(41), "weno5") / fine) / Math.log(2);
        assertTrue(order >= 4.5, name + " has the order " + order);
        assertTrue(error(family.apply(81), "weno7") < fine);
        assertTrue(error(family.apply(81), "weno9") < fine);
    }

    private static double error(Case exact, String reconstruction) {
        return exact.error(ISOCHRON.solve(exact.problem(), AUTO.with("reconstruction", reconstruction)));
    }

    @Test
    void aVaryingFlowKeepsTheOrder() {
        IntFunction<Solution> solve = nodes -> {
            Grid grid = Case.cube(2, 0, 1, nodes);
            return ISOCHRON.solve(Problem.on(grid)
                    .with("F", Field.sample(grid, x -> 1 + 0.05 * Math.sin(4 * x[0] - 3 * x[1])))
                    .with("v_x", Field.sample(grid, x -> 0.2 + 0.06 * Math.cos(5 * x[1])))
                    .with("v_y", Field.sample(grid, x -> 0.06 * Math.sin(4 * x[0] + x[1])))
                    .withSource(0.47, 0.56));
        };
        Solution reference = solve.apply(321);
        double coarse = Errors.of(solve.apply(41).times(), reference::at, 0).linf();
        double fine = Errors.of(solve.apply(81).times(), reference::at, 0).linf();
        assertTrue(coarse / fine > Math.pow(2, 4.5), coarse + " to " + fine);
    }

    @Test
    void aMediumOnAnotherGridLosesLittle() {
        Case exact = Case.wavy(101);
        Field slowness =
                Case.wavy(150).problem().coefficients().get("slowness").field().orElseThrow();
        assertEquals(0, exact.error(ISOCHRON.solve(exact.problem().with("slowness", slowness))), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weno5", "weno7", "weno9", "weno5-z", "weno9-z"})
    void thePapersHardExamplesConvergeUntuned(String reconstruction) {
        Method named = AUTO.with("reconstruction", reconstruction);
        Solution channel = ISOCHRON.solve(Case.channel(100), named);
        assertEquals(reconstruction, channel.method().get("reconstruction"));
        assertEquals(channel.at(0.2, 0.6), channel.at(0.8, 0.6), 1e-7);
        Solution lens = ISOCHRON.solve(Case.lens(21), named);
        assertEquals(ISOCHRON.solve(Case.lens(21), Method.preset("draft")).at(1, 1, 1), lens.at(1, 1, 1), 1e-3);
    }

    @Test
    void valuesAndGradientsBetweenNodesKeepTheOrder() {
        Case exact = Case.rotation(41, 0.25, 0.5);
        Solution solution = ISOCHRON.solve(exact.problem());
        Random random = new Random(3);
        for (int k = 0; k < 100; k++) {
            // Half of the points are within a cell of the source.
            double[] x = k % 2 == 0
                    ? new double[] {0.001 + 0.998 * random.nextDouble(), 0.001 + 0.998 * random.nextDouble()}
                    : new double[] {0.255 + 0.02 * random.nextDouble(), 0.48 + 0.04 * random.nextDouble()};
            assertEquals(exact.exact().applyAsDouble(x), solution.at(x), 1e-9);
            double[] gradient = new double[2];
            Arrays.setAll(gradient, a -> (shifted(exact, x, a, 1e-6) - shifted(exact, x, a, -1e-6)) / 2e-6);
            assertArrayEquals(gradient, solution.gradientAt(x), 1e-7);
        }
        assertArrayEquals(new double[2], solution.gradientAt(0.25, 0.5), 0);
    }

    private static double shifted(Case exact, double[] x, int a, double step) {
        double[] moved = x.clone();
        moved[a] += step;
        return exact.exact().applyAsDouble(moved);
    }

    @Test
    void aLoneFixedNodeIsAPointSource() {
        Case exact = Case.gradient(2, 41);
        Field fixed = Field.sample(exact.problem().grid(), x -> x[0] == 0.5 && x[1] == 0.5 ? 0 : Double.NaN);
        assertEquals(
                0,
                exact.error(ISOCHRON.solve(
                        exact.problem().withSources(java.util.List.of()).withFixed(fixed))),
                1e-8);
    }

    @Test
    void nothingFlowsInThroughAnEdge() {
        // The speed peaks on the top edge, so the free ray would leave the domain. The first arrival runs along it.
        Solution solution = ISOCHRON.solve(
                Case.gradient(Case.cube(2, 0, 1, 81), 1, 0.5, 0.1, 1).problem());
        assertEquals(0.9 / 1.5, solution.at(1, 1), 1e-6);
    }
}
