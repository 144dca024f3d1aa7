package io.isochron.scripts.internal.host;

import io.isochron.api.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graalvm.polyglot.Value;

/** What a script passed to a function. */
public final class Arguments {
    private final String function;
    private final Value[] values;

    Arguments(String function, Value[] values) {
        this.function = function;
        this.values = values;
    }

    public List<Value> all() {
        return List.of(values);
    }

    /** Refuses more arguments than the function takes, since they would be ignored. */
    public void atMost(int count) {
        if (values.length > count) {
            throw new InputException(function + " takes at most " + count + " argument(s), not " + values.length);
        }
    }

    /** Argument i, unless it is missing, null or undefined. */
    public Optional<Value> find(int i) {
        return i < values.length && !values[i].isNull() ? Optional.of(values[i]) : Optional.empty();
    }

    /** Argument i, which is required. */
    public Value get(int i, String what) {
        return find(i).orElseThrow(() -> new InputException(function + " needs " + what));
    }

    /** The members of argument i, which is an object or missing. */
    public Map<String, Value> options(int i) {
        return find(i).map(value -> Values.members(function + ": the options", value))
                .orElse(Map.of());
    }

    /** The members of argument i, which is missing or an object with known keys. */
    public Map<String, Value> options(int i, List<String> known) {
        return find(i).map(value -> Values.members(function + ": the options", value, known))
                .orElse(Map.of());
    }

    /** The first argument, as the name of a file. */
    public String path() {
        return Values.text(function + ": the path", get(0, "a path"));
    }

    /** The arguments as one point: (x, y), or ([x, y]) followed by anything, so that {@code points.map(f)} works. */
    public double[] point() {
        if (values.length > 0 && values[0].hasArrayElements()) {
            return Values.numbers(function + ": the point", values[0]);
        }
        double[] point = new double[values.length];
        for (int a = 0; a < point.length; a++) {
            point[a] = values[a].fitsInDouble()
                    ? values[a].asDouble()
                    : Values.number(function + ": a coordinate", values[a]);
        }
        return point;
    }
}
