package io.isochron.api;

import io.isochron.api.internal.HeapLimit;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A number at each node of a grid. A field shares its array instead of copying it, since it may fill much of memory;
 * as long as nobody writes to that array, it is immutable and thread-safe.
 *
 * <p>Between nodes a field is interpolated with degree 5 where it is smooth, and linearly near a jump or kink, so it
 * does not ring. A NaN spreads only to the cells that touch it.
 */
public final class Field {
    private final Grid grid;
    private final double[] values;

    private Field(Grid grid, double[] values) {
        this.grid = grid;
        this.values = values;
    }

    /** Wraps values that are ordered as the grid numbers its nodes. */
    public static Field of(Grid grid, double[] values) {
        if (values.length != grid.size()) {
            throw new InputException(
                    values.length + " values do not fit the grid " + grid + ", which has " + grid.size() + " nodes");
        }
        return new Field(grid, values);
    }

    /** Calls a function once at each node. The array of coordinates that it is given is reused. */
    public static Field sample(Grid grid, ToDoubleFunction<double[]> function) {
        double[] values = allocate(grid);
        int last = grid.dimension() - 1;
        double[] along = grid.axis(last).coordinates();
        for (int start = 0; start < values.length; start += along.length) {
            double[] x = grid.point(start);
            for (int i = 0; i < along.length; i++) {
                x[last] = along[i];
                values[start + i] = function.applyAsDouble(x);
            }
        }
        return new Field(grid, values);
    }

    static double[] allocate(Grid grid) {
        return HeapLimit.doubles(grid.size(), grid, TooLargeException::new);
    }

    /** Where the values are. */
    public Grid grid() {
        return grid;
    }

    /** The values themselves, not a copy. Do not write to them. */
    public double[] values() {
        return values;
    }

    /**
     * The value at a point.
     *
     * @throws InputException if the point is outside the grid
     */
    public double at(double... point) {
        return Interpolation.at(this, grid.inside("point", point));
    }

    /** A new field with a function applied to each value. */
    public Field map(DoubleUnaryOperator function) {
        double[] mapped = allocate(grid);
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return new Field(grid, mapped);
    }

    /**
     * This field on another grid. Axes are matched by name, and the field is constant along an axis that it lacks.
     *
     * @throws InputException if the other grid reaches beyond this one or lacks one of its axes
     */
    public Field on(Grid other) {
        return other.equals(grid) ? this : new Field(other, Interpolation.onto(this, other));
    }

    @Override
    public String toString() {
        return "Field on " + grid;
    }
}
