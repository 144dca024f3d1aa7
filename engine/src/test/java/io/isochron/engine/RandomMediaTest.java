package io.isochron.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Problem;
import io.isochron.api.Solution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Smooth, layered and noisy media with flows up to 0.8 F. {@code -Disochron.media=500} runs more of them. */
class RandomMediaTest {
    private static final Isochron ISOCHRON = Isochron.load();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("isochron.media", 36));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void convergesWithinTheBoundsOfTheSlowestAndFastestSpeeds(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = seed % 4 == 3 ? 3 : 2;
        Grid grid = Grid.of(IntStream.range(0, dimension)
                .mapToObj(a -> Axis.even(
                        "xyz".substring(a, a + 1),
                        0,
                        random.nextDouble(0.5, 2),
                        random.nextInt(8, dimension == 2 ? 90 : 24)))
                .toArray(Axis[]::new));
        int kind = seed % 3;
        double contrast = random.nextDouble(0.1, 1.2);
        Field speed = Field.sample(grid, pattern(random, kind)).map(p -> Math.exp(contrast * p));
        double[] source = grid.axes().stream()
                .mapToDouble(axis -> Math.max(0, Math.min(1, random.nextDouble(-0.15, 1.15))) * axis.to())
                .toArray();
        Problem problem = Problem.on(grid).with("F", speed).withSource(source);

        double[][] flow = new double[dimension][];
        Arrays.setAll(
                flow,
                a -> Field.sample(grid, pattern(random, random.nextInt(kind + 1)))
                        .values());
        double[] size = new double[grid.size()];
        Arrays.setAll(
                size,
                node -> Math.sqrt(
                        Arrays.stream(flow).mapToDouble(v -> v[node] * v[node]).sum()));
        double mach = new double[] {0, random.nextDouble(0.8), 0.8}[random.nextInt(3)];
        double scale = mach / Arrays.stream(size).max().orElseThrow();
        double[] f = speed.values();
        for (int a = 0; a < dimension && mach > 0; a++) {
            double[] v = flow[a];
            Arrays.setAll(v, node -> scale * v[node] * f[node]);
            problem = problem.with("v_" + grid.axis(a).name(), Field.of(grid, v));
        }
        double fastest = IntStream.range(0, f.length)
                .mapToDouble(n -> f[n] * (1 + scale * size[n]))
                .max()
                .orElseThrow();
        double slowest = IntStream.range(0, f.length)
                .mapToDouble(n -> f[n] * (1 - scale * size[n]))
                .min()
                .orElseThrow();

        Solution solution = ISOCHRON.solve(problem);
        assertTrue(solution.converged() && solution.errorEstimate().isPresent());
        for (int node = 0; node < f.length; node++) {
            double pace = solution.times().values()[node];
            double r = Case.distance(grid.point(node), source);
            // A smooth medium may peak a little between its nodes.
            double slack = kind == 0 ? 1e-3 : 1e-12;
            if (!(pace >= r / fastest * (1 - slack) && pace <= r / slowest * (1 + slack))) {
                throw new AssertionError(
                        pace + " is not within " + r / fastest + " and " + r / slowest + ": " + solution);
            }
        }
    }

    /** A function with values in [-1, 1]: waves, dipping layers or noise. */
    private static ToDoubleFunction<double[]> pattern(SplittableRandom random, int kind) {
        double[] k = random.doubles(6, -5, 5).toArray();
        double[] levels = random.doubles(8, -1, 1).toArray();
        return x -> {
            double first = 3 * levels[0];
            double second = 3 * levels[1];
            for (int a = 0; a < x.length; a++) {
                first += k[a] * x[a];
                second += k[3 + a] * x[a];
            }
            return switch (kind) {
                case 0 -> 0.6 * Math.sin(first) + 0.4 * Math.sin(second);
                case 1 -> levels[Math.floorMod((int) Math.floor(first), levels.length)];
                default -> random.nextDouble(-1, 1);
            };
        };
    }
}
