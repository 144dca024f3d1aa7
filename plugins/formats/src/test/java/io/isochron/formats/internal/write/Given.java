package io.isochron.formats.internal.write;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Problem;
import io.isochron.api.Ray;
import io.isochron.api.Solution;
import io.isochron.api.Source;
import io.isochron.api.io.Formats;
import io.isochron.api.io.Provenance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A solution with made-up numbers, in which a mix-up of axes shows: T = x + 10 y + 100 z. */
@SuppressWarnings("ArrayRecordComponent") // Solution asks for an array, and these are never compared.
record Given(Problem problem, Field times, double[] history) implements Solution {
    /** The spacings are 0.5, 0.25 and 2, from the origin (1, -2, 3), so every value is exact. */
    static Grid grid(int... nodes) {
        double[] from = {1, -2, 3};
        double[] spacing = {0.5, 0.25, 2};
        return Grid.of(IntStream.range(0, nodes.length)
                .mapToObj(a ->
                        Axis.even("xyz".substring(a, a + 1), from[a], from[a] + spacing[a] * (nodes[a] - 1), nodes[a]))
                .toArray(Axis[]::new));
    }

    static Given of(Problem problem) {
        Field times = Field.sample(problem.grid(), x -> x[0] + 10 * x[1] + (x.length == 3 ? 100 * x[2] : 0));
        return new Given(problem, times, new double[] {0.5, 1e-12});
    }

    /** With F = 2 x, v = (0.125, y), an obstacle where x is 1, T = 7 fixed where x is 2, and one source. */
    static Given full(int... nodes) {
        Grid grid = grid(nodes);
        return of(Problem.on(grid)
                .with("F", Field.sample(grid, x -> 2 * x[0]))
                .with("v_x", 0.125)
                .with("v_y", Field.sample(grid, x -> x[1]))
                .withObstacles(Field.sample(grid, x -> x[0] == 1 ? 0.3 : 0))
                .withFixed(Field.sample(grid, x -> x[0] == 2 ? 7 : Double.NaN))
                .withSources(List.of(Source.at(grid.point(grid.size() - 1)).startingAt(0.75))));
    }

    Path save(Path file) {
        return save(file, Provenance.NONE);
    }

    Path save(Path file, Provenance provenance) {
        Formats.load().save(this, provenance, Map.of(), file);
        return file;
    }

    @Override
    public boolean converged() {
        return true;
    }

    @Override
    public int iterations() {
        return history.length;
    }

    @Override
    public Map<String, Object> method() {
        return Map.of("preset", "auto", "alpha", 1.5, "factored", true);
    }

    @Override
    public double seconds() {
        return 0;
    }

    @Override
    public OptionalDouble errorEstimate() {
        return OptionalDouble.of(1e-9);
    }

    @Override
    public double at(double... point) {
        return times.at(point);
    }

    @Override
    public double[] gradientAt(double... point) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Ray ray(double... point) {
        throw new UnsupportedOperationException();
    }
}
