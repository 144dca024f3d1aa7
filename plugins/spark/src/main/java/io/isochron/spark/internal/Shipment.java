package io.isochron.spark.internal;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Source;
import io.isochron.engine.internal.table.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as plain arrays, which Java can serialise. It shares the arrays of the medium. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Line(String name, double from, double to, int nodes) implements Serializable {}

    private final List<Line> axes;
    private final String hamiltonian;
    private final Map<String, Object> options;

    /** A constant has one value, which no field has. */
    private final Map<String, double[]> coefficients = new LinkedHashMap<>();

    private final double @Nullable [] fixed;
    private final double @Nullable [] obstacles;
    private final List<double[]> sources;
    private final double[] starts;
    private final List<double[]> receivers;
    private final String preset;
    private final Map<String, Object> overrides;
    private final boolean fields;
    private final boolean reciprocal;

    Shipment(Table table) {
        Problem problem = table.problem();
        axes = problem.grid().axes().stream()
                .map(axis -> new Line(axis.name(), axis.from(), axis.to(), axis.nodes()))
                .toList();
        hamiltonian = problem.hamiltonian();
        options = new LinkedHashMap<>(problem.hamiltonianOptions());
        problem.coefficients()
                .forEach((name, coefficient) -> coefficients.put(
                        name, coefficient.field().map(Field::values).orElse(new double[] {coefficient.value(0)})));
        fixed = problem.fixed().map(Field::values).orElse(null);
        obstacles = problem.obstacles().map(Field::values).orElse(null);
        sources = problem.sources().stream().map(Source::point).toList();
        starts = problem.sources().stream().mapToDouble(Source::time).toArray();
        receivers = new ArrayList<>(table.receivers());
        preset = table.method().presetName();
        overrides = new LinkedHashMap<>(table.method().overrides().asMap());
        fields = table.fields();
        reciprocal = table.reciprocal();
    }

    Table table() {
        Method method = Method.preset(preset);
        for (Map.Entry<String, Object> override : overrides.entrySet()) {
            method = method.with(override.getKey(), override.getValue());
        }
        return new Table(problem(), method, receivers, fields, reciprocal);
    }

    private Problem problem() {
        Grid grid = Grid.of(axes.stream()
                .map(axis -> Axis.even(axis.name(), axis.from(), axis.to(), axis.nodes()))
                .toArray(Axis[]::new));
        Problem problem = Problem.on(grid)
                .withHamiltonian(hamiltonian, options)
                .withSources(IntStream.range(0, starts.length)
                        .mapToObj(s -> Source.at(sources.get(s)).startingAt(starts[s]))
                        .toList());
        for (Map.Entry<String, double[]> coefficient : coefficients.entrySet()) {
            double[] values = coefficient.getValue();
            problem = values.length == 1
                    ? problem.with(coefficient.getKey(), values[0])
                    : problem.with(coefficient.getKey(), Field.of(grid, values));
        }
        problem = fixed == null ? problem : problem.withFixed(Field.of(grid, fixed));
        return obstacles == null ? problem : problem.withObstacles(Field.of(grid, obstacles));
    }
}
