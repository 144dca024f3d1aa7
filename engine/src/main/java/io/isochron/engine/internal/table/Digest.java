package io.isochron.engine.internal.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** SHA-256 of a sequence of values. Each goes in with its kind and length, so no two sequences run together. */
final class Digest {
    private final MessageDigest sha;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Adds numbers, bytes, a list, a map in any order, or anything else as its text. */
    Digest add(Object value) {
        if (value instanceof double[] numbers) {
            head('d', numbers.length);
            for (double number : numbers) {
                put(Double.doubleToLongBits(number));
            }
        } else if (value instanceof Number number) {
            add(new double[] {number.doubleValue()});
        } else if (value instanceof byte[] bytes) {
            head('b', bytes.length);
            flush();
            sha.update(bytes);
        } else if (value instanceof List<?> items) {
            head('l', items.size());
            items.forEach(this::add);
        } else if (value instanceof Map<?, ?> members) {
            head('m', members.size());
            new TreeMap<>(members).forEach((key, member) -> add(key).add(member));
        } else {
            add(value.toString().getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    /** The first 64 bits, which is plenty against accident. */
    String hex() {
        flush();
        return HexFormat.of().formatHex(sha.digest(), 0, 8);
    }

    private void head(char kind, int length) {
        put((long) kind << 32 | length);
    }

    private void put(long bits) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putLong(bits);
    }

    private void flush() {
        sha.update(buffer.flip());
        buffer.clear();
    }
}
