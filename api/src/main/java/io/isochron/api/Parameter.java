package io.isochron.api;

import io.isochron.api.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named, typed setting of a plug-in, or a coefficient of a Hamiltonian. Immutable. */
public final class Parameter {
    /** The kinds of value, and the Java class of each. */
    public enum Type {
        /** A {@link Number}. */
        NUMBER(Number.class),
        /** A whole {@link Number}. */
        INTEGER(Number.class),
        /** A {@link Boolean}. */
        BOOLEAN(Boolean.class),
        /** A {@link String}. */
        TEXT(String.class),
        /** A {@link List}. */
        LIST(List.class),
        /** A {@link Map} with string keys. */
        MAP(Map.class),
        /** A {@link Grid}. */
        GRID(Grid.class),
        /** Anything: the plug-in checks it. */
        ANY(Object.class);

        private final Class<?> javaClass;

        Type(Class<?> javaClass) {
            this.javaClass = javaClass;
        }
    }

    private final String name;
    private final Type type;
    private final String description;
    private final @Nullable Object fallback;
    private final double min;
    private final double max;

    private Parameter(String name, Type type, String description, @Nullable Object fallback, double min, double max) {
        this.name = name;
        this.type = type;
        this.description = description;
        this.fallback = fallback;
        this.min = min;
        this.max = max;
    }

    /** A parameter without a default. If it is a number, it may be any finite one. */
    public static Parameter of(String name, Type type, String description) {
        return new Parameter(name, type, description, null, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** A finite number without a default. */
    public static Parameter number(String name, String description) {
        return of(name, Type.NUMBER, description);
    }

    /** This parameter with a default. */
    public Parameter orElse(Object value) {
        return new Parameter(name, type, description, value, min, max);
    }

    /** This parameter limited to a closed range. */
    public Parameter within(double lowest, double highest) {
        return new Parameter(name, type, description, fallback, lowest, highest);
    }

    /** This parameter limited to finite numbers above zero. */
    public Parameter positive() {
        return within(Double.MIN_VALUE, Double.MAX_VALUE);
    }

    /** The key that users write. */
    public String name() {
        return name;
    }

    /** The kind of value. */
    public Type type() {
        return type;
    }

    /** What it means, in a few words. */
    public String description() {
        return description;
    }

    /** The value used when none is given. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    /** Whether a number is in range. False for NaN. */
    public boolean allows(double value) {
        return value >= min && value <= max;
    }

    /** Whether a value has the right type and is in range. */
    public boolean accepts(Object value) {
        if (!type.javaClass.isInstance(value)) {
            return false;
        }
        return type == Type.ANY
                || !(value instanceof Number n)
                || (allows(n.doubleValue()) && (type == Type.NUMBER || n.doubleValue() == n.intValue()));
    }

    /** The acceptable values in words, such as "a positive number". */
    public String expectation() {
        return switch (type) {
            case NUMBER -> range("number");
            case INTEGER -> range("whole number");
            case BOOLEAN -> "true or false";
            case TEXT -> "a string";
            case LIST -> "a list";
            case MAP -> "an object";
            case GRID -> "a grid";
            case ANY -> "a value";
        };
    }

    private String range(String noun) {
        if (min == Double.MIN_VALUE && max >= Double.MAX_VALUE) {
            return "a positive " + noun;
        }
        if (max < Double.MAX_VALUE) {
            return "a " + noun + " from " + Text.number(min) + " to " + Text.number(max);
        }
        return min > -Double.MAX_VALUE ? "a " + noun + " of at least " + Text.number(min) : "a finite " + noun;
    }

    @Override
    public String toString() {
        String shown = fallback instanceof Number n ? Text.number(n.doubleValue()) : String.valueOf(fallback);
        return name + ": " + description + " (" + expectation() + (fallback == null ? "" : "; default " + shown) + ")";
    }
}
