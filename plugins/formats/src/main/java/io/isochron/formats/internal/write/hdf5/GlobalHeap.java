package io.isochron.formats.internal.write.hdf5;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** One global heap collection: where HDF5 keeps values of variable length, free of an attribute's 64 KB limit. */
final class GlobalHeap {
    /** The size of what stands in an attribute or dataset for one value in the heap. */
    static final int HANDLE = 16;

    private static final int HEADER = 16;
    private static final int LEAST_SIZE = 4096;
    private static final int MOST_OBJECTS = 65535;

    private final long address;
    private final List<byte[]> objects = new ArrayList<>();

    GlobalHeap(long address) {
        this.address = address;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Stores text, and returns its handle. */
    byte[] text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return add(bytes.length, bytes);
    }

    /** Stores a list of one object, and returns its handle. */
    byte[] reference(long target) {
        return add(1, buffer(8).putLong(target).array());
    }

    private byte[] add(int elements, byte[] bytes) {
        if (objects.size() == MOST_OBJECTS) {
            throw new IllegalStateException("a heap collection holds at most " + MOST_OBJECTS + " objects");
        }
        objects.add(bytes);
        return buffer(HANDLE)
                .putInt(elements)
                .putLong(address)
                .putInt(objects.size())
                .array();
    }

    ByteBuffer toBuffer() {
        int used = HEADER
                + objects.stream()
                        .mapToInt(bytes -> HEADER + padded(bytes.length))
                        .sum();
        int size = Math.max(LEAST_SIZE, used + HEADER);
        ByteBuffer out = buffer(size).put("GCOL".getBytes(US_ASCII)).putInt(1).putLong(size);
        for (int i = 0; i < objects.size(); i++) {
            byte[] bytes = objects.get(i);
            out.putLong(i + 1L).putLong(bytes.length).put(bytes);
            out.position(padded(out.position()));
        }
        // Object 0 is the free space, and its size includes its header.
        return out.putLong(0).putLong(size - used).clear();
    }

    private static int padded(int size) {
        return (size + 7) & -8;
    }
}
