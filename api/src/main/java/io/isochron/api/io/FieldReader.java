package io.isochron.api.io;

import io.isochron.api.Field;
import io.isochron.api.Options;
import io.isochron.api.Plugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads models in one file format. Its {@link #parameters()} are the keys of a script's {@code read}. */
public interface FieldReader extends Plugin {
    /** How sure a reader is that a file is in its format. The surest reader gets the file. */
    enum Match {
        /** Not this format. */
        NO,
        /** It could be, for want of anything better. */
        POSSIBLE,
        /** The name says so. */
        BY_NAME,
        /** The first bytes say so. */
        BY_CONTENT
    }

    /** Judges a file by its name and its first bytes, of which there are up to 4096. */
    Match match(Path file, byte[] head);

    /**
     * Reads one field. Fill values become NaN, and packing is undone.
     *
     * @param warnings hears what the user should know, such as axes in degrees
     * @throws io.isochron.api.InputException if the file is damaged, or the options do not fit it
     */
    Field read(Path file, Options options, Consumer<String> warnings) throws IOException;

    /** Lists the variables with their shapes, axes and ranges, as lines for a person. */
    String inspect(Path file, Options options) throws IOException;
}
