package io.isochron.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/** Corrupts a valid file in many seeded ways. Each must give a result or an InputException. */
final class Damage {
    private static final int TRIALS = Integer.getInteger("isochron.trials", 100);
    private static final byte[] TELLING = {0, 1, 2, 0x7f, -0x80, -1, '9', ',', ';', '"', '\n', ' ', '-', '(', '#', 'e'};

    private Damage() {}

    static void tryOn(Path valid, Consumer<Path> reading) throws IOException {
        reading.accept(valid);
        byte[] original = Files.readAllBytes(valid);
        Path file = valid.resolveSibling("damaged-" + valid.getFileName());
        int refusals = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Files.deleteIfExists(file);
            Files.write(file, damaged(original, new Random(seed * 7919L)));
            String trial = file.getFileName() + " with seed " + seed;
            // The limit only turns a hang into a failure.
            refusals += assertTimeoutPreemptively(Duration.ofMinutes(1), () -> refuses(file, reading, trial), trial)
                    ? 1
                    : 0;
        }
        assertTrue(refusals > 0, "the damage never mattered");
    }

    private static boolean refuses(Path file, Consumer<Path> reading, String trial) {
        try {
            reading.accept(file);
            return false;
        } catch (InputException e) {
            return true;
        } catch (RuntimeException | Error e) {
            throw new AssertionError(trial, e);
        }
    }

    private static byte[] damaged(byte[] original, Random random) {
        byte[] bytes = original.clone();
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(6)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + 8), TELLING[random.nextInt(TELLING.length)]);
            case 2 -> System.arraycopy(original, at, bytes, at / 2, bytes.length - at);
            default -> {
                for (int left = 1 + random.nextInt(6); left > 0; left--) {
                    bytes[random.nextInt(bytes.length)] =
                            random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
                }
            }
        }
        return bytes;
    }
}
