package io.isochron.api;

import static io.isochron.api.Parameter.Type.ANY;
import static io.isochron.api.Parameter.Type.BOOLEAN;
import static io.isochron.api.Parameter.Type.INTEGER;
import static io.isochron.api.Parameter.Type.TEXT;

import io.isochron.api.internal.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How to solve: a preset and overrides, with the keys of a script's {@code method}. Immutable.
 *
 * <p>A reconstruction, sweep or boundary is given by its name, or as a map of {@code name} and its parameters.
 */
public final class Method {
    /** The overrides that exist. */
    public static final List<Parameter> OVERRIDES = List.of(
            Parameter.of("reconstruction", ANY, "how derivatives are taken"),
            Parameter.of("sweep", ANY, "which lines or nodes are relaxed, in what order"),
            Parameter.of("boundary", ANY, "edge and ghost values"),
            Parameter.number("alpha", "the viscosity, as a multiple of the bound on dH/dp")
                    .positive(),
            Parameter.number("wenoEpsilon", "added to the smoothness indicators")
                    .within(1e-20, 1e20),
            Parameter.number("relaxation", "the share of each Newton step that is taken")
                    .within(0.01, 2),
            Parameter.number("tolerance", "the largest change of T in the last iteration")
                    .positive(),
            Parameter.of("maxIterations", INTEGER, "when to give up").positive(),
            Parameter.of("allowUnconverged", BOOLEAN, "return an unconverged result instead of failing"),
            Parameter.of("kernel", TEXT, "\"vector\" or \"scalar\""));

    private static final List<String> PRESETS = List.of("auto", "paper", "draft");

    private final String preset;
    private final Options overrides;

    private Method(String preset, Map<String, ?> overrides) {
        if (!PRESETS.contains(preset)) {
            throw new InputException(Text.unknown("preset", preset, PRESETS));
        }
        this.preset = preset;
        this.overrides = Options.check("method", OVERRIDES, overrides);
    }

    /** The preset "auto", "paper" or "draft", without overrides. */
    public static Method preset(String name) {
        return new Method(name, Map.of());
    }

    /**
     * This method with one override.
     *
     * @throws InputException for an unknown key or a bad value
     */
    public Method with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(overrides.asMap());
        changed.put(key, value);
        return new Method(preset, changed);
    }

    /** The name of the preset. */
    public String presetName() {
        return preset;
    }

    /** What was named beyond the preset. */
    public Options overrides() {
        return overrides;
    }

    @Override
    public String toString() {
        return overrides.asMap().isEmpty() ? preset : preset + " " + overrides;
    }
}
