package io.isochron.formats.internal.read;

import io.isochron.api.InputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a stream, through one small buffer, so that memory does not grow with the file. */
public final class StreamBytes implements Bytes, Closeable {
    private final InputStream in;
    private final ByteBuffer buffer;
    private long start;
    private int held;

    public StreamBytes(InputStream in, ByteOrder order) {
        this.in = in;
        buffer = ByteBuffer.allocate(2 * MOST).order(order);
    }

    public static StreamBytes of(Path file, ByteOrder order) throws IOException {
        return new StreamBytes(Files.newInputStream(file), order);
    }

    /** Refuses a header that describes more bytes than there are. */
    public static void requireLength(double needed, long present) {
        if (needed > present) {
            throw new InputException("it is truncated or damaged: the header describes " + Shapes.count(needed)
                    + " bytes, but there are " + present);
        }
    }

    @Override
    public ByteBuffer at(long position, int length) throws IOException {
        if (position + length > start + held) {
            refill(position, length);
        }
        return buffer.position((int) (position - start));
    }

    private void refill(long position, int length) throws IOException {
        int kept = (int) Math.max(0, start + held - position);
        System.arraycopy(buffer.array(), held - kept, buffer.array(), 0, kept);
        try {
            in.skipNBytes(Math.max(0, position - start - held));
            held = kept + in.readNBytes(buffer.array(), kept, buffer.capacity() - kept);
        } catch (EOFException e) {
            held = 0;
        }
        start = position;
        if (held < length) {
            throw new InputException("it is truncated: it ends before byte " + (position + length));
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
