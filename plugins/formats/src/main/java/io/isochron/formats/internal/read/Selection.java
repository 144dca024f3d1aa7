package io.isochron.formats.internal.read;

import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The box that {@code select} cuts from a variable, and the dimensions that remain to be axes. */
final class Selection {
    final long[] from;
    final long[] to;
    /** In the order of the file. A dimension of one element needs no selecting. */
    final List<Integer> free = new ArrayList<>();

    Selection(Variable variable, Map<?, ?> select) {
        long[] shape = variable.shape();
        if (Shapes.size(shape) == 0) {
            throw new InputException(variable.name() + " is empty: its shape is " + variable.shapeText());
        }
        from = new long[shape.length];
        to = shape.clone();
        List<String> labels =
                IntStream.range(0, shape.length).mapToObj(variable::label).toList();
        select.forEach((key, value) -> {
            int d = labels.indexOf(key.toString());
            if (d < 0) {
                throw new InputException("select: " + Text.unknown("dimension", key.toString(), labels));
            }
            double index = value instanceof Number number ? number.doubleValue() : Double.NaN;
            if (!(index >= 0 && index < shape[d] && index == Math.rint(index))) {
                throw new InputException(
                        "select." + key + " must be an index from 0 to " + (shape[d] - 1) + ", not " + value);
            }
            from[d] = (long) index;
            to[d] = from[d] + 1;
        });
        IntStream.range(0, shape.length).filter(d -> to[d] - from[d] > 1).forEach(free::add);
        if (free.isEmpty()) {
            throw new InputException(variable.name() + " gives a single number, not a field");
        }
        if (free.size() > 3) {
            throw new InputException(variable.name() + " " + variable.shapeText() + " leaves " + free.size()
                    + " dimensions, and a field has at most 3. " + hint(variable, free.get(0)));
        }
    }

    static String hint(Variable variable, int d) {
        return "Choose an index with select, such as { " + variable.label(d) + ": 0 }";
    }

    long[] shape() {
        return free.stream().mapToLong(d -> to[d]).toArray();
    }
}
