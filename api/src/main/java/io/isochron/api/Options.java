package io.isochron.api;

import io.isochron.api.internal.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settings that have been checked against a list of parameters, with the defaults filled in. Immutable. */
public final class Options {
    private final String owner;
    private final Map<String, Object> values;

    private Options(String owner, Map<String, Object> values) {
        this.owner = owner;
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks settings.
     *
     * @param owner whose settings they are, for messages
     * @throws InputException for an unknown key, or a value of the wrong type or out of range
     */
    public static Options check(String owner, List<Parameter> parameters, Map<String, ?> given) {
        List<String> known = parameters.stream().map(Parameter::name).toList();
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                throw new InputException(owner + ": " + Text.unknown("key", key, known));
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Object value = given.get(parameter.name());
            if (value == null) {
                parameter.defaultValue().ifPresent(fallback -> values.put(parameter.name(), fallback));
            } else if (parameter.accepts(value)) {
                values.put(parameter.name(), value);
            } else {
                throw new InputException(owner + ": " + parameter.name() + " must be " + parameter.expectation()
                        + ", not " + (value instanceof Number n ? Text.number(n.doubleValue()) : value));
            }
        }
        return new Options(owner, values);
    }

    /** A setting, if it was given or has a default. */
    public <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(values.get(name)).map(type::cast);
    }

    /**
     * A setting that is required.
     *
     * @throws InputException if it is missing
     */
    public <T> T get(String name, Class<T> type) {
        return find(name, type).orElseThrow(() -> new InputException(owner + " needs " + name));
    }

    /** A required number. */
    public double number(String name) {
        return get(name, Number.class).doubleValue();
    }

    /** All settings, in the order of the parameters. */
    public Map<String, Object> asMap() {
        return values;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
