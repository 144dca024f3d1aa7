package io.isochron.api.io;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a result came from, to be stored with it.
 *
 * @param script the text of the script, or empty
 * @param params its parameters: strings and numbers
 */
public record Provenance(String script, Map<String, Object> params) {
    /** For a result that came from no script. */
    public static final Provenance NONE = new Provenance("", Map.of());

    /** Copies the parameters, sorted by name. */
    public Provenance {
        params = Collections.unmodifiableMap(new TreeMap<>(params));
    }
}
