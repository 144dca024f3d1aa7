package io.isochron.api.io;

import io.isochron.api.Field;
import io.isochron.api.InputException;
import io.isochron.api.Options;
import io.isochron.api.Plugin;
import io.isochron.api.Solution;
import io.isochron.api.internal.Text;
import io.isochron.api.internal.support.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Reads and writes files with the format plug-ins of a class loader. Thread-safe. Each method throws
 * {@link InputException} for a file that is missing, damaged or cannot be written.
 */
public final class Formats {
    private static final int HEAD = 4096;

    private final ClassLoader loader;

    private Formats(ClassLoader loader) {
        this.loader = loader;
    }

    /** With the plug-ins beside this class on the class path. */
    public static Formats load() {
        return load(Formats.class.getClassLoader());
    }

    /** With the plug-ins that a class loader sees. */
    public static Formats load(ClassLoader loader) {
        return new Formats(loader);
    }

    /**
     * Reads a field.
     *
     * @param options those of the file's reader, and {@code format} to name that reader
     * @param warnings hears what the user should know
     */
    public Field read(Path file, Map<String, ?> options, Consumer<String> warnings) {
        try {
            FieldReader reader = reader(file, options);
            return reader.read(file, checked(reader, options), warnings);
        } catch (IOException e) {
            throw Disk.failure("read", file, e);
        }
    }

    /** Lists what a file holds, as lines for a person. */
    public String inspect(Path file, Map<String, ?> options) {
        try {
            FieldReader reader = reader(file, options);
            return reader.inspect(file, checked(reader, options));
        } catch (IOException e) {
            throw Disk.failure("read", file, e);
        }
    }

    /** Saves a solution in the format that the extension names. An existing file is replaced only by a whole one. */
    public void save(Solution solution, Provenance provenance, Map<String, ?> options, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Map<String, SolutionWriter> writers = new TreeMap<>();
        for (SolutionWriter writer : named(SolutionWriter.class).values()) {
            for (String extension : writer.extensions()) {
                putOnce(writers, extension, writer, "write");
            }
        }
        SolutionWriter writer = writers.entrySet().stream()
                .filter(entry -> name.endsWith(entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .orElseThrow(() -> new InputException("cannot write " + file + ": the name must end in one of "
                        + String.join(", ", writers.keySet())))
                .getValue();
        Options settings = Options.check("format " + writer.name(), writer.parameters(), options);
        Disk.replace(file, scratch -> writer.write(solution, provenance, settings, scratch));
    }

    private FieldReader reader(Path file, Map<String, ?> options) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException("cannot read " + file + ": it is not a plain file");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
        }
        if (head.length == 0) {
            throw new InputException("cannot read " + file + ": it is empty");
        }
        Map<String, FieldReader> readers = named(FieldReader.class);
        Object format = options.get("format");
        if (format != null) {
            FieldReader reader = readers.get(format.toString());
            if (reader == null) {
                throw new InputException(Text.unknown("format", format.toString(), readers.keySet()));
            }
            return reader;
        }
        return readers.values().stream()
                .filter(reader -> reader.match(file, head) != FieldReader.Match.NO)
                .max(Comparator.comparing(reader -> reader.match(file, head)))
                .orElseThrow(() -> new InputException("cannot tell the format of " + file + ". Give format as one of "
                        + String.join(", ", readers.keySet())));
    }

    private static Options checked(FieldReader reader, Map<String, ?> options) {
        Map<String, Object> own = new LinkedHashMap<>(options);
        own.remove("format");
        return Options.check("format " + reader.name(), reader.parameters(), own);
    }

    private <T extends Plugin> Map<String, T> named(Class<T> kind) {
        Map<String, T> named = new TreeMap<>();
        ServiceLoader.load(kind, loader).forEach(plugin -> putOnce(named, plugin.name(), plugin, "are named"));
        return named;
    }

    private static <T extends Plugin> void putOnce(Map<String, T> map, String key, T plugin, String verb) {
        T other = map.put(key, plugin);
        if (other != null) {
            throw new InputException("two format plug-ins " + verb + " \"" + key + "\": "
                    + String.join(
                            " and ",
                            List.of(
                                    other.getClass().getName(),
                                    plugin.getClass().getName())));
        }
    }
}
