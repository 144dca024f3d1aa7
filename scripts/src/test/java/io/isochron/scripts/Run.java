package io.isochron.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.scripts.internal.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One use of the command line, and what came of it. */
public record Run(int status, String out, String err) {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs a command in this process. */
    public static Run command(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.execute(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), arguments);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a script that exists, with its output in a directory. */
    public static Run file(Path directory, Path script, String... flags) {
        Stream<String> start = Stream.of("run", script.toString(), "--out", directory.toString());
        return command(Stream.concat(start, Stream.of(flags)).toArray(String[]::new));
    }

    /** Writes script.js in a directory and runs it, with its output there. */
    public static Run script(Path directory, String text, String... flags) {
        try {
            return file(directory, Files.writeString(directory.resolve("script.js"), text), flags);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The standard output of a run that must have succeeded, stripped. */
    public String output() {
        assertEquals(0, status, err);
        return out.strip().replace("\r\n", "\n");
    }

    /** That output as numbers. */
    public double[] numbers() {
        return Arrays.stream(output().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Asserts an exit status, and a message that has all these parts and no stack trace. */
    public void assertFailed(int expected, String... parts) {
        assertEquals(expected, status, err);
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "no \"" + part + "\" in: " + err);
        }
        assertFalse(Pattern.compile("\\n\\s+at ").matcher(err).find(), err);
    }
}
