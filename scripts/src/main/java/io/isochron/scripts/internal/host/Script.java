package io.isochron.scripts.internal.host;

import io.isochron.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;

/** A user's script. It runs as a module if it needs to be one, and its errors come with their file and line. */
public record Script(Path file, String text) {
    private static final long MAX_BYTES = 64 << 20;

    /** The parser's own place, which the message gives in another form, and the lines that it quotes. */
    private static final Pattern PARSER_MESSAGE = Pattern.compile("(?s)SyntaxError: .*?:\\d+:\\d+ ([^\\r\\n]*).*");

    /** Reads UTF-8, or UTF-16 with a byte order mark. */
    public static Script read(Path file) {
        try {
            if (!Files.exists(file) || Files.isDirectory(file)) {
                throw new InputException("there is no script " + file);
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + " is too large for a script: the limit is 64 MB");
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[0] ^ bytes[1]) == 1;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            if (text.indexOf(0) >= 0) {
                throw new InputException(file + " is not a script: it is not text");
            }
            return new Script(file, text.startsWith("\ufeff") ? text.substring(1) : text);
        } catch (IOException e) {
            throw new InputException("cannot read the script " + file + ": " + e, e);
        }
    }

    /** Runs to the end, or throws a {@link Failure}. */
    public void run(Js js) {
        try {
            parse(js).executeVoid();
        } catch (PolyglotException e) {
            Failure cause = cause(js, e);
            throw new Failure(cause.status(), place(e).map(Script::describe).orElse(file + ": ") + cause.getMessage());
        }
    }

    private Value parse(Js js) {
        try {
            return js.context().parse(source("application/javascript"));
        } catch (PolyglotException notClassic) {
            return js.context().parse(source("application/javascript+module"));
        }
    }

    private Source source(String type) {
        return Source.newBuilder("js", file.toAbsolutePath().normalize().toFile())
                .content(text)
                .mimeType(type)
                .buildLiteral();
    }

    private static Failure cause(Js js, PolyglotException e) {
        if (e.isHostException()) {
            return Failure.of(e.asHostException());
        }
        String message = String.valueOf(e.getMessage());
        if (e.isResourceExhausted()) {
            return message.contains("heap") || message.contains("memory")
                    ? Failure.outOfMemory()
                    : new Failure(Failure.BAD_INPUT, "too much recursion");
        }
        Matcher syntax = PARSER_MESSAGE.matcher(message);
        Failure own = new Failure(
                e.isInternalError() ? Failure.OTHER : Failure.BAD_INPUT,
                syntax.matches() ? "SyntaxError: " + syntax.group(1) : message);
        return Optional.ofNullable(e.getGuestObject())
                .flatMap(error -> js.handle(error, Throwable.class))
                .map(Failure::of)
                .orElse(own);
    }

    /** The innermost place that the user wrote. */
    private static Optional<SourceSection> place(PolyglotException e) {
        Optional<SourceSection> place =
                Optional.ofNullable(e.getSourceLocation()).filter(Script::isUsers);
        for (PolyglotException.StackFrame frame : e.getPolyglotStackTrace()) {
            place = place.or(
                    () -> Optional.ofNullable(frame.getSourceLocation()).filter(Script::isUsers));
        }
        return place;
    }

    private static boolean isUsers(SourceSection section) {
        return section.isAvailable() && section.getSource().getPath() != null;
    }

    private static String describe(SourceSection section) {
        Path path = Path.of(section.getSource().getPath());
        Path here = Path.of("").toAbsolutePath();
        return (path.startsWith(here) ? here.relativize(path) : path) + ":" + section.getStartLine() + ": ";
    }
}
