package io.isochron.formats.internal.read.binary;

import io.isochron.api.InputException;
import io.isochron.api.Options;
import io.isochron.api.Parameter;
import io.isochron.api.internal.Text;
import io.isochron.formats.internal.read.ArrayReader;
import io.isochron.formats.internal.read.Contents;
import io.isochron.formats.internal.read.NumberType;
import io.isochron.formats.internal.read.Shapes;
import io.isochron.formats.internal.read.StreamBytes;
import io.isochron.formats.internal.read.Variable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers with no header to describe them. The length of the file is the only check, so it must be exact. */
public final class RawReader extends ArrayReader {
    private static final List<String> TYPES =
            Stream.of(NumberType.values()).map(NumberType::toString).toList();

    @Override
    public String name() {
        return "raw";
    }

    @Override
    public String description() {
        return "Raw binary numbers, with the last dimension fastest";
    }

    @Override
    protected List<Parameter> ownParameters() {
        return List.of(
                Parameter.of("type", Parameter.Type.TEXT, "one of " + String.join(", ", TYPES)),
                Parameter.of("byteOrder", Parameter.Type.TEXT, "little or big").orElse("little"),
                Parameter.of("offset", Parameter.Type.INTEGER, "the bytes before the first number")
                        .within(0, Double.MAX_VALUE)
                        .orElse(0),
                Parameter.of("shape", Parameter.Type.LIST, "the dimensions, if not those of grid"));
    }

    @Override
    public Match match(Path file, byte[] head) {
        Match named = byName(file, ".bin", ".raw", ".f32", ".f64");
        return named == Match.NO && !looksLikeText(head) ? Match.POSSIBLE : named;
    }

    @Override
    protected <T> T open(Path file, Options options, Use<T> use) throws IOException {
        NumberType type = type(options);
        ByteOrder order = order(options.get("byteOrder", String.class));
        long offset = (long) options.number("offset");
        long length = Files.size(file);
        long[] shape = options.find("shape", List.class)
                .map(RawReader::shape)
                .or(() -> Shapes.stated(options))
                .orElse(new long[] {Math.max(0, length - offset) / type.size()});
        double needed = offset + Shapes.size(shape) * type.size();
        if (needed != (double) length) {
            throw new InputException("the shape " + Shapes.text(shape) + " of " + type + " does not fit: it takes "
                    + Shapes.count(needed) + " bytes" + (offset == 0 ? "" : " with the offset") + ", and the file has "
                    + length + (needed > length ? ". Is it truncated?" : ""));
        }
        return use.apply(new Contents("Raw binary").add(Variable.bare("the array", type, shape, window -> {
            try (StreamBytes bytes = StreamBytes.of(file, order)) {
                window.copy(type, bytes, offset, Shapes.strides(shape, type.size()));
            }
        })));
    }

    private static NumberType type(Options options) {
        String name = options.find("type", String.class)
                .orElseThrow(
                        () -> new InputException("it is in no known format. If it is raw binary, give type as one of "
                                + String.join(", ", TYPES)));
        if (!TYPES.contains(name.toLowerCase(Locale.ROOT))) {
            throw new InputException(Text.unknown("type", name, TYPES));
        }
        return NumberType.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static ByteOrder order(String name) {
        return switch (name) {
            case "little" -> ByteOrder.LITTLE_ENDIAN;
            case "big" -> ByteOrder.BIG_ENDIAN;
            default -> throw new InputException(Text.unknown("byteOrder", name, List.of("little", "big")));
        };
    }

    private static long[] shape(List<?> given) {
        if (!given.stream().allMatch(item -> item instanceof Integer length && length > 0)) {
            throw new InputException("shape must be a list of positive whole numbers, not " + given);
        }
        return given.stream().mapToLong(item -> (Integer) item).toArray();
    }
}
