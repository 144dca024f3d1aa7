package io.isochron.formats.internal.read;

import io.isochron.api.Axis;
import io.isochron.api.Grid;
import io.isochron.api.Options;
import io.isochron.api.internal.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Arithmetic on the shapes of arrays. */
public final class Shapes {
    private Shapes() {}

    /** The number of elements, as a double so that a damaged header cannot overflow it. */
    public static double size(long[] shape) {
        return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
    }

    /** The distance in bytes between neighbours along each dimension, when the last is fastest. */
    public static long[] strides(long[] shape, int elementSize) {
        long[] strides = new long[shape.length];
        long stride = elementSize;
        for (int d = shape.length - 1; d >= 0; d--) {
            strides[d] = stride;
            stride *= shape[d];
        }
        return strides;
    }

    public static long[] reversed(long[] values) {
        long[] reversed = new long[values.length];
        Arrays.setAll(reversed, d -> values[values.length - 1 - d]);
        return reversed;
    }

    /** Counts through a box, over its first {@code rank} dimensions with the last fastest. False at the end. */
    public static boolean advance(long[] index, long[] from, long[] to, int rank) {
        for (int d = rank - 1; d >= 0; d--) {
            if (++index[d] < to[d]) {
                return true;
            }
            index[d] = from[d];
        }
        return false;
    }

    /** The shape that the options grid and axes give to a file that has none. */
    public static Optional<long[]> stated(Options options) {
        return options.find("grid", Grid.class).map(grid -> {
            List<?> order = options.find("axes", List.class).orElse(List.of());
            return grid.axes().stream()
                    .sorted(Comparator.comparingInt(axis -> order.indexOf(axis.name())))
                    .mapToLong(Axis::nodes)
                    .toArray();
        });
    }

    /** "(3, 4)". */
    public static String text(long[] shape) {
        return Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    public static String count(double count) {
        return Text.number(count, 12);
    }
}
