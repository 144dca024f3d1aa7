package io.isochron.api.internal.support;

import io.isochron.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/** Writes files whole or not at all, and says in few words why one could not be read or written. */
public final class Disk {
    private Disk() {}

    /** Fills a file that does not exist yet. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    /** Writes beside the target, forces the data to disk, and renames. Missing directories are made. */
    public static void replace(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a plain file");
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path directory = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            Path scratch = directory.resolve(".isochron-" + UUID.randomUUID() + ".tmp");
            // Libraries wrap a refusal in exceptions of their own.
            Files.delete(Files.createFile(scratch));
            try {
                content.writeTo(scratch);
                try (FileChannel channel = FileChannel.open(scratch, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (IOException e) {
            throw failure("write", file, e);
        } catch (UncheckedIOException e) {
            throw failure("write", file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** "cannot read a.h5: no such file or directory". */
    public static InputException failure(String verb, Path file, IOException cause) {
        return new InputException("cannot " + verb + " " + file + ": " + reason(cause), cause);
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is not a directory";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
