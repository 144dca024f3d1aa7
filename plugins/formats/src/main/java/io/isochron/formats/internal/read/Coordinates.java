package io.isochron.formats.internal.read;

import io.isochron.api.Axis;
import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import io.isochron.api.internal.support.Memory;
import java.io.IOException;
import java.util.Arrays;

/**
 * An axis, and whether the file runs against it.
 *
 * @param descending whether the first element in the file belongs to the last node
 */
record Coordinates(Axis axis, boolean descending) {
    /** From a vector in the file. */
    static Coordinates read(String name, Variable vector) throws IOException {
        long length = vector.length().orElseThrow();
        Memory.require("the axis " + vector.name(), 16.0 * length);
        double[] x = new double[Math.toIntExact(length)];
        long[] steps = new long[vector.shape().length];
        Arrays.fill(steps, 1);
        vector.read(
                new long[steps.length],
                vector.shape(),
                steps,
                0,
                (run, count, first, step) -> System.arraycopy(run, 0, x, (int) first, count));
        boolean descending = x[1] < x[0];
        for (int i = 1; i < x.length; i++) {
            if (!(descending ? x[i] < x[i - 1] : x[i] > x[i - 1])) {
                throw new InputException("the coordinates " + vector.name() + " must ascend or descend, but "
                        + Text.number(x[i]) + " follows " + Text.number(x[i - 1]));
            }
        }
        if (descending) {
            Arrays.sort(x);
        }
        return new Coordinates(
                vector.type() == NumberType.FLOAT32 ? ofFloats(name, x) : Axis.through(name, x), descending);
    }

    /** With every coordinate multiplied. A negative factor turns the axis round. */
    Coordinates times(double factor) {
        if (factor == 1) {
            return this;
        }
        // Adding zero turns -0.0 into 0.0.
        double[] x = Arrays.stream(axis.coordinates())
                .map(value -> value * factor + 0.0)
                .sorted()
                .toArray();
        return new Coordinates(Axis.through(axis.name(), x), descending != (factor < 0));
    }

    /** Takes 0.7f as 0.7, so that a grid up to 0.7 is covered, and ignores unevenness that is only rounding. */
    private static Axis ofFloats(String name, double[] stored) {
        double[] x = Arrays.stream(stored).map(Coordinates::decimal).toArray();
        Axis even = Axis.even(name, x[0], x[x.length - 1], x.length);
        double rounding = 2.0 * Math.ulp((float) Math.max(Math.abs(even.from()), Math.abs(even.to())));
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i] - even.coordinate(i)) > Math.min(rounding, 0.1 * even.spacing())) {
                return Axis.through(name, x);
            }
        }
        return even;
    }

    /** The number of up to six digits that a float stands for, if there is one. */
    private static double decimal(double value) {
        double rounded = Double.parseDouble(Text.number(value, 6));
        return (float) rounded == (float) value ? rounded : value;
    }
}
