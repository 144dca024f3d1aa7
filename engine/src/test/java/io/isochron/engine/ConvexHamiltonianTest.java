package io.isochron.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.isochron.api.Axis;
import io.isochron.api.Errors;
import io.isochron.api.Grid;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Solution;
import io.isochron.api.scheme.PointHamiltonian;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A point source needs only values of a convex H, even where its surface is flat or has corners. */
class ConvexHamiltonianTest {
    private static final double[] SOURCE = {0.5, 0.413, 0.3};

    /** The norm of a power, of a vector turned through an angle about z. */
    private static double norm(double[] v, double power, double angle) {
        double x = Math.abs(Math.cos(angle) * v[0] + Math.sin(angle) * v[1]);
        double y = Math.abs(Math.cos(angle) * v[1] - Math.sin(angle) * v[0]);
        double z = v.length == 3 ? Math.abs(v[2]) : 0;
        return Double.isInfinite(power)
                ? Math.max(x, Math.max(y, z))
                : Math.pow(Math.pow(x, power) + Math.pow(y, power) + Math.pow(z, power), 1 / power);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1.2, 0.4, 1e-7",
        "2, 1.5, 0, 1e-9",
        "2, 3, 0, 1e-9",
        "2, 6, 0.4, 1e-9",
        "3, 1.5, 0, 1e-9",
        "3, 3, 0.4, 1e-9",
        // Differences round a corner off over their own step.
        "2, 1, 0, 1e-5",
        "2, Infinity, 0.4, 1e-5"
    })
    void theTimeIsTheDualNorm(int dimension, double power, double angle, double tolerance) {
        Isochron isochron = Isochron.load().withPlugin(new PointHamiltonian() {
            @Override
            public String name() {
                return "norm";
            }

            @Override
            public double value(double[] p, double[] x, double[] c) {
                return norm(p, power, angle) - 1;
            }
        });
        Grid grid = Grid.of(IntStream.range(0, dimension)
                .mapToObj(a -> Axis.even("xyz".substring(a, a + 1), 0, 1, dimension == 2 ? 31 : 9))
                .toArray(Axis[]::new));
        Problem problem = Problem.on(grid).withHamiltonian("norm").withSource(Arrays.copyOf(SOURCE, dimension));
        for (String preset : new String[] {"auto", "draft"}) {
            Solution solution = isochron.solve(problem, Method.preset(preset));
            Errors errors = Errors.of(
                    solution.times(),
                    x -> norm(
                            IntStream.range(0, dimension)
                                    .mapToDouble(a -> x[a] - SOURCE[a])
                                    .toArray(),
                            1 / (1 - 1 / power),
                            angle),
                    0);
            assertEquals(0, errors.linf(), tolerance, preset);
        }
    }
}
