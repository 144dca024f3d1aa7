package io.isochron.formats.internal.read;

import io.isochron.api.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The CF conventions for missing and packed values. What is missing is judged before scaling. */
public final class Packing {
    private static final double NETCDF_REAL_FILL = 0x1.ep122;

    private final double wrap;
    private final boolean single;
    private final double[] missing;
    private final double lowest;
    private final double highest;
    private final double scale;
    private final double offset;

    Packing(Variable variable) {
        NumberType type = variable.type();
        boolean unsigned = type.isSignedInteger() && variable.text("_Unsigned").equalsIgnoreCase("true");
        wrap = unsigned ? Math.scalb(1.0, 8 * type.size()) : 0;
        single = type == NumberType.FLOAT32;
        missing = DoubleStream.concat(
                        Arrays.stream(numbers(variable, "_FillValue")),
                        Arrays.stream(numbers(variable, "missing_value")))
                .map(this::asStored)
                .toArray();
        double[] range = variable.numbers("valid_range");
        lowest = range.length == 2 ? bound(variable, range[0]) : bound(variable, "valid_min");
        highest = range.length == 2 ? bound(variable, range[1]) : bound(variable, "valid_max");
        scale = factor(variable, "scale_factor", 1);
        offset = factor(variable, "add_offset", 0);
    }

    /** Adds the value that NetCDF puts where nothing was written. Bytes have none: all of theirs may be data. */
    public static Map<String, Object> withNetcdfFill(NumberType type, Map<String, Object> attributes) {
        Map<String, Object> all = new HashMap<>(attributes);
        if (type.size() > 1) {
            double fill = switch (type) {
                case INT16 -> -32767;
                case UINT16 -> 65535;
                case INT32 -> -2147483647;
                case UINT32 -> 4294967295.0;
                case INT64 -> -0x1p63;
                case UINT64 -> 0x1p64;
                default -> NETCDF_REAL_FILL;
            };
            all.putIfAbsent("_FillValue", new double[] {fill});
        }
        return all;
    }

    void undo(double[] values, int count) {
        boolean scaled = scale != 1 || offset != 0;
        if (!scaled && wrap == 0 && missing.length == 0 && Double.isNaN(lowest) && Double.isNaN(highest)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            double value = values[i] < 0 ? values[i] + wrap : values[i];
            boolean absent = value < lowest || value > highest;
            for (double mark : missing) {
                absent |= value == mark;
            }
            values[i] = absent ? Double.NaN : scaled ? value * scale + offset : value;
        }
    }

    /** An attribute may be a double although the data are floats. */
    private double asStored(double value) {
        return single ? (float) value : value < 0 ? value + wrap : value;
    }

    private double bound(Variable variable, String attribute) {
        double[] given = variable.numbers(attribute);
        return given.length == 1 ? bound(variable, given[0]) : Double.NaN;
    }

    /** A fraction cannot bound packed integers: the writer meant unpacked units, and NetCDF's readers ignore it. */
    private double bound(Variable variable, double value) {
        return variable.type().isSignedInteger() && value != Math.rint(value) ? Double.NaN : asStored(value);
    }

    private static double factor(Variable variable, String attribute, double fallback) {
        double[] given = numbers(variable, attribute);
        if (given.length > 1 || (given.length == 1 && !Double.isFinite(given[0]))) {
            throw new InputException("the " + attribute + " of " + variable.name() + " is not one finite number");
        }
        return given.length == 0 ? fallback : given[0];
    }

    /** Some writers store these numbers as text. */
    private static double[] numbers(Variable variable, String attribute) {
        String text = variable.text(attribute);
        try {
            return text.isEmpty() ? variable.numbers(attribute) : new double[] {Double.parseDouble(text)};
        } catch (NumberFormatException e) {
            throw new InputException(
                    "the " + attribute + " of " + variable.name() + " is \"" + text + "\", not a number", e);
        }
    }
}
