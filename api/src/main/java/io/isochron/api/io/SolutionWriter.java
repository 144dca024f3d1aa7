package io.isochron.api.io;

import io.isochron.api.Options;
import io.isochron.api.Plugin;
import io.isochron.api.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes a solution in one file format, which may be a picture. Its {@link #parameters()} are the user's options. */
public interface SolutionWriter extends Plugin {
    /** The endings of its files, in lower case with the dot. */
    List<String> extensions();

    /** Writes a new file. The caller gives a temporary path, and renames it once it is complete. */
    void write(Solution solution, Provenance provenance, Options options, Path file) throws IOException;
}
