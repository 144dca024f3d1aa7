package io.isochron.scripts.internal.host;

import io.isochron.api.Field;
import io.isochron.api.InputException;
import io.isochron.api.Solution;
import io.isochron.api.io.Provenance;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Refuses every file, until the API has the class that chooses a format. */
public final class Formats {
    public static Formats load(ClassLoader loader) {
        return new Formats();
    }

    public Field read(Path file, Map<String, ?> options, Consumer<String> warnings) {
        throw new InputException("no format reads " + file);
    }

    public String inspect(Path file, Map<String, ?> options) {
        throw new InputException("no format reads " + file);
    }

    public void save(Solution solution, Provenance provenance, Map<String, ?> options, Path file) {
        throw new InputException("no format writes " + file);
    }
}
