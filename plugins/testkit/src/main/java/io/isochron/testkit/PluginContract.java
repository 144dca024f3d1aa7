package io.isochron.testkit;

import io.isochron.api.Options;
import io.isochron.api.Parameter;
import io.isochron.api.Plugin;
import io.isochron.api.internal.Text;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * What holds for every plug-in. Extend the contract of its kind, not this class. All random data is seeded, so a
 * failure repeats. To waive a test, override its method without {@code @Test}.
 *
 * @param <T> the kind of plug-in
 */
public abstract class PluginContract<T extends Plugin> {
    private final Class<T> kind;

    PluginContract(Class<T> kind) {
        this.kind = kind;
    }

    /** The plug-in under test. It may be asked for many times. */
    protected abstract T plugin();

    /** The name is lower case, with hyphens. */
    @Test
    public void nameIsWellFormed() {
        String name = plugin().name();
        require(
                name != null && name.matches("[a-z0-9]+(-[a-z0-9]+)*"),
                "the name must be lower-case letters and digits, with hyphens between words");
    }

    /** Parameters have distinct names and defaults in their own range, and {@code with} keeps the kind. */
    @Test
    public void parametersAreConsistent() {
        List<Parameter> parameters = plugin().parameters();
        checkDeclared(parameters, Set.of("name"));
        if (parameters.stream().allMatch(parameter -> parameter.defaultValue().isPresent())) {
            Plugin configured = plugin().with(Options.check("the defaults", parameters, Map.of()));
            require(kind.isInstance(configured), "with() must return a %s, not %s", kind.getSimpleName(), configured);
        }
    }

    final void checkDeclared(List<Parameter> parameters, Set<String> reserved) {
        Set<String> seen = new HashSet<>();
        for (Parameter parameter : parameters) {
            require(!reserved.contains(parameter.name()), "the name \"%s\" is reserved", parameter.name());
            require(seen.add(parameter.name()), "\"%s\" is declared twice", parameter.name());
            require(
                    parameter.defaultValue().map(parameter::accepts).orElse(true),
                    "the default is not a value that it accepts: %s",
                    parameter);
        }
    }

    /** Fails unless the condition holds. Each {@code %s} takes a value, and numbers are shown to seven digits. */
    final void require(boolean condition, String message, Object... values) {
        if (!condition) {
            Object[] shown = Arrays.stream(values).map(PluginContract::show).toArray();
            throw new AssertionError(
                    kind.getSimpleName() + " \"" + plugin().name() + "\": " + String.format(message, shown));
        }
    }

    private static String show(Object value) {
        if (value instanceof double[] numbers) {
            return "("
                    + String.join(
                            ", ",
                            Arrays.stream(numbers)
                                    .mapToObj(PluginContract::show)
                                    .toList()) + ")";
        }
        return value instanceof Double number ? Text.number(number, 7) : String.valueOf(value);
    }

    /** False if either is NaN. */
    static boolean near(double a, double b, double tolerance) {
        return Math.abs(a - b) <= tolerance;
    }

    static Random seeded() {
        return new Random(1);
    }

    static char axis(int a) {
        return "xyz".charAt(a);
    }
}
