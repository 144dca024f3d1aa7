package io.isochron.formats.internal.read;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Stored bytes, asked for in ascending order. */
public interface Bytes {
    /** The most that may be asked for at once. */
    int MOST = 1 << 16;

    /** A buffer positioned at these bytes. It holds until the next call. */
    ByteBuffer at(long position, int length) throws IOException;
}
