package io.isochron.formats.internal.read.binary;

import io.isochron.api.Options;
import io.isochron.api.Parameter;
import io.isochron.formats.internal.read.ArrayReader;
import io.isochron.formats.internal.read.Contents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One NumPy array. */
public final class NpyReader extends ArrayReader {
    @Override
    public String name() {
        return "npy";
    }

    @Override
    public String description() {
        return "A NumPy array";
    }

    @Override
    protected List<Parameter> ownParameters() {
        return List.of();
    }

    @Override
    public Match match(Path file, byte[] head) {
        return has(head, 0, NpyHeader.MAGIC) ? Match.BY_CONTENT : byName(file, ".npy");
    }

    @Override
    protected <T> T open(Path file, Options options, Use<T> use) throws IOException {
        return use.apply(new Contents("NumPy array")
                .add(NpyHeader.parse("the array", Files.size(file), () -> Files.newInputStream(file))));
    }
}
