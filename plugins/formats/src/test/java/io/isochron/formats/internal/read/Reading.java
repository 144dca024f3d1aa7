package io.isochron.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.io.Formats;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** What the tests of reading share. */
final class Reading {
    static final Formats FORMATS = Formats.load();

    private Reading() {}

    static Field read(Path file, Map<String, ?> options) {
        return FORMATS.read(file, options, warning -> {});
    }

    /** The grid whose coordinates are its indices. */
    static Grid indices(int... shape) {
        return Grid.of(IntStream.range(0, shape.length)
                .mapToObj(a -> Axis.even(AxisNames.XYZ.get(a), 0, shape[a] - 1, shape[a]))
                .toArray(Axis[]::new));
    }

    static void assertRefused(Executable reading, String... parts) {
        String message = assertThrows(InputException.class, reading).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "no \"" + part + "\" in: " + message);
        }
    }
}
