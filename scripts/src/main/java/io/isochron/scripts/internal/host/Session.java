package io.isochron.scripts.internal.host;

import io.isochron.api.InputException;
import io.isochron.api.io.Formats;
import io.isochron.api.io.Provenance;
import io.isochron.engine.Isochron;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * What the globals of one run share.
 *
 * @param isochron the engine, with the user's plug-ins and number of threads
 * @param loader sees the built-in services and the user's
 * @param out the directory that output paths are relative to
 */
public record Session(
        Js js,
        Terminal terminal,
        Isochron isochron,
        ClassLoader loader,
        Formats formats,
        Script script,
        Map<String, Object> params,
        Path out) {

    public Provenance provenance() {
        return new Provenance(script.text(), params);
    }

    /** A file to read: relative to the current directory, else to the script, else to the output directory. */
    public Path input(String name) {
        Path given = path(name);
        for (Path candidate : new Path[] {given, script.file().resolveSibling(given), out.resolve(given)}) {
            if (Files.exists(candidate)) {
                return candidate;
            }
        }
        throw new InputException("there is no file " + name
                + (given.isAbsolute() ? "" : " in the current directory or beside the script"));
    }

    /** A file to write. Missing directories are made if it lies under the output directory. */
    public Path output(String name) {
        Path file = out.resolve(path(name));
        Path directory = file.toAbsolutePath().normalize().getParent();
        if (directory != null && directory.startsWith(out.toAbsolutePath().normalize())) {
            makeDirectories(directory, "cannot write " + file);
        }
        return file;
    }

    /** Makes a directory and its parents, or refuses with a message that starts with {@code refusal}. */
    public static void makeDirectories(Path directory, String refusal) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
        } catch (IOException e) {
            Path existing = directory.toAbsolutePath();
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            String why = Files.isDirectory(existing)
                    ? "no directory can be made in " + existing
                    : existing + " is not a directory";
            throw new InputException(refusal + ": " + why, e);
        }
    }

    private static Path path(String name) {
        try {
            if (name.isBlank()) {
                throw new InputException("the name of the file is empty");
            }
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" cannot name a file: " + e.getReason(), e);
        }
    }
}
