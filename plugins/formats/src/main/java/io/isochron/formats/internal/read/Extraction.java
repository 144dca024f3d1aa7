package io.isochron.formats.internal.read;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.Options;
import io.isochron.api.internal.Text;
import io.isochron.api.internal.support.Memory;
import io.isochron.formats.internal.read.Orientation.Dimension;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Makes a field of one variable, as the options say. All is checked before the values are read. */
final class Extraction {
    private final Variable variable;
    private final Options options;
    private final Consumer<String> warnings;
    private final Selection selection;
    private final List<Dimension> inFileOrder;

    Extraction(Contents contents, Variable variable, Options options, Consumer<String> warnings) {
        this.variable = variable;
        this.options = options;
        this.warnings = warnings;
        selection = new Selection(variable, options.find("select", Map.class).orElse(Map.of()));
        double size = Shapes.size(selection.shape());
        String what = variable.name() + " " + variable.shapeText();
        Memory.require(what, 8 * size);
        if (size > Grid.MAX_NODES) {
            throw new InputException(what + " is too large: a field has at most " + Grid.MAX_NODES + " nodes");
        }
        inFileOrder = Orientation.of(contents, variable, selection, options, warnings);
    }

    Field field() throws IOException {
        checkGrid();
        List<Dimension> dimensions = new ArrayList<>(inFileOrder);
        dimensions.sort(Comparator.comparing(Dimension::axis));
        List<Coordinates> axes = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            axes.add(coordinates(dimension).times(factor(dimension.axis())));
        }
        warnOfUnits();
        Grid grid = Grid.of(axes.stream().map(Coordinates::axis).toArray(Axis[]::new));
        long[] steps = new long[variable.shape().length];
        long start = 0;
        for (int a = 0; a < axes.size(); a++) {
            boolean descending = axes.get(a).descending();
            steps[dimensions.get(a).index()] = descending ? -grid.stride(a) : grid.stride(a);
            start += descending ? (grid.nodes(a) - 1L) * grid.stride(a) : 0;
        }
        double[] values = Memory.doubles(grid);
        variable.read(selection.from, selection.to, steps, start, (run, count, first, step) -> {
            for (int i = 0; i < count; i++) {
                values[(int) (first + i * step)] = run[i];
            }
        });
        return Field.of(grid, values);
    }

    private Coordinates coordinates(Dimension dimension) throws IOException {
        Optional<Axis> given = given(dimension);
        if (dimension.coordinates().isEmpty()) {
            return new Coordinates(given.orElseThrow(this::needsGrid), false);
        }
        Coordinates own =
                Coordinates.read(dimension.axis(), dimension.coordinates().get());
        if (given.isPresent() && !own.axis().isEven()) {
            warnings.accept("the file spaces axis " + dimension.axis()
                    + " unevenly, and grid respaces it evenly. To change only its unit, use scaleAxes");
        }
        return new Coordinates(given.orElse(own.axis()), own.descending());
    }

    private Optional<Axis> given(Dimension dimension) {
        return options.find("grid", Grid.class).stream()
                .flatMap(grid -> grid.axes().stream())
                .filter(axis -> axis.name().equals(dimension.axis()))
                .findFirst();
    }

    private void checkGrid() {
        Grid grid = options.find("grid", Grid.class).orElse(null);
        if (grid == null) {
            return;
        }
        long fitting = inFileOrder.stream()
                .filter(d -> given(d).filter(axis -> axis.nodes() == length(d)).isPresent())
                .count();
        if (fitting < grid.dimension()) {
            long[] nodes = grid.axes().stream().mapToLong(Axis::nodes).toArray();
            boolean transposed = Arrays.equals(Shapes.reversed(nodes), selection.shape());
            throw new InputException("the shape " + Shapes.text(selection.shape()) + ", taken as "
                    + inFileOrder.stream().map(Dimension::axis).collect(Collectors.joining(", "))
                    + ", does not fit the grid " + grid
                    + (transposed ? ". If the file has the axes in another order, give that with axes" : ""));
        }
    }

    private long length(Dimension dimension) {
        return variable.shape()[dimension.index()];
    }

    private InputException needsGrid() {
        return new InputException("it has no coordinates. Give them as grid: "
                + inFileOrder.stream()
                        .map(dimension -> dimension.axis() + ": [from, to, " + length(dimension) + "]")
                        .collect(Collectors.joining(", ", "{ ", " }")));
    }

    private double factor(String axis) {
        Object factor = options.find("scaleAxes", Object.class).orElse(1);
        if (factor instanceof Map<?, ?> byAxis) {
            List<String> known = inFileOrder.stream().map(Dimension::axis).toList();
            for (Object key : byAxis.keySet()) {
                if (!known.contains(key.toString())) {
                    throw new InputException("scaleAxes: " + Text.unknown("axis", key.toString(), known));
                }
            }
            factor = byAxis.containsKey(axis) ? byAxis.get(axis) : (Object) 1;
        }
        if (factor instanceof Number number && Double.isFinite(number.doubleValue()) && number.doubleValue() != 0) {
            return number.doubleValue();
        }
        throw new InputException(
                "scaleAxes must be a finite number other than 0, or one for each axis such as { y: 1000 }");
    }

    private void warnOfUnits() {
        List<Variable> unchanged = inFileOrder.stream()
                .filter(dimension -> given(dimension).isEmpty() && factor(dimension.axis()) == 1)
                .filter(dimension -> !(options.asMap().get("scaleAxes") instanceof Number))
                .flatMap(dimension -> dimension.coordinates().stream())
                .toList();
        unchanged.stream()
                .map(axis -> axis.text(Variable.CAVEAT))
                .filter(caveat -> !caveat.isEmpty())
                .forEach(warnings);
        if (unchanged.stream().anyMatch(AxisNames::inDegrees)) {
            warnings.accept("the axes of " + variable.name() + " are in degrees, but the solver is Cartesian."
                    + " Project the data, or turn degrees into lengths with scaleAxes or grid");
        }
        boolean perSecond =
                units(variable).matches("(m|met(er|re)s?)[ .]?(/ ?s(ec(ond)?)?|s(ec(ond)?)?(\\^|\\*\\*)?-1)");
        if (perSecond && unchanged.stream().anyMatch(axis -> units(axis).matches("km|kilomet(er|re)s?"))) {
            warnings.accept(variable.name() + " is in m/s, but its axes are in km. scaleAxes: 1000 makes them metres");
        }
    }

    private static String units(Variable variable) {
        return variable.text("units").toLowerCase(Locale.ROOT);
    }
}
