package io.isochron.engine.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Sole use of a directory, which it makes, and removes if left empty. The system frees it when its process dies. */
final class Lock implements Closeable {
    private static final String NAME = "lock";
    private static final int ATTEMPTS = 20;

    /** Closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path directory;
    private final FileChannel channel;

    private Lock(Path directory, FileChannel channel) {
        this.directory = directory;
        this.channel = channel;
    }

    /** Empty if someone else has it. The path must be free of links. */
    static Optional<Lock> take(Path directory) throws IOException {
        if (!HELD.add(directory)) {
            return Optional.empty();
        }
        Optional<Lock> lock = Optional.empty();
        try {
            lock = contend(directory);
            return lock;
        } finally {
            if (lock.isEmpty()) {
                HELD.remove(directory);
            }
        }
    }

    private static Optional<Lock> contend(Path directory) throws IOException {
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            FileChannel channel;
            try {
                Files.createDirectories(directory);
                channel =
                        FileChannel.open(directory.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            } catch (NoSuchFileException removedMeanwhile) {
                if (attempt == ATTEMPTS) {
                    throw removedMeanwhile;
                }
                continue;
            }
            boolean kept = false;
            try {
                if (channel.tryLock() == null) {
                    return Optional.empty();
                }
                kept = channel.size() == 0;
                if (kept) {
                    return Optional.of(new Lock(directory, channel));
                }
            } finally {
                if (!kept) {
                    channel.close();
                }
            }
        }
        throw new IOException(directory.resolve(NAME) + " is in the way");
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(directory.resolve(NAME));
            // Whoever opened the file before it was removed must see that its lock is worth nothing.
            channel.write(ByteBuffer.allocate(1));
        } finally {
            HELD.remove(directory);
        }
        try {
            Files.deleteIfExists(directory);
        } catch (DirectoryNotEmptyException e) {
            // It holds unfinished work, or the next run's lock.
        }
    }
}
